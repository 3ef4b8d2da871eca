import { ReaderError } from '../error.js';
import { sleep, type Scheduler } from '../scheduler.js';
import * as given from './arguments.js';
import type { TagOperations } from './engine/operation.js';
import { checkSelection } from './engine/selection.js';
import type { TakeTurn } from './engine/turn.js';
import { oneTagCalls, type TagCalls, type WholeTagCalls } from './one-tag-calls.js';
import type { ArrivalOptions, DepartureOptions, FindOptions } from './options.js';
import { Refusal } from './refusal.js';
import type { FoundTag, TagResult } from './results.js';
import { ArrivalWatch, DepartureWatch } from './wait.js';

/** Between polls. It keeps a reader that answers at once, such as an unpaced simulator, from taking a whole core. */
const POLL_PAUSE_MS = 2;

/** A reader that stays set up for tag calls. A tag with a serial that it found in the last 5 seconds is not searched for again. */
export interface HeldReader extends TagCalls, WholeTagCalls {
  /** Every tag in the field with its TID, strongest first. Tags that cannot be told apart are listed once each. */
  listTags(options?: FindOptions): Promise<FoundTag[]>;
  /** Waits for a tag, and gives the nearest. The status is `ambiguous` if none beats the others, and never `not-found`. */
  waitForTag(options?: ArrivalOptions): Promise<TagResult>;
  /** Waits until a tag has been silent, or weaker than `minRssi`, for 8 rounds in a row. */
  waitForDeparture(tag: FoundTag, options?: DepartureOptions): Promise<void>;
}

export function heldReader(
  takeTurn: TakeTurn,
  scheduler: Scheduler,
  defaultAntenna: number | undefined,
): HeldReader {
  /** A step that is not about one tag has no status to give, so it rejects where a tag call would say `unknown`. */
  const step = async <Value>(
    signal: AbortSignal | undefined,
    work: (operations: TagOperations) => Promise<Value>,
  ): Promise<Value> => (await takeTurn(signal, work).catch(rejectRefusal)).value;

  return {
    ...oneTagCalls(takeTurn, defaultAntenna),
    async listTags(options = {}) {
      const { signal, antenna = defaultAntenna } = given.checkFindOptions(options);
      return step(signal, (operations) => operations.list(antenna));
    },
    async waitForTag(options = {}) {
      const {
        signal,
        antenna = defaultAntenna,
        minRssi = 0,
        nearestByDb = 6,
        except,
      } = given.checkArrivalOptions(options);
      const watch = new ArrivalWatch({ antenna, minRssi, nearestByDb }, except);
      for (; ; await sleep(scheduler, POLL_PAUSE_MS, signal)) {
        const result = await step(signal, async (operations) => {
          const search = await watch.poll(operations.passes);
          return search && operations.run<object>(search, antenna);
        });
        if (result === undefined) options.onPoll?.(watch.lastPoll);
        if (result === undefined || result.status === 'not-found') continue;
        const strongest = result.status === 'verified' ? result.tag : result.candidates?.[0];
        if (strongest === undefined || watch.accepts(strongest, result.status === 'verified')) return result;
      }
    },
    async waitForDeparture(tag, options = {}) {
      const { epc, tid, hasSerial, antenna: heardOn = defaultAntenna } = given.checkFoundTag(tag);
      const { signal, antenna = heardOn, minRssi = 0 } = given.checkDepartureOptions(options);
      const watch = new DepartureWatch({ antenna, minRssi }, hasSerial ? { tid } : { epc, tid });
      // Silence shows nothing until the way of selecting has been seen to work.
      await step(
        signal,
        async ({ passes }) => passes.workingMethod ?? (await checkSelection(passes, antenna)),
      );
      while (!(await step(signal, ({ passes }) => watch.poll(passes))))
        await sleep(scheduler, POLL_PAUSE_MS, signal);
    },
  };
}

export function rejectRefusal(error: unknown): never {
  throw error instanceof Refusal ? new ReaderError('bad-reply', error.message, { cause: error }) : error;
}
