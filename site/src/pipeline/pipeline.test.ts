import { fileURLToPath } from 'node:url';
import { createSimulator } from '@rxfid/simulator';
import ts from 'typescript';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { installedPaths, ROOT } from '../../../tools/workspace.js';
import { Player } from '../model/player.js';
import { Results } from '../model/results.js';
import { fileSource } from './files.js';
import { pipelineCode } from './pipeline.js';
import { recordDockDoor } from './samples.fixture.js';
import { SCENES } from './scenes.js';
import { chooseReader } from './serial.js';
import type { Settings, Source } from './source.js';

const port = vi.hoisted(() => ({ transport: {} }));
vi.mock('@rxfid/transport/web', () => ({ requestWebSerial: () => Promise.resolve(port.transport) }));

const recorded = await recordDockDoor();
const files = {
  log: new File([recorded.log], 'dock.log'),
  capture: new File([recorded.capture], 'dock.ndjson'),
};
const sources: Record<string, () => Source | Promise<Source>> = {
  desk: () => SCENES.desk,
  dockDoor: () => SCENES.dockDoor,
  pallet: () => SCENES.pallet,
  warehouse: () => SCENES.warehouse,
  reader: chooseReader,
  log: () => fileSource(files.log),
  capture: () => fileSource(files.capture),
};

const choices: Settings[] = [
  { antennas: [] },
  { antennas: [1], floorDb: 15 },
  { antennas: [1, 2], windowMs: 500 },
  { antennas: [1, 2, 4], floorDb: 12, windowMs: 250 },
];
const cases = Object.keys(sources).flatMap((name) =>
  choices.map((choice) => ({
    name,
    settings: name === 'warehouse' ? { ...choice, floorDb: undefined } : choice,
  })),
);

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

/** The type errors of programs, as a user with the built packages would see them. */
function typeErrors(programs: string[]) {
  const texts = new Map(
    programs.map((text, index) => [fileURLToPath(new URL(`shown-${index}.ts`, import.meta.url)), text]),
  );
  const options = {
    strict: true,
    noUnusedLocals: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
    types: [],
    paths: installedPaths(ROOT),
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => texts.get(ts.sys.resolvePath(path)) ?? ts.sys.readFile(path);
  return ts
    .getPreEmitDiagnostics(ts.createProgram([...texts.keys()], options, host))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

/** Starts something on a fresh clock and reader, presses Escape after a while, and gives the events that it reported. */
async function eventsOf(
  start: (report: (event: unknown) => void) => Promise<void>,
  isDone: (events: unknown[]) => boolean,
) {
  const window = new EventTarget();
  vi.stubGlobal('addEventListener', window.addEventListener.bind(window));
  vi.stubGlobal('removeEventListener', window.removeEventListener.bind(window));
  vi.useFakeTimers({ now: 1_800_000_000_000 });
  port.transport = createSimulator();

  const events: unknown[] = [];
  await start((event) => events.push(event));
  await vi.advanceTimersByTimeAsync(3000);
  await vi.waitUntil(() => isDone(events), { timeout: 30_000 });
  window.dispatchEvent(Object.assign(new Event('keydown'), { key: 'Escape' }));
  await vi.advanceTimersByTimeAsync(1000);
  vi.useRealTimers();
  return events;
}

/** A program as a function, with the modules that it imports. */
async function load(code: string) {
  const modules = new Map<string, unknown>();
  for (const { fileName } of ts.preProcessFile(code).importedFiles)
    modules.set(fileName, await import(fileName));
  const script = ts.transpile(code, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 });
  const run = new Function('require', 'exports', 'console', 'file', `return (async () => { ${script} })()`);
  return (log: unknown, file?: File): void =>
    void run((name: string) => modules.get(name), {}, { log }, file);
}

describe('the TypeScript that is shown', () => {
  test('compiles for every source and setting, with no unused import', async () => {
    const programs = await Promise.all(
      cases.map(async ({ name, settings }) => pipelineCode(settings, await sources[name]!())),
    );
    expect(typeErrors(programs)).toEqual([]);
    expect(typeErrors([programs[1]!.replace('minRssi(15)', "minRssi('15')")])).not.toEqual([]);
  });

  test.each(cases)('gives the events that the page gets: $name, $settings', async ({ name, settings }) => {
    const file = files[name as keyof typeof files];
    const player = new Player();
    let code = '';
    const running = await eventsOf(
      async (report) => {
        const source = await sources[name]!();
        code = pipelineCode(settings, source);
        vi.spyOn(Results.prototype, 'add').mockImplementation(report);
        player.start(source, settings);
      },
      () => !file || !player.isActive,
    );

    const program = await load(code);
    const shown = await eventsOf(
      async (report) => program(report, file),
      (events) => !file || events.length >= running.length,
    );

    expect(player.state.value).toEqual({ phase: file ? 'finished' : 'stopped' });
    expect(running).toContainEqual(expect.objectContaining({ type: 'arrived' }));
    expect(shown).toEqual(running);
  });
});
