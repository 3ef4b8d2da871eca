import { TIMEOUT_MS, type World } from './world.js';

/** Longer than a tag may be silent before presence has it depart. */
const LONG_MS = 5000;

const LINK_FAULTS: Readonly<Record<string, (world: World) => void>> = {
  'stalled link': ({ sim, dice }) => sim.faults.stall(dice.between(10, 3 * TIMEOUT_MS)),
  'stalled process': ({ time, dice }) =>
    time.stall(dice.between(10, dice.pick([3 * TIMEOUT_MS, 2 * LONG_MS]))),
  'late reply': ({ sim, dice }) => sim.faults.answerLate(dice.between(10, 4 * TIMEOUT_MS)),
  reset: ({ sim }) => sim.faults.reset(),
  silence: ({ sim }) => sim.faults.goSilent(),
  unplug: ({ sim, dice }) => {
    sim.faults.refuseOpen(dice.between(0, 300));
    sim.faults.hangUp();
    if (dice.chance(0.5)) sim.powerCycle();
  },
  'refused setting': (world) => {
    world.refusing = world.dice.pick(['RA', 'FH']);
    world.say(`refusing ${world.refusing}`);
    if (world.dice.chance(0.7)) world.sim.faults.reset();
  },
};
const LINK_FAULT_NAMES = Object.keys(LINK_FAULTS);

export function stepClock(world: World): void {
  const stepMs = world.dice.pick([1, 1, -1]) * world.dice.pick([300, LONG_MS, 3_600_000, 30 * 86_400_000]);
  world.say(`the clock steps by ${stepMs} ms`);
  world.time.stepClock(stepMs);
}

export function strikeLink(world: World, name = world.dice.pick(LINK_FAULT_NAMES)): void {
  world.say(`fault: ${name}`);
  LINK_FAULTS[name]?.(world);
}

/** Causes one of the faults that the world's level allows. */
export function strike(world: World): void {
  const { dice, sim } = world;
  if (dice.chance(0.1)) stepClock(world);
  if (world.within('none')) return;
  if (world.within('link') || dice.chance(0.3)) return strikeLink(world);

  const rates = {
    [`${dice.pick(['drop', 'flip', 'duplicate'])}ByteRate`]: dice.pick([0, 0.001, 0.01]),
    direction: world.within('replies') ? 'to-host' : 'both',
  } as const;
  world.say(`fault: noise ${JSON.stringify(rates)}`);
  sim.faults.setRates(rates);
}
