import { expect, test } from 'vitest';
import { repository } from '../workspace.fixture.js';
import { checkLockfile } from './lockfile.js';

const faultsOf = (line) => checkLockfile(repository({ 'pnpm-lock.yaml': `packages:\n    ${line}\n` }));

test.each(['resolution: {integrity: sha512-a//b==}', 'deprecated: See https://example.com'])(
  'passes %s',
  (line) => {
    expect(faultsOf(line)).toEqual([]);
  },
);

test.each(['resolution: {tarball: a/-/a-1.tgz}', 'version: https://example.com/a.tgz'])(
  'refuses %s',
  (line) => {
    expect(faultsOf(line)).toEqual(['pnpm-lock.yaml:2: holds a download address.']);
  },
);
