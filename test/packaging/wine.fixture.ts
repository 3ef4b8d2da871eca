import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll } from 'vitest';

/** The path of a `node.exe`. Without one, the tests under Wine are skipped. */
export const WINDOWS_NODE = process.env.RXFID_WINDOWS_NODE;

export const COM_PORT = 'COM7';

/** Windows' Node under Wine, in a folder of its own, with a COM port that leads to the device at `portPath`. */
export function wineIn(folder, portPath) {
  const env = {
    ...process.env,
    WINEPREFIX: join(folder, 'wine'),
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mscoree,mshtml=',
  };
  let runs = 0;
  afterAll(() => promisify(execFile)('wineserver', ['-k'], { env }).catch(() => {}));

  /** Node cannot use a Unix pipe under Wine, so its output goes to files. */
  function start(command, ...args) {
    const files = ['out', 'err'].map((name) => join(folder, `${name}-${runs++}.txt`));
    const descriptors = files.map((file) => openSync(file, 'w'));
    const child = spawn(command, args, { cwd: folder, env, stdio: ['ignore', ...descriptors] });
    descriptors.forEach((descriptor) => closeSync(descriptor));
    const output = () => ({ stdout: readFileSync(files[0], 'utf8'), stderr: readFileSync(files[1], 'utf8') });
    return { output, ended: once(child, 'exit').then(([code]) => ({ code, ...output() })) };
  }

  const node = (...args) => start('wine', WINDOWS_NODE, ...args);

  return {
    node,
    rxfid: (...args) => node('node_modules\\rxfid\\dist\\rxfid.js', ...args),
    async setUp() {
      const steps = [
        ['wineboot', '-i'],
        ['wine', 'winecfg', '-v', 'win10'],
        ['wine', 'reg', 'add', 'HKLM\\Software\\Wine\\Ports', '/v', COM_PORT, '/d', portPath, '/f'],
        // Ports are made as Wine starts.
        ['wineserver', '-k'],
        ['wineserver', '-w'],
        ['wineserver', '-p'],
      ];
      for (const [command, ...args] of steps) {
        const { code, stderr } = await start(command, ...args).ended;
        if (code !== 0) throw new Error(`${command} ${args.join(' ')} failed: ${stderr}`);
      }
    },
  };
}
