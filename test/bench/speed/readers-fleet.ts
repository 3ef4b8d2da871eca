// The simulators of the many-readers case. They run in a process of their own, and answer each message with their count.
import { createSimulator, type Scheduler } from '@rxfid/simulator';
import { serveTcp } from '@rxfid/simulator/node';

const count = Number(process.argv[2]);
/** One process cannot write each line of 1,000 readers by itself, so each reader's output goes out in packets this far apart. */
const PACKET_MS = 25;

function packetClock(phaseMs: number): Scheduler {
  return {
    now: () => Math.floor((performance.now() - phaseMs) / PACKET_MS) * PACKET_MS,
    schedule(work, delayMs) {
      const sincePacketMs = (performance.now() - phaseMs + PACKET_MS) % PACKET_MS;
      const timer = setTimeout(
        work,
        Math.max(1, Math.ceil(delayMs / PACKET_MS)) * PACKET_MS - sincePacketMs + 1,
      );
      return { unsubscribe: () => clearTimeout(timer) };
    },
  };
}

const simulators = Array.from({ length: count }, (_, index) => {
  const scene = {
    noiseDb: 1,
    crowds: [{ count: 12, epc: `3074257BF7194E40${index.toString(16).padStart(4, '0')}0000` }],
  };
  const simulator = createSimulator({
    scene,
    seed: index,
    paced: true,
    scheduler: packetClock(index % PACKET_MS),
  });
  // With the fastest air protocol, the link's 115200 baud is what limits the rate.
  simulator.run('P004', 'IQ6');
  return simulator;
});
const servers = await Promise.all(simulators.map((simulator) => serveTcp(simulator)));

process.send?.(servers.map(({ address }) => Number(new URL(address).port)));
process.on('message', () => process.send?.(simulators.reduce((sum, { readsSent }) => sum + readsSent, 0)));
process.on('disconnect', () => process.exit());
