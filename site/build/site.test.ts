import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { buildSite } from './site.js';

const entry = (path: string) => ({ types: `./dist/${path}.d.ts`, default: `./dist/${path}.js` });
const moduleComment = '/**\n * A module.\n *\n * @packageDocumentation\n */\n';

const SOUND = {
  'package.json': '{ "name": "sample" }',
  'README.md':
    '# Sample\n\nThe front page. [Start](docs/getting-started.md#first-steps) ![Shot](docs/shot.png)\n',
  'docs/shot.png': '',
  'docs/architecture.md':
    '\ufeff# How it is built\r\n\r\n[Home](../README.md#sample), [codec](../packages/codec/README.md)\r\n',
  'docs/getting-started.md':
    '# Getting started\n\n## First steps\n\n[Here](#first-steps), [examples](../examples/)\n',
  'examples/scan.ts': 'console.log(`scanned`);\n',
  'packages/codec/README.md': '# codec\n\nAbout the codec.\n',
  'packages/codec/package.json': JSON.stringify({
    name: '@rxfid/codec',
    type: 'module',
    exports: {
      '.': entry('index'),
      './internal': entry('internal/index'),
      './package.json': './package.json',
    },
  }),
  'packages/codec/src/index.ts': `${moduleComment}/** A read. */\nexport interface Read {\n/** Its EPC. */\nepc: string }\n`,
  'packages/codec/src/internal/index.ts': 'export interface Secret { bits: number }\n',
  'packages/reader/package.json': JSON.stringify({
    name: '@rxfid/reader',
    type: 'module',
    exports: { './node': entry('node/index') },
  }),
  'packages/reader/src/node/index.ts': `${moduleComment}import type { Read } from '@rxfid/codec';
    /** Scans. */
    export declare function scan<Options extends { port: string }>(options: Options): Read;\n`,
};

const scratch = mkdtempSync(join(tmpdir(), 'rxfid-site-'));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Builds the site of the sound repository, with text appended to some of its files. */
async function build(name: string, additions: Record<string, string> = {}) {
  const root = join(scratch, name);
  for (const [path, text] of [...Object.entries(SOUND), ...Object.entries(additions)]) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text, { flag: 'a' });
  }
  const out = join(root, 'out');
  const problems = await buildSite(root, out);
  return { out, problems, read: (path: string) => readFileSync(join(out, path), 'utf8') };
}

describe('a sound repository', () => {
  let site: Awaited<ReturnType<typeof build>>;
  beforeAll(async () => void (site = await build('sound')));

  test('has no problems', () => expect(site.problems).toEqual([]));

  test('has its README in front', () => expect(site.read('index.html')).toContain('The front page.'));

  test('lists the guides by section and title, then the public entries', () => {
    const packed = Buffer.from(/"(.*)"/.exec(site.read('assets/navigation.js'))![1]!, 'base64');
    const sidebar: { text: string; children: { text: string }[] }[] = JSON.parse(String(inflateSync(packed)));
    expect(sidebar.map(({ text, children }) => [text, ...children.map((page) => page.text)])).toEqual([
      ['Start', 'Getting started'],
      ['Internals', 'How it is built'],
      ['API', '@rxfid/reader/node', '@rxfid/codec'],
    ]);
  });

  test('links types across packages, and names no source', () => {
    expect(site.read('functions/reader_node.scan.html')).toContain('href="../interfaces/codec.Read.html"');
    expect(site.read('functions/reader_node.scan.html')).not.toContain('Defined in');
    expect(readdirSync(join(site.out, 'interfaces'))).toEqual(['codec.Read.html']);
  });

  test('shows linked folders, files and READMEs as pages', () => {
    expect(site.read('documents/getting-started.html')).toContain('href="examples.html"');
    expect(site.read('documents/examples.html')).toContain('href="examples-scan-ts.html"');
    expect(site.read('documents/examples-scan-ts.html')).toContain('`scanned`');
    expect(site.read('documents/architecture.html')).toContain('href="../modules/codec.html"');
    expect(site.read('modules/codec.html')).toContain('About the codec.');
  });

  test('links the playground from every depth', () => {
    expect(site.read('index.html')).toContain('href="playground/index.html"');
    expect(site.read('modules/codec.html')).toContain('href="../playground/index.html"');
  });
});

describe('the build fails on', () => {
  let problems: string[];
  beforeAll(async () => {
    ({ problems } = await build('faulty', {
      'packages/codec/src/index.ts': `
        import type { Secret } from './internal/index.js';
        export function bare(): void {}
        /** Options. */
        export interface Options { bareMember: number }
        interface Hidden { value: number }
        /** See {@link Absent}. */
        export declare function leaks(hidden: Hidden): Secret;\n`,
      'docs/getting-started.md': [
        '[a](gone.md) [b](architecture.md#no-heading) [c](#nor-this) [d](../examples/gone.ts) [e](/docs/architecture.md)',
        '<a href="architecture.md#raw">f</a> ![g](https://elsewhere.invalid/badge.svg) [h](../CONTRIBUTING.md)',
      ].join('\n\n'),
      'docs/untitled.md': 'Some text.\n',
      'CONTRIBUTING.md': '# Contributing\n\n[i](lost.md)\n',
    }));
  });

  test.each([
    ['a function with no comment', /codec\.bare\b.* does not have any documentation/],
    ['a member with no comment', /Options\.bareMember.* does not have any documentation/],
    ['a type that is not exported', /^Hidden.* not included in the documentation/],
    ["a type from a package's internal entry", /^Secret.* not included in the documentation/],
    ['a broken link in a comment', /Failed to resolve link to "Absent"/],
    ['a link to a missing guide', /gone\.md leads nowhere/],
    ['a link to a missing example', /gone\.ts leads nowhere/],
    ['a missing anchor in another guide', /#no-heading names an anchor that does not exist/],
    ['a missing anchor in the same guide', /#nor-this names an anchor that does not exist/],
    ['a missing anchor in raw HTML', /#raw names an anchor that does not exist/],
    ['a link that needs the site at the root of its host', /\/docs\/architecture\.md leads out of the site/],
    ['a broken link in a linked file', /lost\.md leads nowhere/],
    ['an image from another host', /badge\.svg would be loaded from another host/],
    ['a guide with no title', /docs\/untitled\.md has no title/],
  ])('%s', (_fault, message) => expect(problems).toContainEqual(expect.stringMatching(message)));
});
