import { TOTALS_INTERVAL_MS, type Totals } from '../wire/payloads.js';
import { MAX_READERS } from './outages.js';

/** What has arrived from one run of one publisher. */
interface Received {
  /** Absent if only a last will has come, which does not name the run. */
  readonly run: string | undefined;
  /** The last sequence number of each type. A type is absent until it is known where this subscriber came in. */
  readonly last: Map<string, number>;
  /** The totals of a status, until they have been compared with what arrived. */
  totals?: Totals;
  /** A retained status that was the first word from this publisher, and when it came. It may be a little out of date. */
  firstStatus?: { readonly totals: Totals; readonly at: number };
}

/**
 * Counts the events that a broker dropped. A publisher numbers the events of each type, so a loss shows as a jump. Its status
 * has the totals, which show a loss that no later event follows.
 */
export class Losses {
  private readonly publishers = new Map<string, Received>();
  /** Whether the statuses of all who were there before this subscriber have had time to arrive. */
  private knowsEarlierPublishers = false;

  constructor(
    private readonly types: readonly string[],
    private readonly now: () => number,
    private readonly report: (publisher: string, type: string, lost: number) => void,
  ) {}

  get publisherCount(): number {
    return this.publishers.size;
  }

  event(publisher: string, run: string, type: string, sequence: number): void {
    const received = this.receivedFrom(publisher, run, this.knowsEarlierPublishers);
    // Whatever the status counted was sent before this event, so it has arrived by now or never will.
    if (received.totals && sequence > (received.totals[type] ?? 0)) this.compareTotals(publisher, received);
    this.advance(publisher, received, type, sequence - 1);
    received.last.set(type, Math.max(sequence, received.last.get(type) ?? 0));
  }

  status(publisher: string, run: string, totals: Totals, isRetained: boolean): void {
    const isFirst = this.publishers.get(publisher)?.run === undefined;
    const received = this.receivedFrom(publisher, run, this.knowsEarlierPublishers && isRetained);
    if (isFirst && isRetained) received.firstStatus = { totals, at: this.now() };
    else if (!isRetained) this.startFrom(received, totals);
    received.totals = totals;
  }

  lastWill(publisher: string): void {
    if (!this.publishers.has(publisher)) this.receivedFrom(publisher, undefined, false);
  }

  brokerLeft(): void {
    this.knowsEarlierPublishers = true;
  }

  /** Compares every status with what arrived. A broker may let a status overtake events, so call this when it is quiet. */
  settle(): void {
    this.knowsEarlierPublishers = true;
    for (const [publisher, received] of this.publishers) this.compareTotals(publisher, received);
  }

  /** `isNewcomer` says that a publisher that is not known must have started after this subscriber did. */
  private receivedFrom(publisher: string, run: string | undefined, isNewcomer: boolean): Received {
    const known = this.publishers.get(publisher);
    if (known && known.run === run) {
      // A publisher with news would have updated its status by now, so the retained one was up to date.
      const { firstStatus } = known;
      if (firstStatus && this.now() - firstStatus.at > 2 * TOTALS_INTERVAL_MS)
        this.startFrom(known, firstStatus.totals);
      return known;
    }

    const received: Received = { run, last: new Map() };
    if (known) this.compareTotals(publisher, known);
    // All of a run that began while this subscriber was listening is expected.
    if (known ? known.run !== undefined : isNewcomer) this.startFrom(received, {});
    this.publishers.delete(publisher);
    this.publishers.set(publisher, received);
    if (this.publishers.size > MAX_READERS) this.publishers.delete(this.publishers.keys().next().value!);
    return received;
  }

  /** What was sent before the subscriber came is no loss. */
  private startFrom(received: Received, totals: Totals): void {
    received.firstStatus = undefined;
    for (const type of this.types) if (!received.last.has(type)) received.last.set(type, totals[type] ?? 0);
  }

  private compareTotals(publisher: string, received: Received): void {
    const { totals } = received;
    received.totals = undefined;
    if (totals) for (const type of this.types) this.advance(publisher, received, type, totals[type] ?? 0);
  }

  private advance(publisher: string, { last }: Received, type: string, sequence: number): void {
    const lost = sequence - (last.get(type) ?? sequence);
    if (lost <= 0) return;
    last.set(type, sequence);
    this.report(publisher, type, lost);
  }
}
