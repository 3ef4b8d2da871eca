import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

const entry = fileURLToPath(new URL('bundle-entry.ts', import.meta.url));

async function gzippedKb(external: string[]): Promise<string> {
  const result = await build({
    configFile: false,
    logLevel: 'silent',
    build: {
      write: false,
      minify: true,
      rolldownOptions: { input: entry, external, preserveEntrySignatures: 'strict' },
    },
  });
  assert.ok('output' in result);
  const { code } = result.output[0];
  assert.match(code, /STARTINVENTORY/);
  return `${(gzipSync(code).length / 1000).toFixed(1)} kB`;
}

console.log(
  `     decodeReads and dedupe, minified and gzipped: ${await gzippedKb([])}, or ${await gzippedKb(['rxjs'])} without RxJS`,
);
