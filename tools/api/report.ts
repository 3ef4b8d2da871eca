import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { readEntries, ROOT, type Entry } from '../workspace.js';

/** The report of each public entry of the built packages, by the path at which it is committed. */
export function apiReports(root: string): Map<string, string> {
  const scratch = mkdtempSync(join(tmpdir(), 'rxfid-api-'));
  try {
    return new Map(
      readEntries(root)
        .filter(({ isPublic }) => isPublic)
        .map((entry) => [
          join(root, 'api', `${entry.path.replaceAll('/', '-')}.md`),
          reportOf(entry, scratch),
        ]),
    );
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function reportOf(entry: Entry, scratch: string): string {
  const errors: string[] = [];
  Extractor.invoke(configOf(entry, scratch), {
    localBuild: true,
    messageCallback(message) {
      message.handled = true;
      if (message.logLevel === ExtractorLogLevel.Error)
        errors.push(message.formatMessageWithLocation(undefined));
    },
  });
  if (errors.length > 0) throw new Error(`Cannot report on ${entry.specifier}:\n${errors.join('\n')}`);

  const [, code = ''] = /```ts\n(.*)```/s.exec(readFileSync(join(scratch, 'entry.api.md'), 'utf8')) ?? [];
  const declarations = code
    .replace(/^ *\/\/.*\n/gm, '')
    .replace(/^import type /gm, 'import ')
    .trim();
  const heading = [`# ${entry.specifier}`, '', 'Written by `pnpm api:update`.', ''];
  return [...heading, '<!-- prettier-ignore -->', '```ts', declarations, '```', ''].join('\n');
}

function configOf({ owner, path, typesFile }: Entry, scratch: string): ExtractorConfig {
  const compilerOptions = {
    strict: true,
    module: 'NodeNext',
    lib: ['ES2023', 'DOM'],
    // In any other entry, a declaration that needs Node's types is an error.
    types: path.endsWith('/node') ? ['node'] : [],
    typeRoots: [join(ROOT, 'node_modules/@types')],
  };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(owner.folder, 'package.json'),
    configObject: {
      projectFolder: owner.folder,
      mainEntryPointFilePath: typesFile,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [typesFile] } },
      apiReport: {
        enabled: true,
        reportFileName: 'entry',
        reportFolder: scratch,
        reportTempFolder: join(scratch, 'temp'),
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } } },
    },
  });
}
