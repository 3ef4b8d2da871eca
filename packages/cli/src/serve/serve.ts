import { withoutCredentials } from '@rxfid/codec/internal';
import type { Output, Site } from '@rxfid/service';
import { loadSite, serveSite, type ServeOptions } from '@rxfid/service/node';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { UsageError } from '../failure.js';
import { withStopSignal } from '../interruption.js';
import { print, tell } from '../print.js';
import type { ServeFlags } from './flags.js';

const DEMO_SITE: Site = {
  version: 1,
  name: 'demo',
  store: 'demo.db',
  readers: {
    door: { port: 'sim:dock-door', antennas: [1, 2] },
    // This leaves out the tags that the two scenes have in common, as no tag can be in two places.
    desk: { port: 'sim:desk', antennas: [1], prefix: ['302', '303', 'C', 'E'] },
  },
};

/** A receiver that takes its time, so that the page has a backlog to show. */
const DEMO_OUTPUT: Output = { send: (_events, signal) => setTimeout(700, undefined, { signal }) };

export async function serve(path: string | undefined, flags: ServeFlags): Promise<void> {
  if (path === undefined) {
    if (!flags.demo || flags.check)
      throw new UsageError(`Give a site file${flags.check ? '' : ', or try --demo'}.`);
    return serveDemo(flags);
  }
  if (flags.demo) throw new UsageError('Give a site file or --demo, not both.');
  try {
    const site = await loadSite(path);
    if (flags.check) print(withoutCredentials(JSON.stringify(site)));
    else await run(site, flags, { folder: dirname(path) });
  } catch (error) {
    // Starting again cannot mend the file, and exit code 2 tells a service manager so.
    const { code, message } = error as NodeJS.ErrnoException;
    throw code === 'invalid-site' ? new UsageError(message, { cause: error }) : error;
  }
}

async function serveDemo(flags: ServeFlags): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'rxfid-demo-'));
  try {
    await run(DEMO_SITE, flags, { folder, outputs: { erp: DEMO_OUTPUT } });
  } finally {
    // Windows keeps the store's file until the process ends.
    await rm(folder, { recursive: true, force: true }).catch(() => undefined);
  }
}

function run(
  site: Site,
  { listen = site.listen }: { listen?: Site['listen'] },
  options: ServeOptions,
): Promise<void> {
  return withStopSignal(async ({ signal }) => {
    const service = await serveSite({ ...site, listen }, { ...options, onNotice: tell });
    tell(`Serving ${service.url}${process.stderr.isTTY ? '  Ctrl-C stops it.' : ''}`);
    if (signal.aborted) void service.close();
    signal.addEventListener('abort', () => void service.close());
    await service.stopped;
  });
}
