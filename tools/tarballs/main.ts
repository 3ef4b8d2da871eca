// Packs the built packages for publishing, into the folder given or else dist/tarballs.
import { join, resolve } from 'node:path';
import { ROOT } from '../workspace.js';
import { packAll } from './pack.js';

const destination = resolve(process.argv[2] ?? join(ROOT, 'dist/tarballs'));
console.log(Object.values(packAll(ROOT, destination)).join('\n'));
