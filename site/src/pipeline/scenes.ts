import { createSimulator, scenes } from '@rxfid/simulator';
import { literal } from './literal.js';
import { live } from './live.js';
import type { Source } from './source.js';

function shipped(name: keyof typeof scenes): ReturnType<typeof live> {
  return live({
    transport: () => createSimulator({ scene: scenes[name] }),
    snippet: {
      imports: { 'rxfid/simulator': ['createSimulator', 'scenes'] },
      lines: [`const scene = scenes.${name};`, 'const transport = createSimulator({ scene });'],
    },
  });
}

const crowds = [
  { count: 1800, antenna: 1 },
  { count: 1400, antenna: 2 },
  { count: 1100, antenna: 3 },
  { count: 700, antenna: 4 },
];

/** The simulated scenes, by the values of their radio buttons. */
export const SCENES = {
  desk: {
    kind: 'scene',
    about: 'A simulated reader, with six tags lying on antenna 1. Raise the RSSI floor to keep the nearest.',
    settings: { antennas: [1], floorDb: 6, windowMs: 500 },
    ...shipped('desk'),
  },
  dockDoor: {
    kind: 'scene',
    about:
      'A simulated reader at a dock door. Pallets pass between antenna 1 inside and antenna 2 outside, and a stray tag sits on a shelf.',
    settings: { antennas: [1, 2], floorDb: 5, windowMs: 100 },
    ...shipped('dockDoor'),
  },
  pallet: {
    kind: 'scene',
    about:
      'A simulated reader in front of a pallet of 240 cases. The inventory fits itself to the crowd, and finds the weak tags last.',
    settings: { antennas: [1], windowMs: 500 },
    ...shipped('pallet'),
  },
  warehouse: {
    kind: 'scene',
    about:
      'A simulated stock count of 5,000 tags. It uses inventory mode T, which is the quickest way to count but reports no RSSI.',
    settings: { antennas: [1, 2, 3, 4], windowMs: 2000 },
    lacksRssi: true,
    departAfterMs: 60_000,
    ...live({
      transport: () => createSimulator({ scene: { crowds } }),
      snippet: {
        imports: { 'rxfid/simulator': ['createSimulator'] },
        lines: [
          'const crowds = [',
          ...crowds.map((crowd) => `  ${literal(crowd)},`),
          '];',
          'const transport = createSimulator({ scene: { crowds } });',
        ],
      },
      profile: { q: 8, airProtocol: 'fast' },
      mode: 'T',
    }),
  },
} satisfies Record<string, Source>;
