import { createSimulator } from '@rxfid/simulator';
import { serveTcp } from '@rxfid/simulator/node';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { itWithSignals, rxfid, scratchFolder, startRxfid } from './rxfid.fixture.js';

const BLANK = 'E2003411B802011029356733';
const EPCS = ['3074257BF7194E4000000001', '3074257BF7194E4000000002'];
const SECRET = '5EC12E71';
const JOBS = `epc,user,password,lock\n${EPCS[0]},CAFE,${SECRET},epc\n${EPCS[1]},,,\n`;

/** Three blank tags, an operator who swaps them when told to, and a hook on each command before the reader has it. */
async function workbench(csv = JOBS) {
  // The radio runs 20 times as fast as life.
  const scheduler = {
    now: () => performance.now() * 20,
    schedule(work, delayMs) {
      const timer = setTimeout(work, delayMs / 20);
      return { unsubscribe: () => clearTimeout(timer) };
    },
  };
  const sim = createSimulator({
    scene: { tags: [0, 1, 2].map(() => ({ epc: BLANK, userWords: 1 })) },
    scheduler,
  });
  const bench = { sim, path: join(scratchFolder(), 'jobs.csv'), passes: () => true };
  writeFileSync(bench.path, csv);

  const tapped = Object.create(sim, {
    open: {
      async value(receiver, signal) {
        const connection = await sim.open(receiver, signal);
        const write = (bytes) => bench.passes(new TextDecoder().decode(bytes)) && connection.write(bytes);
        return { write, close: () => connection.close() };
      },
    },
  });
  const server = await serveTcp(tapped);
  onTestFinished(() => server.close());

  let presented = 0;
  bench.present = (index) => {
    presented = index;
    sim.tags.forEach((tag, at) => (at === index ? tag.moveTo({ rssi: 22 }) : tag.leave()));
  };
  bench.start = (...flags) => {
    const run = startRxfid(['encode', server.address, bench.path, ...flags]);
    run.child.stderr.on('data', (text) => {
      if (/Take it away/.test(text)) bench.present((presented + 1) % 3);
      if (/unfinished/.test(text)) bench.present(0);
    });
    return run;
  };
  bench.address = server.address;
  bench.journal = () => readFileSync(`${bench.path}.journal`, 'utf8');
  bench.present(0);
  return bench;
}

/** Sends a signal in place of the first command that `isMoment` picks. */
function signalAt(bench, child, signal, isMoment) {
  bench.passes = (command) => {
    if (!isMoment(bench, command)) return true;
    child.kill(signal);
    bench.passes = () => signal !== 'SIGKILL';
    return signal !== 'SIGKILL';
  };
}

const isArmed = ({ sim }) => sim.armed.length > 0;
const hasChanged = ({ sim }) => sim.tags[0].epc !== BLANK;

// test/station/killed.test.ts kills the library at every command. These steps show the same for a process and its file.
const STEPS = [
  ['before the first entry', (_, command) => /^T6/.test(command)],
  ['after the first entry', (bench) => bench.journal().includes('begin')],
  ['while armed', isArmed],
  ['with half an EPC written', hasChanged, true],
  ['with the EPC written', hasChanged],
  ['with the lock set', ({ sim }) => sim.tags[0].locks.epc === 'locked'],
  ['after the second entry', (bench) => bench.journal().includes('done')],
];

itWithSignals.each(STEPS)(
  'killed %s, and resumed with another tag, it gives every row to one tag',
  async (_, isMoment, tears) => {
    const bench = await workbench();
    const { tags } = bench.sim;
    if (tears) tags[0].failNextWrite(2);
    const first = bench.start();
    signalAt(bench, first.child, 'SIGKILL', isMoment);
    expect((await first.done).signal).toBe('SIGKILL');
    if (tears) expect(tags[0].epc).toBe(EPCS[0].slice(0, 8) + BLANK.slice(8));

    await vi.waitFor(() => expect(bench.sim.connected).toBe(false), 30_000);
    bench.passes = () => true;
    bench.present(1);
    expect(await bench.start().done).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('2 of 2 rows are encoded'),
    });
    expect(
      tags.map(({ epc, memory, locks }) => [epc, memory.user, memory.reserved.slice(8), locks.epc]).sort(),
    ).toEqual([
      [EPCS[0], 'CAFE', SECRET, 'locked'],
      [EPCS[1], '0000', '00000000', 'unlocked'],
      [BLANK, '0000', '00000000', 'unlocked'],
    ]);
    expect([bench.sim.armed, bench.sim.settings.accessPassword]).toEqual([[], '00000000']);
    expect(bench.journal()).not.toContain(SECRET);
  },
);

itWithSignals('Ctrl-C finishes the tag in hand, and a second station is kept out until then', async () => {
  const bench = await workbench();
  bench.present(-1);
  const { child, output, done } = bench.start();
  await vi.waitFor(() => expect(output.stderr).toContain('[0/2] Present a tag for row 2.'), 50_000);
  expect(await rxfid(['encode', 'sim', bench.path])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Another station'),
  });

  signalAt(bench, child, 'SIGINT', isArmed);
  bench.present(0);
  expect(await done).toMatchObject({
    code: 0,
    stdout: `row,epc,tid\n2,${EPCS[0]},E28011602000000000000001\n`,
    stderr: expect.stringContaining('1 of 2 rows are encoded. Run the same command'),
  });
  expect((await bench.start('--dry-run').done).stdout).toMatch(new RegExp(`^row.*\n3,${EPCS[1]},,,,\n$`));
});

test('--release gives the row of a destroyed tag to another', async () => {
  const bench = await workbench(`epc\n${EPCS[0]}\n`);
  const first = bench.start();
  signalAt(bench, first.child, 'SIGKILL', isArmed);
  await first.done;
  bench.passes = () => true;
  bench.present(2);
  expect((await bench.start('--release', '3').done).code).toBe(2);
  expect((await bench.start('--release', '2').done).code).toBe(0);
  expect(bench.sim.tags.map(({ epc }) => epc)).toEqual([BLANK, BLANK, EPCS[0]]);
});

test('a fault in the last row of a UTF-16 file stops it before the reader is touched', async () => {
  const bench = await workbench(Buffer.from(`\uFEFFEPC\tUser\r\n${EPCS[0]}\t\r\n3.07E+23\t\r\n`, 'utf16le'));
  expect(await bench.start().done).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/Row 3: .* spreadsheet/),
  });
  expect(bench.sim.commands).toEqual([]);
});

test('encodes a tray from a range of serials, and a longer range goes on from there', async () => {
  const { sim, address } = await workbench();
  for (const tag of sim.tags) tag.moveTo({ rssi: 22 });
  const cwd = scratchFolder();
  const run = (...flags) => rxfid(['encode', address, '--gtin', '80614141123458', ...flags], { cwd });
  const gs1 = ['--company-prefix-digits', '7', '--filter', '3'];

  expect(await run('--serials', '1-2')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Add --company-prefix-digits and --filter.'),
  });
  expect((await run('--serials', '1-2', '--tray', ...gs1)).code).toBe(0);
  expect(sim.tags.map(({ epc }) => epc).sort()).toEqual([...EPCS, BLANK]);
  expect((await run('--serials', '1-3', '--dry-run', ...gs1)).stdout).toMatch(/^row.*\n3,\w+3,,,,\n$/);
  expect(readdirSync(cwd)).toEqual(['80614141123458.journal']);
});

test('a job that is saved again under another extension keeps its journal', async () => {
  const bench = await workbench(`epc\n${EPCS[0]}\n`);
  await bench.start().done;
  const copy = bench.path.replace(/csv$/, 'txt');
  writeFileSync(copy, EPCS[0]);
  expect((await rxfid(['encode', 'sim', copy, '--dry-run'])).stderr).toMatch(
    /jobs.csv.journal[^]*0 of 1 rows are left/,
  );
});

test('a rehearsal on the simulator is warned that it uses up rows, unless it has its own journal', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'jobs.csv'), `epc,user text,password,lock\n${EPCS[0]},Lot 17,${SECRET},yes\n`);
  const run = (...flags) => rxfid(['encode', 'sim:blanks', 'jobs.csv', ...flags], { cwd });

  const rehearsal = await run('--journal', 'rehearsal.journal');
  expect(rehearsal).toMatchObject({ code: 0, stdout: expect.stringContaining(`2,${EPCS[0]},E2003412`) });
  expect(rehearsal.stderr).not.toContain('use up');
  expect(readdirSync(cwd).sort()).toEqual(['jobs.csv', 'rehearsal.journal']);
  expect((await run()).stderr).toMatch(/use up rows in jobs.csv.journal.*--journal/);
});
