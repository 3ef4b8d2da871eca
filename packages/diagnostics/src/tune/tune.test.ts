import { connect } from '@rxfid/reader';
import { createSimulator, createVirtualTime } from '@rxfid/simulator';
import { describe, expect, it } from 'vitest';
import { refusingReader } from '../refusing-reader.fixture.js';
import { tune } from './tune.js';

// In the simulator a tag answers while its RSSI, less the attenuation above 8, is at least 3.
const NEAR = [
  { epc: '3074257BF7194E4000001A85', rssi: 25 },
  { epc: '3074257BF7194E4000001A86', rssi: 10.5 },
];
const STRAY = { epc: 'BAD100000000000000000000', rssi: 6.5 };
const wanted = NEAR.map(({ epc }) => epc);

async function tuned(options, { scene = { tags: [...NEAR, STRAY] }, before = [], refusing, ...rest } = {}) {
  const time = createVirtualTime();
  const sim = createSimulator({ scene, paced: true, scheduler: time, ...rest });
  sim.run(...before);
  const [initial, sentBefore] = [sim.settings, sim.commands.length];
  const reader = await time.run(
    connect(refusing ? refusingReader(sim, refusing) : sim, { scheduler: time, reconnect: false }),
  );
  const given = typeof options === 'function' ? options(sim, time) : options;
  const result = await time.run(tune(reader, given).catch((error) => ({ error })));
  await time.run(reader.close());
  const sent = sim.commands.slice(sentBefore);
  const attenuations = sent.flatMap((command) => /^RA(\d+)$/.exec(command)?.[1] ?? []).map(Number);
  return { ...result, sim, initial, attenuations };
}

function expectRestored({ sim, initial }) {
  expect([sim.settings, sim.radioOn]).toEqual([initial, false]);
}

describe('the recommendation', () => {
  it.each([
    ['a list of EPCs', wanted],
    ['a GTIN with its quantity', [{ gtin: '80614141123458', quantity: 2 }]],
    ['a test', ({ epc }) => epc.startsWith('30')],
  ])('is the least power that reads %s and no stray', async (_, wanted) => {
    const result = await tuned({ wanted });
    expect(result.steps).toHaveLength(36);
    expect(result.steps[0]).toMatchObject({ settings: { attenuation: 8 }, found: 2, missing: 0, strays: 1 });
    expect(result.steps.at(-1)).toMatchObject({ settings: { attenuation: 19 }, found: 1, missing: 1 });
    expect(result.best).toMatchObject({
      settings: { attenuation: 15, airProtocol: 'fast' },
      missing: 0,
      strays: 0,
    });
    expectRestored(result);
  });

  it('wants every tag by default', async () => {
    const { wanted, best } = await tuned({ airProtocols: ['normal'] });
    expect({ wanted, best }).toMatchObject({ wanted: 3, best: { settings: { attenuation: 11 }, found: 3 } });
  });

  it('keeps the wanted tags when a stray is stronger than they are', async () => {
    const scene = { tags: [...NEAR, { ...STRAY, rssi: 28 }] };
    const { best } = await tuned({ wanted, airProtocols: ['dense'] }, { scene });
    expect(best).toMatchObject({ settings: { attenuation: 15 }, missing: 0, strays: 1 });
  });

  it('is absent when no wanted tag answers', async () => {
    const result = await tuned({ wanted, attenuations: [8, 12] }, { scene: { tags: [STRAY] } });
    expect(result.steps.map(({ missing }) => missing)).toEqual([2, 2, 2, 2, 2, 2]);
    expect(result.best).toBeUndefined();
  });

  it('does not trust a step that fails when it is counted again', async () => {
    const weakened = { ...NEAR[1], moves: [{ atMs: 4000, rssi: 8.5 }] };
    const options = { wanted, attenuations: [13, 15], airProtocols: ['dense'], minStepMs: 1900 };
    const { best, steps } = await tuned(options, { scene: { tags: [NEAR[0], weakened] } });
    expect(steps[1]).toMatchObject({ settings: { attenuation: 15 }, missing: 1 });
    expect(best.settings.attenuation).toBe(13);
  });

  it('counts the whole of a crowd at each step', async () => {
    const scene = { crowds: [{ count: 150, rssi: 8.5 }] };
    const result = await tuned({ attenuations: [8, 13, 14], airProtocols: ['fast'] }, { scene });
    expect(result.steps.map(({ found }) => found)).toEqual([150, 150, 0]);
    expectRestored(result);
  });
});

describe('power', () => {
  it("never goes below the reader's own attenuation", async () => {
    const result = await tuned({ airProtocols: ['fast'] }, { before: ['RA14'] });
    expect(Math.min(...result.attenuations)).toBe(14);
    expectRestored(result);
  });

  it.each([
    ['RA14', 12],
    ['RA8', 7],
    ['RA6', 7],
  ])('after %s, tries %i only when allowed', async (command, attenuation) => {
    const [options, setUp] = [{ attenuations: [attenuation] }, { before: [command] }];
    expect(await tuned(options, setUp)).toMatchObject({ error: { code: 'guarded' }, attenuations: [] });
    const allowed = await tuned({ ...options, allow: ['attenuation'] }, setUp);
    expect(allowed.best.settings.attenuation).toBe(attenuation);
    expectRestored(allowed);
  });

  it('starts at 8 on a reader that has less, and puts its own back', async () => {
    const result = await tuned({ airProtocols: ['fast'] }, { before: ['RA6'] });
    expect(result.steps[0].settings.attenuation).toBe(8);
    expectRestored(result);
  });

  it('is left alone on a reader that does not report it', async () => {
    expect(await tuned({}, { refusing: /^(RA|R)$/ })).toMatchObject({
      error: { code: 'unsupported' },
      attenuations: [],
    });
  });
});

describe('when it cannot finish', () => {
  it.each([0, 30, 1500, 2600])('puts the reader back after a stop at %i ms', async (atMs) => {
    const result = await tuned((_, time) => {
      const stop = new AbortController();
      time.schedule(() => stop.abort(), atMs);
      return { signal: stop.signal };
    });
    expect(result).toMatchObject({ stopped: true, unrestored: [] });
    expect(result.best).toBeUndefined();
    expect(result.steps.filter(({ found }) => found !== 3)).toEqual([]);
    expectRestored(result);
  });

  it('goes on past a preset that the reader refuses', async () => {
    const result = await tuned({ attenuations: [9] }, { refusing: /^P112$/ });
    expect(result).toMatchObject({
      refused: [{ airProtocol: 'fast' }],
      best: { settings: { airProtocol: 'normal' } },
    });
    expectRestored(result);
  });

  it('says what it could not put back when the link goes', async () => {
    const { error } = await tuned((sim) => ({ onStep: (_, step) => step === 5 && sim.faults.hangUp() }));
    expect(error.message).toContain('Could not put back attenuation and airProtocol');
  });

  it.each([
    { attenuations: [20] },
    { airProtocols: ['quick'] },
    { wanted: 'ABCD' },
    { wanted: ['no'] },
    { step: 2 },
  ])('refuses %j before it sends anything', async (options) => {
    const { error, attenuations } = await tuned(options);
    expect([error.code, attenuations]).toEqual([expect.stringMatching(/^invalid-/), []]);
  });
});
