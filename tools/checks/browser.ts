import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { readEntries } from '../workspace.js';

/** The globals that a module may use while it loads: some of those that every browser has, and none of Node's own. */
const WEB_GLOBALS = {
  AbortController,
  AbortSignal,
  TextDecoder,
  TextEncoder,
  URL,
  clearTimeout,
  console,
  performance,
  queueMicrotask,
  setTimeout,
};

/** Bundles every built entry but the `/node` ones for a browser, and loads the bundle where Node's globals are absent. */
export async function checkBrowserBundles(root: string): Promise<string[]> {
  const faults: string[] = [];
  for (const { specifier, builtFile } of readEntries(root)) {
    if (specifier.endsWith('/node')) continue;
    try {
      runInNewContext(await bundle(builtFile), { ...WEB_GLOBALS });
    } catch (error) {
      faults.push(`${specifier} does not work in a browser. ${String(error)}`);
    }
  }
  return faults;
}

async function bundle(file: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [file],
    bundle: true,
    platform: 'browser',
    // With a name for its exports, none of them is shaken out.
    globalName: 'entry',
    write: false,
    logLevel: 'silent',
  });
  return outputFiles.map(({ text }) => text).join('\n');
}
