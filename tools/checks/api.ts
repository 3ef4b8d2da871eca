import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { apiReports } from '../api/report.js';
import { filesUnder, pathFrom } from '../workspace.js';

const ADVICE = 'If that is meant, run `pnpm api:update` and commit the result.';

/** Finds where the public API differs from the reports that are committed. */
export function checkApi(root: string): string[] {
  const reports = apiReports(root);
  const changed = [...reports].flatMap(([file, current]) => {
    const committed = existsSync(file) ? readFileSync(file, 'utf8') : '';
    if (committed === current) return [];
    const changes = [...linesOnlyIn(committed, current, '-'), ...linesOnlyIn(current, committed, '+')];
    return [[`${pathFrom(root, file)}: the API has changed. ${ADVICE}`, ...changes].join('\n')];
  });
  const gone = filesUnder(join(root, 'api'), '.md')
    .filter((file) => !reports.has(file))
    .map((file) => `${pathFrom(root, file)}: this entry is gone. ${ADVICE}`);
  return [...changed, ...gone];
}

function linesOnlyIn(text: string, other: string, mark: string): string[] {
  const otherLines = new Set(other.split('\n'));
  return text
    .split('\n')
    .filter((line) => !otherLines.has(line))
    .map((line) => `  ${mark} ${line}`);
}
