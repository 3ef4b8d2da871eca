import { expect, test } from 'vitest';
import { standaloneReadme } from './readme.js';

test('names the file where a link leaves the package, and keeps the other links', () => {
  const kept = '[Links](#links), [the source](src/index.ts) and [RxJS](https://rxjs.dev).';
  expect(standaloneReadme(`See [the\nguide](../../docs/gs1.md#epcis). ${kept}`, 'packages/gs1')).toBe(
    `See the\nguide (\`docs/gs1.md\` in the rxfid repository). ${kept}`,
  );
});
