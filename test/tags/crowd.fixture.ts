// Makes a call in a crowded field, and checks what must hold afterwards.
import { expect } from 'vitest';
import { fieldOf } from './crowd-cases.fixture.js';
import { inField, KILLER, SECRET, serialTid, stateOf, userSettings } from './field.fixture.js';

/** The PC's user memory bit, which some chips work out by themselves. */
const USER_BIT = 0x0400;

const rawUri = (epc) => epc && `urn:epc:raw:${epc.length * 4}.x${epc}`;

function makeCall(reader, target, { name, ...given }, { isPasswordRight, password = '00000000' }, signal) {
  const options = { signal, password: isPasswordRight ? password : '0BAD0BAD' };
  const { blockWrite, wordAddress, data, contents } = given;
  if (name === 'commissionTag')
    return reader.commissionTag(
      target,
      { ...contents, epc: rawUri(contents.epc) },
      { ...options, blockWrite, confirm: true },
    );
  if (name === 'writeEpc')
    return reader.writeEpc(target, rawUri(given.epc), {
      ...options,
      blockWrite,
    });
  if (name === 'writeTag')
    return reader.writeTag(target, { bank: 'user', wordAddress, data }, { ...options, blockWrite });
  if (name === 'setTagPasswords') return reader.setTagPasswords(target, given, options);
  if (name === 'lockTag') return reader.lockTag(target, given.areas, { ...options, confirm: true });
  if (name === 'readTag') return reader.readTag(target, { bank: 'user', words: given.words }, options);
  return reader.killTag(target, isPasswordRight ? KILLER : '0BAD0BAD', { signal, confirm: true });
}

/** Checks the whole tag, so that a change beside the one that was asked for fails too. */
function expectDone(tag, before, { name, ...given }, result, { chip, fastId, sensorWords }) {
  const expected = structuredClone(before);
  const { memory } = expected;
  const splice = (hex, word, data) => hex.slice(0, word * 4) + data + hex.slice(word * 4 + data.length);
  if (name === 'readTag') expect(result.data).toBe(memory.user.slice(0, given.words * 4));
  const { epc = given.epc, user = given.data, passwords = given, lock = given.areas } = given.contents ?? {};
  if (user) memory.user = splice(memory.user, given.wordAddress ?? 0, user);
  if (passwords.kill) memory.reserved = splice(memory.reserved, 0, passwords.kill);
  if (passwords.access) memory.reserved = splice(memory.reserved, 2, passwords.access);
  if (name === 'killTag') expected.killed = true;
  if (epc) {
    expect(tag.epc).toBe(epc);
    if (!sensorWords) expect(result.tag.epc).toBe(fastId ? epc + result.tag.tid : epc);
    memory.epc = splice(memory.epc, 2, epc);
  }
  if (epc || (user && chip === 'higgs-3')) {
    expect(parseInt(tag.pc, 16) & ~USER_BIT).toBe((tag.epc.length / 4) << 11);
    memory.epc = splice(memory.epc, 0, tag.memory.epc.slice(0, 8));
  }
  if (lock) {
    for (const [area, state] of Object.entries(lock))
      expect(tag.locks[area]).toMatch(new RegExp(`^(permanently-)?${state}$`));
    expected.locks = {
      ...before.locks,
      ...Object.fromEntries(Object.keys(lock).map((area) => [area, tag.locks[area]])),
    };
  }
  // This chip's one Lock command names every area, even the user memory that it lacks.
  if (chip === 'monza-r6') expected.locks.user = tag.locks.user;
  expect(stateOf(tag)).toEqual(expected);
}

/** Runs one case, and gives its status. */
export function runCrowdedCase(given) {
  const { seed, air, leftovers, upset, call, flipByteRate } = given;
  const quirks = { ...given.quirks, ...given.capture, ...given.slMasks };
  const field = fieldOf(given);
  const { epc, tid } = field[0];
  const target = { epc, both: { epc, tid }, tid: { tid }, nearest: { nearestByDb: 6 } }[given.by];

  const test = async (bench) => {
    const { reader, sim, time, sent } = bench;
    const sentBefore = sent.length;
    sim.run(...leftovers);
    const before = new Map(sim.tags.map((tag) => [tag, stateOf(tag)]));
    const [meant] = sim.tags;
    const settings = userSettings(sim);
    const abort = new AbortController();
    const upsets = {
      abort: () => abort.abort(),
      hangUp: () => sim.faults.hangUp(),
      reset: () => sim.powerCycle(),
      targetLeaves: () => meant.leave(),
      twinArrives() {
        const twin = sim.addTag({ ...field[0], tid: serialTid(99), rssi: 15 });
        before.set(twin, stateOf(twin));
      },
    };
    // A target that leaves before it is found makes another tag the right answer, so it stays until something is armed.
    let commands = 0;
    let hasArmed = false;
    let isUpset = false;
    bench.onCommand = (command) => {
      hasArmed ||= /^(XW0[15]|KL1|KK1)/.test(command);
      if (!upset || isUpset || ++commands < upset.atCommand || (upset.kind === 'targetLeaves' && !hasArmed))
        return;
      isUpset = true;
      queueMicrotask(upsets[upset.kind]);
    };

    sim.faults.setRates({ flipByteRate });
    const passwords = { isPasswordRight: given.isPasswordRight, password: field[0].accessPassword };
    const inHold = async (held) => {
      const found = await held.findTag(target, { signal: abort.signal });
      return found.status === 'verified' ? makeCall(held, found.tag, call, passwords, abort.signal) : found;
    };
    const calling = given.isHeld
      ? reader.hold(inHold)
      : makeCall(reader, target, call, passwords, abort.signal);
    const result = await calling.catch((error) => {
      if (error.name !== 'ReaderError') throw error;
      return { status: 'rejected', message: error.message, code: error.code };
    });
    bench.onCommand = undefined;
    sim.faults.setRates({});
    const wasAnythingSent = sent.length > sentBefore;
    if (flipByteRate > 0 || (isUpset && upset.kind === 'hangUp')) await time.advance(10_000);

    for (const [tag, state] of before) if (tag !== meant) expect(stateOf(tag), 'a bystander').toEqual(state);
    if (result.status === 'verified') expectDone(meant, before.get(meant), call, result, field[0]);
    if (
      result.isUnchanged ||
      ['rejected', 'not-found', 'ambiguous', 'wrong-password', 'out-of-range'].includes(result.status)
    )
      expect(stateOf(meant), 'a refusal changes nothing').toEqual(before.get(meant));
    expect(JSON.stringify(result)).not.toMatch(new RegExp(`${SECRET}|${KILLER}|0BAD0BAD`));

    // A lock that needs a password, and is given none, is refused before the reader hears of it.
    if (result.code === 'invalid-argument' && !wasAnythingSent) return 'invalid';
    expect(sim.armed).toEqual([]);
    expect(sim.settings.accessPassword).toBe('00000000');
    const canBeKnown =
      flipByteRate === 0 &&
      !(isUpset && upset.kind === 'reset') &&
      !quirks.antennaQueries &&
      !quirks.muxMode0;
    if (canBeKnown) expect(userSettings(sim)).toEqual(settings);
    return result.status;
  };
  return inField(field, test, { seed, quirks, scene: air });
}
