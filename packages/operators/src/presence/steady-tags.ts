import type { TagRead } from '@rxfid/codec';
import { hexWord } from '../keyed/hex-word.js';
import type { StreamClock } from '../keyed/stream-clock.js';
import { FIRST_OWN_COLUMN } from '../keyed/tag-table.js';
import type { Entry, TagTable } from '../keyed/tag-table.js';
import type { PresenceSettings } from './settings.js';
import { Visit, VISIT_COLUMNS } from './visit.js';
import type { Opening } from './visit.js';

/** What is kept of a tag besides its row. An opening stands for a tag that has arrived. */
export type Kept = Visit | Opening;

/** The signature of the reads that can give no event for this tag, or `NaN`. */
const USUAL_READ = FIRST_OWN_COLUMN;
const VISIT = FIRST_OWN_COLUMN + 1;

/** The columns that {@link SteadyTags} needs in its table. */
export const STEADY_COLUMNS = 1 + VISIT_COLUMNS;

const PC_DIGITS = 4;
const ANTENNA_MASK = 0xff;

/**
 * The fast path of `presence`, for a tag that has arrived and is read again where it is.
 *
 * Such a read changes only a few numbers, but among many tags each object that holds one is a cache miss. So
 * the numbers live in the tag's row of the table, and one stand-in `Visit` does the sums for every tag. The
 * tag's own `Visit` is out of date until it is restored, and is let go if it can be made again. A test holds
 * this against plain visits.
 */
export class SteadyTags {
  readonly #standIn = new Visit({ epc: '', pc: '', time: 0 });

  constructor(
    private readonly table: TagTable<Kept>,
    private readonly clock: StreamClock,
    private readonly settings: PresenceSettings,
  ) {}

  /** Takes in a read if it is the usual one for the tag in this row, and says whether it was. */
  hear(row: number, read: TagRead, key: string): boolean {
    const { table } = this;
    if (table.rows.get(row, USUAL_READ) !== this.#signature(read, key)) return false;
    const visit = this.#standIn;
    visit.load(table.rows, row, VISIT);
    visit.hearInPlace(read, table.rowAgeMs(row));
    visit.save(table.rows, row, VISIT);
    table.renewRow(row, visit.patienceMs(this.settings));
    return true;
  }

  /** A tag's own visit, up to date. */
  restore({ state, row }: Entry<Kept>): Visit {
    const visit = state instanceof Visit ? state : new Visit(state);
    if (visit !== state) visit.arrived = true;
    visit.load(this.table.rows, row, VISIT);
    return visit;
  }

  /** Takes over again, after a tag's own visit has heard a read. */
  keep(entry: Entry<Kept>, visit: Visit, read: TagRead): void {
    const { rows } = this.table;
    const signature = visit.arrived && visit.isAt(read) ? this.#signature(read, entry.key) : NaN;
    rows.set(entry.row, USUAL_READ, signature);
    visit.save(rows, entry.row, VISIT);
    entry.state = Number.isNaN(signature) ? visit : (visit.opening ?? visit);
  }

  /** A read's reader, antenna and PC word as one number. `NaN`, which equals nothing, if more could differ. */
  #signature({ epc, pc, antenna }: TagRead, key: string): number {
    const pcWord = pc?.length === PC_DIGITS ? hexWord(pc, 0) : -1;
    const antennaFits = antenna === undefined || antenna === (antenna & ANTENNA_MASK);
    if (key !== epc || pcWord < 0 || !antennaFits) return NaN;
    const place = this.clock.reader.id * (ANTENNA_MASK + 2) + (antenna ?? -1) + 1;
    return place * 0x10000 + pcWord;
  }
}
