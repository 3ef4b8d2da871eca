import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, first]) => first);

test('the page of errors lists exactly the codes of the public API, each under its error', () => {
  const api = readdirSync(new URL('../../api', import.meta.url)).map((name) => read(`api/${name}`));
  const inApi = [...api.join('').matchAll(/^export type (\w+Error)Code = (.*);$/gm)].map(
    ([, name, codes]) => [name, captures(codes, /'([^']+)'/g)],
  );
  const onPage = read('docs/errors.md')
    .split('\n## ')
    .filter((section) => /^\w+Error\n/.test(section))
    .map((section) => [section.split('\n')[0], captures(section, /^\| `(?!code`)([^`]+)` +\| \w/gm)]);

  expect(inApi.length).toBeGreaterThan(10);
  expect(Object.fromEntries(onPage)).toEqual(Object.fromEntries(inApi));
});
