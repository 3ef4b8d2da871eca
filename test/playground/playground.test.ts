import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { recordDockDoor } from '../../site/src/pipeline/samples.fixture.js';
import { NO_BROWSER, skipsBrowser } from './chromium.fixture.js';
import { eventually, servePlayground } from './playground.fixture.js';

const MARKUP = '<img src=x onerror=alert(1)><script>alert(2)</script>';

// Vitest shows nothing that a skipped file logs to the console.
if (skipsBrowser) process.stderr.write(`Skipped the playground's browser tests: ${NO_BROWSER}\n`);

describe.skipIf(skipsBrowser)('the playground', () => {
  let playground: Awaited<ReturnType<typeof servePlayground>>;
  beforeAll(async () => void (playground = await servePlayground()));
  afterAll(() => playground?.close());

  async function atDesk(options?: Parameters<typeof playground.visit>[0]) {
    const visit = await playground.visit(options);
    await visit.page.getByRole('radio', { name: 'Desk' }).check();
    await eventually(() => visit.total('present')).toBe(6);
    return visit;
  }

  describe('on the simulator', () => {
    test('starts by itself, and fills every panel', async () => {
      const { page, shows } = await playground.visit();
      await shows('#tag-rows', '(00)106141412345678908');
      await shows('#events', /moved[^]*1 → 2/);
      await shows('#wire', /TAG=3000\w{24} /);
      await shows('#antennas', /Antenna 2\s+[1-9]/);
      await page.getByRole('img', { name: /^\d+ reads, from [\d.]+ to [\d.]+ dB$/ }).waitFor();
    });

    test('obeys the RSSI floor, and says when nothing passes it', async () => {
      const { page, shows, column } = await atDesk();
      await page.getByLabel('RSSI floor').fill('26');
      await shows('#code', 'minRssi(26)');
      await eventually(() => column('name')).toEqual(['(01)80614141123458(21)6789']);
      await page.getByLabel('RSSI floor').fill('33');
      await shows('#tags-empty', 'all below the RSSI floor');
    });

    test('obeys the dedup window, set by keyboard', async () => {
      const { page, shows, total, column } = await atDesk();
      await page.getByLabel('Dedup window').press('End');
      await shows('#code', 'dedupe({ windowMs: 30000 })');
      await eventually(async () => (await total('reads')) > 50 && total('present')).toBe(6);
      expect(await column('reads')).toEqual(['1', '1', '1', '1', '1', '1']);

      await page.getByLabel('Dedup window').press('Home');
      await shows('#code', 'merge(heard, visits)');
      await eventually(() => total('reads')).toBeGreaterThan(50);
      await page.keyboard.press('Escape');
      await shows('#status', 'Stopped');
      expect(await total('passed')).toBe(await total('reads'));
    });

    test('obeys the antennas', async () => {
      const { page, shows, total } = await atDesk();
      await page.getByRole('checkbox', { name: 'Antenna 3' }).check();
      await page.getByRole('checkbox', { name: 'Antenna 1' }).uncheck();
      await shows('#code', 'antennas: [3]');
      // The panel holds only the latest lines, and an empty field is sampled between them.
      await shows('#wire', /^(?![^]*TAG=)([^]*?NOTAG){20}/);
      expect(await total('seen')).toBe(0);
    });

    test('stops on Escape, and starts again', async () => {
      const { page, shows, press } = await atDesk();
      await page.keyboard.press('Escape');
      await shows('#status', 'Stopped');
      await shows('#wire', /\\r\n[^]*STOPINVENTORY/);
      await press('Start again');
      await shows('#status', 'Reading');
    });

    test('copies the code', async () => {
      const { page, shows, press, text } = await playground.visit({
        permissions: ['clipboard-read', 'clipboard-write'],
      });
      await press('Copy');
      await shows('#copied', 'Copied');
      expect(await page.evaluate('navigator.clipboard.readText()')).toBe(await text('#code'));
    });

    test('finds every tag on the pallet, each with its RSSI', async () => {
      const { page, total, column } = await playground.visit();
      await page.getByRole('radio', { name: 'Pallet' }).check();
      await eventually(() => total('present')).toBe(241);
      expect((await column('rssi')).filter((rssi) => !(Number(rssi) > 0))).toEqual([]);
    });

    test('names a text tag and a "+" tag', async () => {
      const { shows, drop } = await playground.visit();
      const lines = ['TAG=2000426F782D30303432', 'TAG=5000F73795211411234538566CB0AFC525065F187699'];
      await drop({ 'tags.log': `STARTINVENTORY\r\n${lines.join('\r\n')}\r\nNOTAG\r\n` });
      await shows('#tag-rows', 'Box-0042');
      await shows('#tag-rows', '(01)79521141123453(21)32a/b');
    });

    test('counts 5,000 tags, and pages, sorts and searches them', async () => {
      const { page, shows, press, total, column } = await playground.visit();
      await page.getByRole('radio', { name: '5,000 tags' }).check();
      await eventually(() => total('present')).toBe(5000);
      await shows('#antennas', /1,800[^]*1,400[^]*1,100[^]*700/);
      await press('Identity and EPC');
      await press('Next page');
      await shows('#page-range', '11–20 of 5,000');
      expect(await column('name')).toHaveLength(10);
      expect((await column('name'))[0]).toBe('(01)10614141123459(21)1007');
      await page.getByLabel('Find a tag').fill('(21)4321');
      expect(await column('name')).toEqual(['(01)10614141123459(21)4321']);
    });

    test('traces a tag that is chosen by keyboard, and keeps the focus on it as rows move', async () => {
      const { page, shows } = await atDesk();
      const tag = page.getByRole('button', { name: 'CAFE00000000002A' });
      await tag.press('Enter');
      await shows('#chart-note', 'CAFE00000000002A');
      for (let turn = 0; turn < 2; turn++)
        await page.getByRole('button', { name: 'RSSI' }).dispatchEvent('click');
      expect(await page.locator('[aria-pressed=true]:focus').innerText()).toBe('CAFE00000000002A');
    });

    test.each([320, 390, 800, 1250])('fits a screen that is %i pixels wide', async (width) => {
      const { page } = await atDesk({ viewport: { width, height: 800 }, colorScheme: 'dark' });
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
    });
  });

  describe('with a dropped file', () => {
    test.each(['log', 'capture'] as const)('plays a whole %s, and again for each change', async (kind) => {
      const recorded = await recordDockDoor();
      const { page, shows, drop, total, column } = await playground.visit();
      await drop({
        'dock.txt': kind === 'log' ? Buffer.from(`\ufeff${recorded.log}`, 'utf16le') : recorded.capture,
      });
      await shows('#about', `The ${kind} dock.txt`);
      await shows('#status', 'Finished');
      expect([await total('seen'), await total('passed')]).toEqual([16, recorded.reads]);

      await page.getByRole('checkbox', { name: 'Antenna 2' }).check();
      await eventually(async () => new Set(await column('antenna'))).toEqual(new Set(['2']));
    });

    test('explains a file with no reads, a newer capture and several files', async () => {
      const { shows, drop } = await playground.visit();
      await drop({ 'empty.txt': '' });
      await shows('#tags-empty', 'This file has no tag reads');
      await drop({ 'next.ndjson': '{"format":"rxfid-capture","version":99}\n' });
      await shows('[role=alert]', /next\.ndjson.*version 99/);
      await drop({ 'a.log': '', 'b.log': '' });
      await shows('[role=alert]', 'one log or capture at a time');
    });

    test('turns the floor off for reads that have no RSSI', async () => {
      const { page, shows, drop } = await playground.visit();
      await drop({ 't1.log': 'STARTINVENTORY\r\nTAG=3000E2003411B801010861355058\r\nNOTAG\r\n' });
      await shows('#chart-note', 'no RSSI');
      await page.getByLabel('RSSI floor').fill('10');
      await shows('[role=alert]', 'The RSSI floor is off');
      await shows('#tag-rows', 'E2003411B801010861355058');
    });

    test('shows markup in its name, its bytes and an EPC as text', async () => {
      const { page, shows, drop } = await playground.visit();
      // An SGTIN-198 whose serial is <b>x</b>.
      const tagLine = 'TAG=68003674257BF6B7A65E627DE1E2FC4F800000000000000000000000';
      await drop({ [`${MARKUP}.log`]: `STARTINVENTORY\r\n${MARKUP}\x1b\u202e\r\n${tagLine}\r\nNOTAG\r\n` });
      await shows('#about', MARKUP);
      await shows('#wire', `${MARKUP}\\x1B\\xE2\\x80\\xAE`);
      await shows('#tag-rows', '(21)<b>x</b>');
      await shows('#events', '(21)<b>x</b>');
      expect(await page.locator('main :is(img, script, b)').count()).toBe(0);
    });
  });

  describe('with Web Serial', () => {
    async function connected() {
      const visit = await playground.visit({ hasSerial: true });
      await visit.press('Connect a reader');
      await eventually(() => visit.column('name')).toEqual(['(01)80614141123458(21)12345']);
      const reader = () =>
        visit.page.evaluate('({ radioOn: standIn.simulator.radioOn, open: standIn.simulator.connected })');
      return { ...visit, reader };
    }

    test('reads tags, follows the controls, and on Escape stops the radio and frees the port', async () => {
      const { page, shows, column, reader } = await connected();
      await shows('#code', 'await requestWebSerial()');
      expect(await reader()).toEqual({ radioOn: true, open: true });
      await page.getByRole('checkbox', { name: 'Antenna 1' }).check();
      await eventually(() => column('antenna')).toEqual(['1']);
      await page.keyboard.press('Escape');
      await shows('#status', 'Stopped');
      expect(await reader()).toEqual({ radioOn: false, open: false });
    });

    test('shows markup from the reader as text', async () => {
      const { page, shows } = await connected();
      // Stopping in the same turn keeps the line from scrolling away.
      await page.evaluate(`
        standIn.simulator.faults.inject(${JSON.stringify(`${MARKUP}\r\n`)});
        dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape' }));
      `);
      await shows('#tags-note', '1 line could not be used');
      await shows('#wire', MARKUP);
      expect(await page.locator('main :is(img, script)').count()).toBe(0);
    });

    test('reads on after the reader is unplugged and plugged in again', async () => {
      const { page, shows, total } = await connected();
      await page.evaluate('standIn.serial.unplug()');
      await shows('#status', 'reconnecting');
      await page.evaluate('standIn.serial.plugIn()');
      await shows('#status', 'Reading');
      const reads = await total('reads');
      await eventually(() => total('reads')).toBeGreaterThan(reads + 20);
    });

    test('explains a browser that lacks it, and goes on simulating', async () => {
      const { shows, press } = await playground.visit();
      await press('Connect a reader');
      await shows('[role=alert]', 'Web Serial is not available here');
      await shows('#status', 'Reading');
    });
  });

  test('has a policy under which no string can become markup, and no connection can be made', async () => {
    const { page, complaints } = await playground.visit();
    await expect(page.evaluate("document.body.innerHTML = '<b></b>'")).rejects.toThrow('TrustedHTML');
    await expect(page.evaluate('fetch(location.href)')).rejects.toThrow('Failed to fetch');
    await eventually(async () => complaints.join()).toMatch("default-src 'none'");
    await page.close();
    complaints.length = 0;
  });
});
