import { splitIdentity } from '../gen2/pc.js';
import { rssi } from '../gen2/rssi.js';
import type { DiscardReason, TagFrame } from './frame.js';

type Details = Omit<TagFrame, 'type' | 'epc' | 'pc'>;

const FREQUENCY = String.raw`(\d{6})`;
const COUNTER = '([0-9A-F]{1,4})';
const NIBBLE = '0?([0-9A-F])';
const CLOCK = '([0-9A-F]{4,8})';
const SUFFIX = '(?: (.+))?';

// The channel letter tells the two layouts apart. The command and the number of fields do not.
const SIGNAL_LAYOUT = new RegExp(`^${FREQUENCY} ${COUNTER} ${NIBBLE} ${NIBBLE} ([IQ]) ${CLOCK}${SUFFIX}$`);
const LOOP_LAYOUT = new RegExp(
  `^${FREQUENCY} ${COUNTER} ${COUNTER} ${COUNTER} ${COUNTER} ${NIBBLE} ${CLOCK}${SUFFIX}$`,
);

// The manual never shows how the antenna is spelt.
const ANTENNA = /^(?:A(?:NT(?:ENNA)?)?[=: ]?)?0?([1-4])$/;

/** Reads what follows `TAG=`, or says what is wrong with it. */
export function parseTagLine(body: string): TagFrame | DiscardReason {
  const [hex = '', ...fields] = body.toUpperCase().split(/ +/);
  if (!/^[0-9A-F]+$/.test(hex)) return 'malformed';
  const identity = splitIdentity(hex);
  if (identity === undefined) return 'length-mismatch';
  const details = parseDetails(fields.join(' '));
  return typeof details === 'string' ? details : { type: 'tag', ...identity, ...details };
}

function parseDetails(text: string): Details | DiscardReason {
  const signal = SIGNAL_LAYOUT.exec(text);
  if (signal) {
    const [i, q] = [hexAt(signal, 3), hexAt(signal, 4)];
    const details = {
      rssi: rssi(i, q),
      i,
      q,
      channel: signal[5] as 'I' | 'Q',
      frequencyKhz: Number(signal[1]),
      slot: hexAt(signal, 2),
      clock: hexAt(signal, 6),
    };
    return withAntenna(details, signal[7]);
  }

  const loop = LOOP_LAYOUT.exec(text);
  if (loop) {
    const details = {
      frequencyKhz: Number(loop[1]),
      slot: hexAt(loop, 5),
      loop: { outer: hexAt(loop, 2), inner: hexAt(loop, 3), round: hexAt(loop, 4), q: hexAt(loop, 6) },
      clock: hexAt(loop, 7),
    };
    return withAntenna(details, loop[8]);
  }

  return /^\d{4}/.test(text) ? 'malformed' : withAntenna({}, text || undefined);
}

function withAntenna(details: Details, suffix: string | undefined): Details | DiscardReason {
  if (suffix === undefined) return details;
  const antenna = ANTENNA.exec(suffix);
  if (antenna) return { ...details, antenna: Number(antenna[1]) };
  // Anything much longer than a label is the rest of another line.
  return suffix.length <= 16 ? 'bad-antenna' : 'malformed';
}

function hexAt(match: RegExpExecArray, group: number): number {
  return parseInt(match[group] ?? '', 16);
}
