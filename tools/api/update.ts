// Rewrites the reports in api/ from the built packages.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesUnder, ROOT } from '../workspace.js';
import { apiReports } from './report.js';

const folder = join(ROOT, 'api');
const reports = apiReports(ROOT);

mkdirSync(folder, { recursive: true });
for (const file of filesUnder(folder, '.md')) rmSync(file);
for (const [file, text] of reports) writeFileSync(file, text);
console.log(`Wrote ${reports.size} reports to api/.`);
