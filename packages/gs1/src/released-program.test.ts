import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { resolveEpc } from './index.js';
import { summarise } from './released-program.fixture.js';

it('compiles under strict TypeScript', () => {
  const path = fileURLToPath(new URL('released-program.fixture.ts', import.meta.url));
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: [] };
  const program = ts.createProgram([path], options);
  expect(
    program.getSemanticDiagnostics(program.getSourceFile(path)).map(({ messageText }) => messageText),
  ).toEqual([]);
});

it('decodes the schemes that it knew', () => {
  expect(summarise('3074257BF7194E4000001A85')).toBe('sgtin-96 96 false true');
});

it.each([
  'sgtin+:1:(01)80614141123458(21)6789(10)A',
  'sscc++:0:https://example.com/00/095201234567891235',
  'urn:epc:tag:gdti-113:3.0614141.12345.006847',
  'text:Box-0042',
])('takes %s for a tag with no GS1 EPC, as it did', (text) => {
  const { epc } = resolveEpc(text);
  expect(summarise(epc)).toBe(`other: urn:epc:raw:${epc.length * 4}.x${epc}`);
});
