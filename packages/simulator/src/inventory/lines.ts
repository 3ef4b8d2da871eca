import type { Device } from '../firmware/device.js';
import { PC_LENGTH_SHIFT, type Chip } from '../gen2/chip.js';
import { hex } from '../hex.js';
import type { Quirks } from '../quirks.js';
import { carrierKhz, magnitudes } from './signal.js';

/** All that a tag line can say about one read. */
export interface Sighting {
  readonly chip: Chip;
  readonly antenna: number;
  readonly rssi: number;
  readonly outer: number;
  readonly inner: number;
  readonly round: number;
  readonly slot: number;
  readonly q: number;
  readonly runStartMs: number;
}

/** `mode` is the digit of `Tn`, or 0 for `T`. */
export function tagLine(sighting: Sighting, mode: number, device: Device): string {
  const { quirks, settings } = device;
  const parts = [`TAG=${pcAndEpc(sighting.chip.reply(), quirks)}`];
  const hasFields = mode === 0 ? settings.loopFields === 1 : mode % 2 === 0;
  if (hasFields) {
    const loop = mode === 0 || (mode === 6 && quirks.t6Fields === 'loop');
    const middle = loop ? loopFields(sighting) : signalFields(sighting, device);
    parts.push(String(carrierKhz(device)), middle, clock(sighting, device));
  }
  if (settings.antennaNumbers) parts.push(...antennaSuffix(sighting.antenna, quirks));
  return parts.join(' ');
}

function pcAndEpc({ pc, xpc, epc }: ReturnType<Chip['reply']>, quirks: Quirks): string {
  const countedWords = quirks.xpc.endsWith('-counted') ? xpc.length / 4 : 0;
  const printed = quirks.xpc.startsWith('printed') ? xpc : '';
  return hex(pc + (countedWords << PC_LENGTH_SHIFT), 4) + printed + epc;
}

function byte(value: number): string {
  return hex(value % 256, 2);
}

function loopFields({ outer, inner, round, slot, q }: Sighting): string {
  return `${byte(outer)} ${byte(inner)} ${byte(round)} ${byte(slot)} ${hex(q)}`;
}

function signalFields({ slot, rssi }: Sighting, { random }: Device): string {
  const [strong, weak] = magnitudes(rssi);
  const [i, q] = random.chance(0.5) ? [strong, weak] : [weak, strong];
  // Either channel may decode a reply, even the weaker.
  return `${byte(slot)} ${hex(i)} ${hex(q)} ${random.chance(0.5) ? 'I' : 'Q'}`;
}

function clock({ runStartMs }: Sighting, { quirks, nowMs, bootedAtMs }: Device): string {
  const upMs = nowMs - bootedAtMs;
  if (quirks.clock === '32-bit') return hex(Math.floor(upMs) % 2 ** 32, 8);
  const ticks = { '16-bit': upMs, 'per-run': nowMs - runStartMs, fast: 10 * upMs, frozen: 0 }[quirks.clock];
  return hex(Math.floor(ticks) % 2 ** 16, 4);
}

function antennaSuffix(antenna: number, quirks: Quirks): string[] {
  return {
    digit: [`${antenna}`],
    'two-digits': [`0${antenna}`],
    key: [`ANT=${antenna}`],
    none: [],
    unusable: [`PORT-${'ABCD'.charAt(antenna - 1)}`],
  }[quirks.antennaSuffix];
}

const WRAP = { none: Infinity, '16-bit': 2 ** 16, '8-bit': 2 ** 8 };

export function stopLine(reads: number, durationMs: number, quirks: Quirks): string {
  const count = reads % WRAP[quirks.countWrap];
  const duration = `0x${hex(Math.round(durationMs) % WRAP[quirks.durationWrap], 4)}`;
  return {
    epccount: `STOPINVENTORY ${duration} EPCCOUNT=${quirks.countRadix === 'hex' ? hex(count) : count}`,
    'count-first': `STOPINVENTORY 0x${hex(count, 4)} ${duration}`,
    equals: `STOPINVENTORY=0x${hex(count, 4)} ${duration}`,
  }[quirks.stopLine];
}
