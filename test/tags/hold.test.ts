import { inventory } from '@rxfid/operators';
import { firstValueFrom } from 'rxjs';
import { expect, test } from 'vitest';
import { APPLE, inField, NEW, PEAR, serialTid, userSettings } from './field.fixture.js';

const BEEF = { bank: 'user', data: 'BEEF' };
const tag = { epc: APPLE, userWords: 2, rssi: 28 };
const setUps = (sent) => sent.filter((command) => command.endsWith('5EA1')).length;
const rounds = (sent) => sent.filter((command) => command.startsWith('T')).length;
const later = (time, delayMs, work) => time.schedule(work, delayMs);

test('a hold sets up once, leaves nothing armed between calls, and puts the reader back', () =>
  inField(
    [tag, { ...tag, epc: PEAR }],
    async ({ reader, sim, sent }) => {
      const before = userSettings(sim);
      const value = await reader.hold(async (held) => {
        for (const epc of [APPLE, PEAR]) {
          expect((await held.writeTag(epc, BEEF)).status).toBe('verified');
          expect(sim.armed).toEqual([]);
        }
        return 'done';
      });
      expect([value, setUps(sent), userSettings(sim)]).toEqual(['done', 1, before]);
    },
    { before: (sim) => sim.run('IQ5', 'IS2', 'XR1132200') },
  ));

test('a tag that was just found is not proved again, but one found long ago is', () =>
  inField([tag], ({ reader, sent, time }) =>
    reader.hold(async (held) => {
      const found = await held.findTag(APPLE);
      const roundsToRead = async () => {
        sent.length = 0;
        expect((await held.readTag(found.tag, { bank: 'user', words: 1 })).data).toBe('0000');
        return rounds(sent);
      };
      expect(await roundsToRead()).toBe(1);
      await time.advance(6000);
      expect(await roundsToRead()).toBe(9);
    }),
  ));

test('a twin that arrives during a hold makes its EPC ambiguous', () =>
  inField([tag], ({ reader, sim }) =>
    reader.hold(async (held) => {
      await held.findTag(APPLE);
      sim.addTag(tag);
      expect((await held.writeTag(APPLE, BEEF)).status).toBe('ambiguous');
    }),
  ));

test("a call on the reader itself sees the user's settings, and the hold goes on after it", () =>
  inField(
    [tag],
    ({ reader, sent }) =>
      reader.hold(async (held) => {
        const found = await held.findTag(APPLE);
        expect(await reader.get('q')).toBe(5);
        expect((await held.writeTag(found.tag, BEEF)).status).toBe('verified');
        expect(setUps(sent)).toBe(2);
      }),
    { before: (sim) => sim.run('IQ5') },
  ));

test('an inventory that is started inside a hold gets the reader', () =>
  inField([tag], ({ reader }) =>
    reader.hold(async (held) => {
      await held.writeEpc(APPLE, NEW);
      expect((await firstValueFrom(inventory(reader))).epc).toBe(NEW);
      expect((await held.writeEpc(NEW, PEAR)).status).toBe('verified');
    }),
  ));

test('a hold outlasts a lost link and a reset', () =>
  inField([tag], ({ reader, sim, time }) =>
    reader.hold(async (held) => {
      const found = await held.findTag(APPLE);
      sim.faults.hangUp();
      await time.advance(5000);
      expect(sim.settings.target).toBe(0);
      expect((await held.writeTag(found.tag, BEEF)).status).toBe('verified');
      sim.powerCycle();
      expect((await held.writeEpc(found.tag, NEW)).status).toBe('verified');
    }),
  ));

test('a running inventory waits for the hold, and then goes on', () =>
  inField(
    [tag],
    async ({ reader, time, sent }) => {
      const epcs = [];
      reader.run().events.subscribe((event) => event.type === 'read' && epcs.push(event.epc));
      await time.advance(300);
      await reader.hold(async (held) => {
        await held.writeEpc(APPLE, PEAR);
        await time.advance(1000);
        await held.writeEpc(PEAR, NEW);
      });
      await time.advance(500);
      expect([[...new Set(epcs)], setUps(sent)]).toEqual([[APPLE, NEW], 1]);
    },
    { paced: true },
  ));

test.each([
  ['its signal', ({ abort }) => abort.abort(), 'aborted'],
  ['closing the reader', ({ reader }) => void reader.close(), 'closed'],
])('%s ends a wait, and the reader is put back', (_, stop, code) =>
  inField([], async ({ reader, sim, time }) => {
    const [before, abort] = [userSettings(sim), new AbortController()];
    later(time, 500, () => stop({ abort, reader }));
    await expect(reader.hold((held) => held.waitForTag(), { signal: abort.signal })).rejects.toMatchObject({
      code,
    });
    expect(userSettings(sim)).toEqual(before);
  }),
);

test('a hold that has ended refuses calls', () =>
  inField([tag], async ({ reader }) => {
    const held = await reader.hold(async (given) => given);
    await expect(held.findTag(APPLE)).rejects.toMatchObject({ code: 'closed' });
  }));

test.each([{}, { maskTarget: 'always-sl' }, { t6Fields: 'loop' }])(
  'waits follow tags as they come and go under %j',
  (quirks) =>
    inField(
      [{ ...tag, epc: PEAR, rssi: 9 }],
      ({ reader, sim, time }) =>
        reader.hold(async (held) => {
          const polls = new Set();
          const options = { minRssi: 15, onPoll: (poll) => polls.add(JSON.stringify(poll)) };
          later(time, 1000, () => sim.addTag(tag));
          const first = await held.waitForTag(options);
          expect(first).toMatchObject({ status: 'verified', tag: { tid: serialTid(2) } });
          expect(polls).toContain('{"exceptedTag":false,"weakTag":true}');

          // The next tag has the same EPC, and takes the first one's place with no round between them.
          later(time, 2000, () => (sim.tags[1].leave(), sim.addTag(tag)));
          const second = await held.waitForTag({ ...options, except: first.tag });
          expect(second).toMatchObject({ status: 'verified', tag: { tid: serialTid(3) } });

          const goneAt = time.now() + 2000;
          later(time, 2000, () => sim.tags[2].moveTo({ rssi: 10 }));
          await held.waitForDeparture(second.tag, { minRssi: 15 });
          expect(time.now() - goneAt).toBeGreaterThan(0);
          expect(time.now() - goneAt).toBeLessThan(500);
        }),
      { quirks, paced: true },
    ),
);

test('two tags that arrive together are ambiguous', () =>
  inField([tag, tag], async ({ reader }) => {
    expect((await reader.hold((held) => held.waitForTag())).candidates).toHaveLength(2);
  }));

test('a tray of blank twins is listed by TID, and each can be written', () =>
  inField(
    Array.from({ length: 40 }, () => tag),
    ({ reader, sim }) =>
      reader.hold(async (held) => {
        const listed = await held.listTags();
        expect(listed.map(({ tid }) => tid).sort()).toEqual(sim.tags.map(({ memory }) => memory.tid));
        for (const one of listed) await held.commissionTag(one, { epc: one.tid });
        expect(sim.tags.filter(({ epc, memory }) => epc !== memory.tid)).toEqual([]);
      }),
  ));

test("a call that names no antenna gets the reader's own, after one that named another", () =>
  inField([tag, { epc: PEAR, antenna: 2 }], ({ reader }) =>
    reader.hold(async (held) => {
      expect((await held.findTag(PEAR, { antenna: 2 })).status).toBe('verified');
      expect((await held.findTag(APPLE)).status).toBe('verified');
    }),
  ));

test("what a killed program left is not restored as the user's settings", () =>
  inField(
    [tag],
    async ({ reader, sim }) => {
      await reader.findTag(APPLE);
      expect(sim.settings).toMatchObject({ q: 3, target: 0 });
    },
    { before: (sim) => sim.run('XW30315E5EA1', 'IT1', 'IQ0') },
  ));
