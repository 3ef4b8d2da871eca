import type { TagRead } from '@rxfid/codec';
import { hexWord } from '../keyed/storage/hex-word.js';
import { NO_ROW } from '../keyed/storage/key-index.js';
import { isSamePlace } from '../keyed/tag-ref.js';
import { FIRST_OWN_COLUMN, type Entry, type TagTable } from '../keyed/tag-table.js';
import type { StreamClock } from '../time/stream-clock.js';
import type { PresenceSettings } from './settings.js';
import { TAG_COLUMNS, TrackedTag, type FirstRead } from './tracked-tag.js';

/** What is stored of a tag besides its row. A first read stands for a tag that has arrived. */
export type StoredTag = TrackedTag | FirstRead;

/** The signature of the reads that can give no event for this tag, or `NaN` if the row does not hold the tag. */
const USUAL_READ = FIRST_OWN_COLUMN;
const TAG = FIRST_OWN_COLUMN + 1;

/** The columns that {@link SteadyTags} needs in its table. */
export const STEADY_COLUMNS = 1 + TAG_COLUMNS;

const PC_DIGITS = 4;
const ANTENNA_MASK = 0xff;

/**
 * The fast path of `presence`, for a tag that has arrived and is read again where it is. Among 100,000 tags it is about
 * twice as fast as a `Map` of objects.
 *
 * Such a read changes only a few numbers, but among many tags each object that holds one is a cache miss. So the numbers
 * live in the tag's row of the table, and one stand-in `TrackedTag` does the sums for every tag. The tag's own object is
 * out of date until it is restored, and is let go if it can be made again. A test holds this against the plain path.
 */
export class SteadyTags {
  readonly #standIn = new TrackedTag({ epc: '', pc: '', time: 0 });

  constructor(
    private readonly table: TagTable<StoredTag>,
    private readonly clock: StreamClock,
    private readonly settings: PresenceSettings,
  ) {}

  /** Takes in a read if it is the usual one for its tag, and says whether it was. */
  tryRead(read: TagRead, key: string): boolean {
    const { table } = this;
    const row = table.rowOf(key);
    if (row === NO_ROW || table.rows.get(row, USUAL_READ) !== this.#signature(read, key)) return false;
    const tag = this.#standIn;
    const silenceMs = table.rowAgeMs(row);
    tag.load(table.rows, row, TAG);
    tag.addReadInPlace(read, silenceMs, table.turnMs(this.clock));
    tag.save(table.rows, row, TAG);
    table.renewRow(row, silenceMs, tag.timeoutMs(this.settings));
    return true;
  }

  /** A tag's own object, up to date. */
  restore({ state, row }: Entry<StoredTag>): TrackedTag {
    const { rows } = this.table;
    const tag = state instanceof TrackedTag ? state : new TrackedTag(state);
    if (tag !== state) tag.arrived = true;
    if (!Number.isNaN(rows.get(row, USUAL_READ))) tag.load(rows, row, TAG);
    return tag;
  }

  /** Takes over again, after a tag's own object has taken in a read. */
  store(entry: Entry<StoredTag>, tag: TrackedTag, read: TagRead): void {
    const { rows } = this.table;
    const signature = tag.arrived && isSamePlace(read, tag.place) ? this.#signature(read, entry.key) : NaN;
    rows.set(entry.row, USUAL_READ, signature);
    tag.save(rows, entry.row, TAG);
    entry.state = Number.isNaN(signature) ? tag : (tag.firstRead ?? tag);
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
