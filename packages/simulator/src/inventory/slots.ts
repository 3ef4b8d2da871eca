import type { Random } from '../random.js';
import type { AirTime } from './air-time.js';

const MAX_Q = 15;
/** The step of Gen2's Q algorithm. */
const Q_STEP = 0.3;
/** No tag is captured in a collision of this many under `T`, which keeps the cost of a slot bounded. */
const MAX_COLLIDING = 16;

/** A slot in which one tag was read. */
export interface Singulation<Tag> {
  readonly tag: Tag;
  readonly round: number;
  readonly slot: number;
  readonly q: number;
  /** The time spent on empty and collided slots since the previous singulation. */
  readonly wastedMs: number;
}

/** Yields singulations, and returns the time spent after the last. */
export type Slots<Tag> = Generator<Singulation<Tag>, number, void>;

/** Picks the tag that is read although several answered, if any is. Without one, no collision is ever decoded. */
export type Capture<Tag> = (answering: readonly Tag[]) => Tag | undefined;

/** One round of 2^Q slots. Tags that pick the same slot collide. */
export function* fixedQ<Tag>(
  tags: readonly Tag[],
  q: number,
  random: Random,
  air: AirTime,
  capture?: Capture<Tag>,
): Slots<Tag> {
  const slots = Array.from({ length: 2 ** q }, (): Tag[] => []);
  for (const tag of tags) slots[random.below(slots.length)]!.push(tag);
  let wastedMs = 0;
  for (const [slot, answering] of slots.entries()) {
    const tag = answering.length > 1 ? capture?.(answering) : answering[0];
    if (tag !== undefined) {
      yield { tag, round: 0, slot, q, wastedMs };
      wastedMs = 0;
    } else {
      wastedMs += answering.length === 0 ? air.emptySlotMs : air.collisionMs;
    }
  }
  return wastedMs;
}

/**
 * Rounds that raise Q after a collision and lower it after silence, until Q is 0 and nothing answers. Each slot's
 * outcome is drawn from its odds, without visiting the tags, so a slot costs the same in a crowd of any size.
 */
export function* adaptiveQ<Tag>(
  tags: readonly Tag[],
  startQ: number,
  random: Random,
  air: AirTime,
  capture?: Capture<Tag>,
): Slots<Tag> {
  const waiting = [...tags];
  let [exactQ, q, round, slot, wastedMs] = [startQ, startQ, 0, 0, 0];
  while (waiting.length > 0 || q > 0) {
    const outcome = drawSlot(waiting.length, 2 ** q - slot, random);
    const tag =
      outcome === 'single'
        ? takeAny(waiting, random)
        : outcome === 'collision' && capture
          ? takeCaptured(waiting, 2 ** q - slot, random, capture)
          : undefined;
    if (tag !== undefined) {
      yield { tag, round, slot, q, wastedMs };
      wastedMs = 0;
    } else if (outcome === 'empty') {
      wastedMs += air.emptySlotMs;
      exactQ = Math.max(0, exactQ - Q_STEP);
    } else {
      wastedMs += air.collisionMs;
      exactQ = Math.min(MAX_Q, exactQ + Q_STEP);
    }
    slot++;
    if (slot === 2 ** q || Math.round(exactQ) !== q) [q, round, slot] = [Math.round(exactQ), round + 1, 0];
  }
  return wastedMs + air.emptySlotMs;
}

function drawSlot(tags: number, slotsLeft: number, random: Random): 'empty' | 'single' | 'collision' {
  if (tags === 0) return 'empty';
  const elsewhere = 1 - 1 / slotsLeft;
  const empty = elsewhere ** tags;
  const single = (tags / slotsLeft) * elsewhere ** (tags - 1);
  const draw = random.fraction();
  if (draw < empty) return 'empty';
  return draw < empty + single ? 'single' : 'collision';
}

/** Draws the tags that collided: two, and each of the others by its chance of picking this slot. */
function takeCaptured<Tag>(
  waiting: Tag[],
  slotsLeft: number,
  random: Random,
  capture: Capture<Tag>,
): Tag | undefined {
  const answering = [takeAny(waiting, random), takeAny(waiting, random)];
  while (
    waiting.length > 0 &&
    answering.length < MAX_COLLIDING &&
    random.chance(Math.min(1, waiting.length / slotsLeft / (answering.length + 1)))
  ) {
    answering.push(takeAny(waiting, random));
  }
  const captured = answering.length < MAX_COLLIDING ? capture(answering) : undefined;
  waiting.push(...answering.filter((tag) => tag !== captured));
  return captured;
}

function takeAny<Tag>(tags: Tag[], random: Random): Tag {
  const index = random.below(tags.length);
  const taken = tags[index]!;
  tags[index] = tags.at(-1)!;
  tags.pop();
  return taken;
}
