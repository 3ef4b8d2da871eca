import type { InventoryEvent, TagRead } from '@rxfid/codec';
import type { PresenceEvent } from '@rxfid/operators';

/** The usual way to track presence. */
export interface PlainRule {
  /** A tag departs when it has not been read for this long. */
  readonly timeoutMs: number;
  /** A tag is at the antenna of its strongest read within this long. A tie leaves it where it is. */
  readonly windowMs: number;
}

/** The events of the plain rule, in order of time for each tag. */
export function plainPresence(events: readonly InventoryEvent[], rule: PlainRule): PresenceEvent[] {
  const byTag = new Map<string, TagRead[]>();
  for (const event of events) {
    if (event.type !== 'read') continue;
    if (!byTag.has(event.epc)) byTag.set(event.epc, []);
    byTag.get(event.epc)!.push(event);
  }
  return [...byTag.values()].flatMap((reads) => follow(reads, rule));
}

function follow(reads: readonly TagRead[], { timeoutMs, windowMs }: PlainRule): PresenceEvent[] {
  const events: PresenceEvent[] = [];
  let recent: TagRead[] = [];
  let antenna: number | undefined;
  let first = 0;

  reads.forEach((read, index) => {
    const { epc, pc, time } = read;
    recent = [...recent.filter((earlier) => time - earlier.time < windowMs), read];
    const peak = Math.max(...recent.map(({ rssi }) => rssi!));
    const strongest = recent.filter(({ rssi }) => rssi === peak).map((best) => best.antenna);
    if (!strongest.includes(antenna)) {
      const type = antenna === undefined ? 'arrived' : 'moved';
      antenna = strongest[0];
      events.push({ type, epc, pc, time, antenna });
    }
    if ((reads[index + 1]?.time ?? Infinity) - time >= timeoutMs) {
      const visit = { firstSeen: reads[first]!.time, lastSeen: time, count: index + 1 - first };
      events.push({ type: 'departed', epc, pc, time: time + timeoutMs, antenna, ...visit });
      [recent, antenna, first] = [[], undefined, index + 1];
    }
  });
  return events;
}
