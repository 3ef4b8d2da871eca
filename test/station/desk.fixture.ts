import { connect } from '@rxfid/reader';
import { createSimulator, createVirtualTime } from '@rxfid/simulator';
import { encodeTags, memoryJournal } from '@rxfid/station';

export const BLANK = 'E2003411B802011029356733';
export const EPCS = ['3074257BF7194E4000000001', '3074257BF7194E4000000002'];
export const PLAIN = EPCS.map((epc, index) => ({ row: index + 2, epc }));
export const FULL = PLAIN.map((job, index) => ({
  ...job,
  user: `CAFE000${index}`,
  password: '1234ABCD',
  lock: ['epc', 'user'],
}));

/** The TID that the simulator gives the tag at this place in its scene. */
export const tidOf = (index) => `E280116020000000${String(index + 1).padStart(8, '0')}`;

/**
 * A desk on which one tag lies at a time, and an operator who swaps it for the next when told to. On a tray, they all
 * lie there until the station has nothing more to do.
 */
export function desk(tags, jobs, stationOptions = {}, simulatorOptions = {}) {
  const time = createVirtualTime();
  const scene = { tags: tags.map((tag) => ({ epc: BLANK, userWords: 2, rssi: 22, ...tag })) };
  const sim = createSimulator({ scene, scheduler: time, ...simulatorOptions });
  const self = { sim, time, tags: sim.tags, journal: memoryJournal(), events: [], onStep: () => undefined };
  self.epcs = () => sim.tags.map(({ epc }) => epc);
  self.eventsOf = (wanted) => self.events.filter(({ type }) => type === wanted);

  let presented = 0;
  self.present = (index) => {
    presented = index % tags.length;
    sim.tags.forEach((tag, at) =>
      at === presented ? tag.moveTo({ rssi: scene.tags[at].rssi }) : tag.leave(),
    );
  };
  if (!stationOptions.tray) self.present(0);

  /** Twins with no serial can be told apart only by the moment in which neither is there. */
  const swap = (index) => {
    if (!stationOptions.allowNoSerial) return self.present(index);
    self.present(-1);
    time.schedule(() => self.present(index), 400);
  };

  /**
   * Runs a station until it ends. `onStep` is called before each command, and before and after each entry. It may call
   * `kill`, after which nothing more reaches the reader or the journal.
   */
  self.run = async () => {
    const stop = new AbortController();
    let isKilled = false;
    const kill = () => {
      isKilled = true;
      stop.abort();
      sim.faults.hangUp();
    };
    const survives = (step) => {
      if (!isKilled) self.onStep(step, kill);
      return !isKilled;
    };
    const open = async (receiver) => {
      if (isKilled) throw new Error('The process is gone.');
      const connection = await sim.open(receiver);
      const write = (bytes) => void (survives(new TextDecoder().decode(bytes)) && connection.write(bytes));
      return { write, close: () => connection.close() };
    };
    const append = async (entry) => {
      if (survives(`before ${entry.type}`)) await self.journal.append(entry);
      if (!survives(`after ${entry.type}`)) throw new Error('The process is gone.');
    };
    const operate = (event) => {
      if (isKilled) return;
      if (self.events.push(event) >= 40 + 4 * tags.length) stop.abort();
      const isFinishedWith = event.type === 'skipped' || event.willRetry === false || event.hearsWeakTag;
      if (stationOptions.allowNoSerial && event.begunOnTid && self.eventsOf('skipped').length >= tags.length)
        stop.abort();
      if (stationOptions.tray && event.type === 'waiting') stop.abort();
      else if (!stationOptions.tray && isFinishedWith) swap(presented + 1);
    };
    const work = async () => {
      const reader = await connect({ name: 'sim', open }, { scheduler: time });
      const options = {
        journal: { load: self.journal.load, append },
        signal: stop.signal,
        ...stationOptions,
      };
      await encodeTags(reader, jobs, options)
        .forEach(operate)
        .finally(() => reader.close());
    };
    await time.run(work(), 120_000).catch((error) => {
      if (!isKilled) throw error;
    });
    return { isKilled };
  };
  return self;
}
