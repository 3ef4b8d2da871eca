#!/usr/bin/env node
// This file exists before the first build, so that a package manager can link it.
import '../dist/main.js';
