import { epcisMapper, epcisWriter, Gs1Error, type EpcisWriter } from '@rxfid/gs1';
import { UsageError } from '../../failure.js';
import { flagName } from '../flags/conflicts.js';
import type { StreamFlags } from '../flags/stream-flags.js';
import type { StreamEvent } from '../pipeline.js';

/** Turns events into the text of one format. */
export interface Printer {
  /** Called once nothing more can be refused. */
  readonly start?: () => void;
  readonly text: (event: StreamEvent) => string;
  /** What must follow the last event. */
  readonly end: () => string;
}

export const silentPrinter: Printer = { text: () => '', end: () => '' };

export const ndjsonPrinter: Printer = { text: (event) => `${JSON.stringify(event)}\n`, end: () => '' };

/** One document, dated by its first event, so that a replay gives the same text. */
export function epcisPrinter(flags: StreamFlags, reader: string): Printer {
  const toObjectEvents = mapperFor(flags);
  let writer: EpcisWriter | undefined;

  function open(creationTime: number): string {
    if (writer) return '';
    writer = epcisWriter({ creationTime });
    return writer.head();
  }

  return {
    text(event) {
      const head = open(event.time);
      if (event.type !== 'arrived' && event.type !== 'moved' && event.type !== 'departed') return head;
      const lines = toObjectEvents({ reader, ...event }).map((objectEvent) => writer?.event(objectEvent));
      return head + lines.join('');
    },
    end: () => open(Date.now()) + (writer?.tail() ?? ''),
  };
}

function mapperFor({
  readPoint,
  bizLocation,
  bizStep,
  timeZone,
}: StreamFlags): ReturnType<typeof epcisMapper> {
  try {
    const steps = bizStep === undefined ? undefined : { arrived: bizStep, moved: bizStep };
    return epcisMapper({ readPoint, bizLocation, bizStep: steps, timeZone });
  } catch (cause) {
    if (!(cause instanceof Gs1Error)) throw cause;
    const message = cause.message.replace(/^The EPCIS option (\w+)\S*/, (_all, name: string) =>
      flagName(name),
    );
    throw new UsageError(message, { cause });
  }
}
