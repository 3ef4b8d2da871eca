// Measures each speed goal beside its baseline. Name cases to run only those: `pnpm bench decode dedupe`.
import { runCases } from './run-cases.js';

const CASES = ['decode', 'dedupe', 'presence', 'log', 'event-log', 'readers', 'stop', 'startup', 'bundle'];

runCases(new URL('speed/', import.meta.url), CASES);
