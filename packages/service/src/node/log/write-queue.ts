import type { ArrivedEvent, DepartedEvent, MovedEvent, PresenceEvent } from '@rxfid/operators';
import { isPresenceEvent, keyOf } from '../../log/presence-events.js';
import { toEntry, type Entry } from './entry.js';

/** However few they are, the waiting events may hold no more text than this. */
const MAX_CHARACTERS = 32 * 2 ** 20;

/** What a tag's dropped events amount to: that it left where it was, and that it is now somewhere. */
interface NetChange {
  readonly departure?: DepartedEvent;
  readonly placement?: ArrivedEvent | MovedEvent;
}

/**
 * Events that wait to be written. Once it is full, it drops and counts new events until it has been emptied. It still
 * keeps each tag's net change, so that the stored arrivals and departures go on alternating, and end in the truth.
 */
export class WriteQueue {
  private readonly entries: Entry[] = [];
  private textLength = 0;
  private overflow = 0;
  private readonly netChanges = new Map<string, NetChange>();

  constructor(private readonly capacity: number) {}

  get length(): number {
    return this.entries.length;
  }

  get characters(): number {
    return this.textLength;
  }

  /** How many events came after it was full. */
  get overflowed(): number {
    return this.overflow;
  }

  add(entry: Entry): void {
    if (this.overflow === 0 && this.length < this.capacity && this.textLength < MAX_CHARACTERS) {
      return this.push(entry);
    }
    this.overflow += 1;
    if (isPresenceEvent(entry.event)) this.noteChange(entry.event);
  }

  peek(count: number): readonly Entry[] {
    return this.entries.slice(0, count);
  }

  remove(count: number): void {
    for (const { json } of this.entries.splice(0, count)) this.textLength -= json.length;
  }

  /** Queues the net changes, and says how many events are lost for good. */
  endOverflow(): number {
    const kept = [...this.netChanges.values()]
      .flatMap(({ departure, placement }) => [departure, placement])
      .filter((event) => event !== undefined)
      .sort((one, other) => one.time - other.time);
    // Times can run backwards, so the order of one tag's two events is set apart from them.
    for (const event of kept) if (event.type === 'departed') this.push(toEntry(event));
    for (const event of kept) if (event.type !== 'departed') this.push(toEntry(event));
    const lost = this.overflow - kept.length;
    this.overflow = 0;
    this.netChanges.clear();
    return lost;
  }

  /** Adds an event whatever the capacity. */
  push(entry: Entry): void {
    this.entries.push(entry);
    this.textLength += entry.json.length;
  }

  private noteChange(event: PresenceEvent): void {
    const key = keyOf(event);
    const { departure, placement } = this.netChanges.get(key) ?? {};
    if (event.type !== 'departed') {
      this.netChanges.set(key, { departure, placement: combine(placement, event) });
    } else if (placement?.type !== 'arrived') {
      this.netChanges.set(key, { departure: event });
    } else if (departure) {
      this.netChanges.set(key, { departure });
    } else {
      this.netChanges.delete(key);
    }
  }
}

/** An arrival and a move are an arrival at the new place. Two moves are one, from the first place to the last. */
function combine(
  earlier: NetChange['placement'],
  later: ArrivedEvent | MovedEvent,
): ArrivedEvent | MovedEvent {
  if (earlier === undefined || later.type === 'arrived') return later;
  const { fromAntenna, fromReader, ...place } = later;
  if (earlier.type === 'arrived') return { ...place, type: 'arrived', time: earlier.time };
  return { ...place, fromAntenna: earlier.fromAntenna, fromReader: earlier.fromReader };
}
