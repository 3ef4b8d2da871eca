import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { RXFID } from './command.js';
import { compare, report, timed, type Side } from './compare.js';

function side(args: readonly string[], expected: RegExp): Side<{ ms: number; answer: unknown }> {
  return timed(() => assert.match(spawnSync(process.execPath, args, { encoding: 'utf8' }).stdout, expected));
}

const { empty, help, epc } = await compare({
  empty: side(['-e', ''], /^$/),
  help: side([RXFID, '--help'], /Usage: rxfid/),
  epc: side([RXFID, 'epc', 'decode', '3074257BF7194E4000001A85'], /sgtin-96:3\.0614141\.812345\.6789/),
});

for (const [work, { ms }] of Object.entries({ 'rxfid --help': help, 'rxfid epc decode': epc })) {
  report(
    `${work}: time`,
    ms / empty.ms,
    { atMost: 3 },
    `${ms.toFixed(0)} ms against ${empty.ms.toFixed(0)} ms`,
  );
}
