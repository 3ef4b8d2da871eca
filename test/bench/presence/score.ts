import type { PresenceEvent } from '@rxfid/operators';
import type { Stay } from './scenes.js';

/** How a rule's events compare with the truth, summed over any number of tags. */
export class Score {
  /** Departures of a tag that was still there. */
  falseDepartures = 0;
  /** Every move but the first to the right antenna after a real move. */
  falseMoves = 0;
  /** Real moves after which the tag was never reported at its new antenna. Each counts with its whole leg's delay. */
  missedMoves = 0;
  readonly arrivalDelaysMs: number[] = [];
  readonly moveDelaysMs: number[] = [];
  readonly departureDelaysMs: number[] = [];
  presentMs = 0;
  /** Time in which a present tag was reported at its real antenna. */
  rightMs = 0;

  get falseEvents(): number {
    return this.falseDepartures + this.falseMoves;
  }

  /** Takes in the events of one scene. */
  add(stays: readonly Stay[], events: readonly PresenceEvent[]): this {
    for (const stay of stays) {
      this.#addTag(
        stay,
        events.filter(({ epc }) => epc === stay.epc),
      );
    }
    return this;
  }

  #addTag({ legs, departMs }: Stay, events: readonly PresenceEvent[]): void {
    const arriveMs = legs[0]!.atMs;
    this.presentMs += departMs - arriveMs;
    this.arrivalDelaysMs.push((events[0]?.time ?? departMs) - arriveMs);
    this.falseMoves += events.filter(({ type }) => type === 'moved').length;

    for (const { type, time } of events) {
      if (type !== 'departed') continue;
      if (time < departMs) this.falseDepartures += 1;
      else this.departureDelaysMs.push(time - departMs);
    }
    legs.forEach(({ atMs, antenna }, index) => {
      const endMs = legs[index + 1]?.atMs ?? departMs;
      const spells = spellsAt(antenna, events).filter(
        (spell) => spell.endMs > atMs && spell.event.time < endMs,
      );
      for (const spell of spells)
        this.rightMs += Math.min(spell.endMs, endMs) - Math.max(spell.event.time, atMs);
      if (index > 0) this.#addMove(atMs, endMs, spells[0]?.event);
    });
  }

  #addMove(atMs: number, endMs: number, report: PresenceEvent | undefined): void {
    this.moveDelaysMs.push(Math.max((report?.time ?? endMs) - atMs, 0));
    if (report === undefined) this.missedMoves += 1;
    else if (report.type === 'moved' && report.time >= atMs) this.falseMoves -= 1;
  }
}

/** The stretches of time in which a tag was reported at an antenna, each with the event that began it. */
function spellsAt(
  antenna: number,
  events: readonly PresenceEvent[],
): { event: PresenceEvent; endMs: number }[] {
  return events
    .map((event, index) => ({ event, endMs: events[index + 1]?.time ?? Infinity }))
    .filter(({ event }) => event.type !== 'departed' && event.antenna === antenna);
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
