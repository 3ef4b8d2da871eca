import { connect } from '@rxfid/reader';
import { createSimulator, createVirtualTime } from '@rxfid/simulator';

export const APPLE = '3074257BF7194E4000001A85';
export const PEAR = '3074257BF7194E4000001A86';
export const NEW = '3034257BF468D480000007E2';
export const SECRET = '5EC12E71';
export const KILLER = 'DEADC0D1';
/** A chip model whose TID has no serial. */
export const PLAIN_TID = 'E2003411';

export const serialTid = (serial) => `E28011602000${serial.toString(16).toUpperCase().padStart(12, '0')}`;
export const stateOf = ({ memory, locks, killed }) => ({ memory, locks, killed });

/**
 * Runs a test against simulated tags on virtual time. `onCommand` may be set to see each command just before the reader
 * does, which is where a test moves a tag or breaks the link.
 */
export async function inField(tags, test, { scene, before, options, ...simulated } = {}) {
  const time = createVirtualTime();
  const sim = createSimulator({ scene: { ...scene, tags }, scheduler: time, ...simulated });
  before?.(sim);
  const bench = { sim, time, tags: sim.tags, sent: [], onCommand: undefined };
  const transport = {
    name: sim.name,
    async open(receiver, signal) {
      const connection = await sim.open(receiver, signal);
      const write = (data) => {
        const command = (typeof data === 'string' ? data : new TextDecoder().decode(data)).trim();
        bench.sent.push(command);
        bench.onCommand?.(command);
        return connection.write(data);
      };
      return { write, close: () => connection.close() };
    },
  };
  const body = async () => {
    bench.reader = await connect(transport, {
      scheduler: time,
      reconnect: { random: () => 0.5 },
      ...options,
    });
    try {
      return await test(bench);
    } finally {
      await bench.reader.close();
    }
  };
  return time.run(body(), 3_600_000);
}

/** Calls `act` once, just before the first command that matches. */
export function once(bench, pattern, act) {
  bench.onCommand = (command) => {
    if (!pattern.test(command)) return;
    bench.onCommand = undefined;
    act();
  };
}

export const ARMS = /^(XW[0-3][15]|KL1|KK1)/;

/** The settings that a call must give back. Descriptors that change tags, and triggers, stay off instead. */
export function userSettings(sim) {
  const { writeDescriptors, lock, kill, triggers, accessPassword, masks, ...rest } = sim.settings;
  void [writeDescriptors, lock, kill, triggers, accessPassword];
  // A reader need not report which flag a mask sets, and the antenna sequence matters only while it is in use.
  return {
    ...rest,
    masks: masks.map(({ target: _target, ...mask }) => mask),
    muxAntennas: rest.muxMode === 5 && rest.muxAntennas,
  };
}
