import { connect } from '@rxfid/reader';
import { createSimulator } from '@rxfid/simulator';
import { captureText, replay } from '@rxfid/transport';
import { lastValueFrom, toArray } from 'rxjs';
import { expect, it, vi } from 'vitest';
import { inventory } from '../inventory/inventory.js';
import { playCapture } from './play-capture.js';

const A = 'E2003411B801010861355058';
const B = 'BAD100000000000000000000';

const all = (events) => lastValueFrom(events.pipe(toArray()));
const play = (text, options) => playCapture(replay(text, { speed: Infinity }), options);
const epcsOf = (events) => events.filter(({ type }) => type === 'read').map(({ epc }) => epc);

async function recorded(work, simulator = createSimulator({ scene: { tags: [{ epc: A }] } })) {
  let text = '';
  const reader = await connect(simulator, { record: captureText((piece) => (text += piece)) });
  const live = await work(reader);
  await reader.close();
  return { text, live };
}

const twoRuns = async (reader) => [
  ...(await all(inventory(reader, { rounds: 3 }).events)),
  ...(await all(inventory(reader, { rounds: 2, xdata: { tid: { bank: 'tid' } } }).events)),
];

const handMade = (...records) =>
  [{ format: 'rxfid-capture', version: 1 }, ...records].map((line) => `${JSON.stringify(line)}\n`).join('');

it('gives the live events of every run, and none of what was streaming before the connection', async () => {
  const simulator = createSimulator({ scene: { tags: [{ epc: A }] } });
  simulator.run('T4');
  const { text, live } = await recorded(twoRuns, simulator);
  expect(epcsOf(live)).toHaveLength(5);
  expect(await all(play(text))).toEqual(live);
});

it('decodes an inventory that a raw command started, in its place among the runs', async () => {
  const { text } = await recorded(async (reader) => {
    await reader.send('T42');
    await all(inventory(reader, { rounds: 1 }));
  });
  const stops = (await all(play(text))).filter(({ type }) => type === 'stopped');
  expect(stops.map(({ summary }) => summary.reads)).toEqual([2, 1]);
});

it('decodes a capture that other code made, with its times', async () => {
  const text = handMade(
    { time: 100, received: `TAG=3000${A}\r\nTAG=30` },
    { time: 110, note: { door: 3 } },
    { time: 120, received: `00${B}\r\n` },
  );
  expect(await all(play(text))).toMatchObject([
    { epc: A, time: 100 },
    { epc: B, time: 120 },
    { type: 'stopped', reason: 'cut' },
  ]);
});

it('is held back until every pause is released, and loses nothing', async () => {
  const { text, live } = await recorded(twoRuns);
  const playback = play(text);
  const [first, second] = [playback.pause(), playback.pause()];
  const seen = vi.fn();
  const done = playback.forEach(seen);
  first();
  first();
  // Another playback of the same capture gets to its end meanwhile.
  await all(play(text));
  expect(seen).not.toHaveBeenCalled();
  second();
  await done;
  expect(seen.mock.calls.flat()).toEqual(live);
});

it('ends the run in progress on a signal, and plays no other', async () => {
  const { text } = await recorded(twoRuns);
  const stop = new AbortController();
  const types = [];
  await play(text, { signal: stop.signal }).forEach(({ type }) => {
    types.push(type);
    if (type === 'read') stop.abort();
  });
  expect(types).toEqual(['started', 'read', 'stopped']);
});

it('fails at a damaged line, after the events before it', async () => {
  const text = `${handMade({ time: 1, received: `TAG=3000${A}\r\n` })}nonsense\n`;
  const events = [];
  await expect(play(text).forEach((event) => events.push(event))).rejects.toMatchObject({
    code: 'bad-capture',
  });
  expect(epcsOf(events)).toEqual([A]);
});
