import { expect, test } from 'vitest';
import { manifest, repository, writeFiles } from '../workspace.fixture.js';
import { checkApi } from './api.js';

const TYPES = 'packages/codec/dist/index.d.ts';

const REPORT = `# @rxfid/codec

Written by \`pnpm api:update\`.

<!-- prettier-ignore -->
\`\`\`ts
export function rssi(i: number): number;
\`\`\`
`;

function committed() {
  return repository({
    ...manifest('codec', { exports: { '.': {}, './internal': {} } }),
    [TYPES]: '/** Comments are no part of the report. */\nexport declare function rssi(i: number): number;',
    'api/codec.md': REPORT,
  });
}

test('passes an API that matches its report', () => {
  expect(checkApi(committed())).toEqual([]);
});

test('shows a changed signature, and an entry that is gone', () => {
  const root = committed();
  writeFiles(root, { [TYPES]: 'export declare function rssi(i: string): number;', 'api/gs1.md': '' });

  const [changed, gone] = checkApi(root);
  expect(changed.split('\n')).toEqual([
    expect.stringContaining('api/codec.md: the API has changed'),
    '  - export function rssi(i: number): number;',
    '  + export function rssi(i: string): number;',
  ]);
  expect(gone).toContain('api/gs1.md: this entry is gone');
});

test("refuses a public type that needs Node's types", () => {
  const root = committed();
  writeFiles(root, { [TYPES]: 'export declare const bytes: Buffer;' });
  expect(() => checkApi(root)).toThrow(/Buffer/);
});
