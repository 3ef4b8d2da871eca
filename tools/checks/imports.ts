import { isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { pathFrom, readEntries, readPackages, sourceFiles, type Package } from '../workspace.js';
import { moduleUses, packageOf } from './module-uses.js';

const FP = ['fp-ts', 'io-ts'];

/** What each package's source may import. Data flows one way: transport, codec, reader, operators. */
const ALLOWED: Readonly<Record<string, readonly string[] | 'anything'>> = {
  text: [],
  codec: [...FP, '@rxfid/text'],
  gs1: [],
  transport: ['serialport', '@rxfid/text'],
  // With the codec's code, one misreading of the protocol would pass on both sides of every test.
  simulator: [...FP, '@lydell/node-pty', '@rxfid/text'],
  reader: [...FP, 'rxjs', '@rxfid/codec', '@rxfid/gs1', '@rxfid/transport'],
  operators: [
    ...FP,
    'rxjs',
    '@rxfid/codec',
    '@rxfid/gs1',
    '@rxfid/reader',
    '@rxfid/text',
    '@rxfid/transport',
  ],
  mqtt: [...FP, 'rxjs', 'mqtt', '@rxfid/codec', '@rxfid/operators'],
  files: ['csv-parse', 'fflate', 'read-excel-file', '@rxfid/gs1', '@rxfid/text'],
  station: [...FP, 'rxjs', '@rxfid/codec', '@rxfid/files', '@rxfid/gs1', '@rxfid/reader', '@rxfid/text'],
  diagnostics: [
    ...FP,
    'rxjs',
    '@rxfid/codec',
    '@rxfid/operators',
    '@rxfid/reader',
    '@rxfid/simulator',
    '@rxfid/transport',
  ],
  service: 'anything',
  cli: 'anything',
};

const PURE = ['codec', 'gs1'];
const NODE_ONLY_PACKAGES = [
  'serialport',
  '@lydell/node-pty',
  'libsql',
  '@hono/node-server',
  'prom-client',
  '@types/node',
];

type Platform = 'node' | 'web' | 'any';

/** Finds imports that break the layering, or that tie portable code to one platform. */
export function checkImports(root: string): string[] {
  const entries = readEntries(root).map(({ specifier }) => specifier);
  return readPackages(root).flatMap((owner) =>
    sourceFiles(owner).flatMap((file) =>
      moduleUses(file).flatMap(({ specifier, line }) => {
        const fault = specifier.startsWith('.')
          ? relativeFault(owner, file, specifier)
          : packageFault(owner, file, specifier, entries);
        return fault === undefined ? [] : [`${pathFrom(root, file)}:${line}: '${specifier}' ${fault}`];
      }),
    ),
  );
}

function relativeFault(owner: Package, file: string, specifier: string): string | undefined {
  const target = resolve(dirname(file), specifier);
  if (target === join(owner.folder, 'package.json')) return undefined;
  if (!pathFrom(owner.folder, target).startsWith('src/')) return "is outside the package's source.";
  if (/\.(test|fixture)\.js$/.test(target)) return 'is test code, which is not published.';
  return platformFault(owner, file, platformOfFile(owner, target));
}

function packageFault(
  owner: Package,
  file: string,
  specifier: string,
  entries: string[],
): string | undefined {
  if (isBuiltin(specifier) || specifier === '@types/node') {
    return PURE.includes(owner.id)
      ? `is a Node API, and ${owner.id} is pure.`
      : platformFault(owner, file, 'node');
  }
  const name = packageOf(specifier);
  const allowed = ALLOWED[owner.id] ?? [];
  if (allowed !== 'anything' && !allowed.includes(name)) {
    return `is not among what ${owner.id} may import. The rules are in tools/checks/imports.ts.`;
  }
  if (FP.includes(name) && specifier !== name && !specifier.endsWith('.js')) {
    return `type-checks but fails in Node. Import from '${name}'.`;
  }
  if (name.startsWith('@rxfid/') && !entries.includes(specifier)) return 'is not an entry of that package.';
  const platform = NODE_ONLY_PACKAGES.includes(name) ? 'node' : platformOfFolder(specifier.split('/')[2]);
  return platformFault(owner, file, platform);
}

function platformFault(owner: Package, file: string, needed: Platform): string | undefined {
  if (needed === 'any' || needed === platformOfFile(owner, file)) return undefined;
  return `is for ${needed} only, so it may be imported only under src/${needed}/.`;
}

function platformOfFile(owner: Package, file: string): Platform {
  return owner.id === 'cli' ? 'node' : platformOfFolder(pathFrom(owner.folder, file).split('/')[1]);
}

function platformOfFolder(name: string | undefined): Platform {
  return name === 'node' || name === 'web' ? name : 'any';
}
