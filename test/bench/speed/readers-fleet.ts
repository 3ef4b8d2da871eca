// The simulators of the many-readers case. They run in a process of their own, and answer each message with their count.
import { createSimulator } from '@rxfid/simulator';
import { serveTcp } from '@rxfid/simulator/node';
import { Flood } from './flood.js';
import { Traffic } from './traffic.js';

const LINES_PER_SECOND = 209;
const TAGS_PER_READER = 20;
/** One core cannot write 209,000 packets a second. Fewer packets make bare sockets cheaper, and so the goal harder. */
const PACKET_MS = 25;

const traffic = new Traffic();
let linesSent = 0;

async function serve(index: number): Promise<number> {
  const tagAt = (line: number): number => index * TAGS_PER_READER + (line % TAGS_PER_READER);
  const lines = Array.from({ length: 10 * TAGS_PER_READER }, (_, line) => traffic.line(tagAt(line), line));
  const flood = new Flood(createSimulator({ scene: {} }));
  let next = 0;

  const sendWhatIsDue = (): void => {
    const due = Math.floor((performance.now() * LINES_PER_SECOND) / 1000);
    // An inventory stops now and then to check its field. The lines of that time follow it, so that the rate holds.
    if (due - next > LINES_PER_SECOND) next = due;
    if (!flood.isStreaming) return;
    const packet = Array.from({ length: due - next }, (_, line) => lines[(next + line) % lines.length]!);
    next = due;
    linesSent += packet.length;
    if (packet.length > 0) flood.send(packet);
  };
  setTimeout(() => setInterval(sendWhatIsDue, PACKET_MS), index % PACKET_MS);

  const { address } = await serveTcp(Object.assign(createSimulator(), { open: flood.open.bind(flood) }));
  return Number(new URL(address).port);
}

process.send?.(
  await Promise.all(Array.from({ length: Number(process.argv[2]) }, (_, index) => serve(index))),
);
process.on('message', () => process.send?.(linesSent));
process.on('disconnect', () => process.exit());
