import { describeTagError } from '../gen2/tag-errors.js';
import type { XdataResult } from '../inventory/tag-read.js';
import type { DiscardedFrame, DiscardReason, FieldsFrame, Frame, StopFrame } from './frame.js';
import { excerpt } from './printable.js';
import { parseTagLine } from './tag-line.js';

const FAILURE_WORDS = /UNKNOWN|ERROR|FAIL|INVALID/i;

export function discard(reason: DiscardReason, line: string): DiscardedFrame {
  return { type: 'discarded', reason, text: excerpt(line) };
}

/** Reads one line, given without its line end. A blank line gives nothing. */
export function parseLine(raw: string): Frame | undefined {
  if (/[^ -~\t]/.test(raw)) return discard('not-text', raw);
  const line = raw.replaceAll('\t', ' ').trim();
  if (line === '') return undefined;
  if (line === 'STARTINVENTORY') return { type: 'start' };
  if (line === 'NOTAG') return { type: 'no-tag' };

  if (line.startsWith('TAG=')) {
    const tag = parseTagLine(line.slice(4));
    return typeof tag === 'string' ? discard(tag, line) : tag;
  }
  if (/^X(RD|WR)\d/.test(line)) return parseXdataLine(line) ?? discard('malformed', line);
  if (line.startsWith('STOPINVENTORY')) return parseStopLine(line) ?? discard('malformed', line);
  if (FAILURE_WORDS.test(line)) return { type: 'error', unknownCommand: /UNKNOWN/i.test(line), text: line };
  return parseFields(line) ?? { type: 'text', text: line };
}

function parseXdataLine(line: string): Frame | undefined {
  const match = /^X(?:RD|WR)([0-3])=([^=]+)$/.exec(line);
  const result = match && parseXdataResult(match[2] ?? '');
  return result ? { type: 'xdata', descriptor: Number(match[1]), result } : undefined;
}

function parseXdataResult(text: string): XdataResult | undefined {
  if (/^([0-9A-F]{4})+$/i.test(text)) return { ok: true, data: text.toUpperCase() };
  if (text === 'SUCCESS') return { ok: true, data: '', written: true };
  const tagError = /ERROR ?CODE (?:0x)?([0-9A-F]{2})$/i.exec(text);
  if (tagError) {
    const code = parseInt(tagError[1] ?? '', 16);
    return { ok: false, reason: 'tag-error', code, message: describeTagError(code) };
  }
  const saysFailure = FAILURE_WORDS.test(text) || /^NO |TIME ?OUT/i.test(text);
  return saysFailure ? { ok: false, reason: 'no-response', message: text.toLowerCase() } : undefined;
}

function parseStopLine(line: string): StopFrame | undefined {
  const older = /^STOPINVENTORY[ =]0x([0-9A-F]{1,8}) +0x([0-9A-F]{1,8})$/i.exec(line);
  if (older)
    return { type: 'stop', count: parseInt(older[1] ?? '', 16), durationMs: parseInt(older[2] ?? '', 16) };

  const current = /^STOPINVENTORY[ =]0x([0-9A-F]{1,8}) +EPCCOUNT=((?:0x)?[0-9A-F]{1,10})$/i.exec(line);
  if (!current) return undefined;
  const [, duration = '', digits = ''] = current;
  const durationMs = parseInt(duration, 16);
  const asHex = parseInt(digits, 16);
  const count = /^\d+$/.test(digits) ? Number(digits) : asHex;
  return { type: 'stop', durationMs, count, ...(count !== asHex && { countIfHex: asHex }) };
}

function parseFields(line: string): FieldsFrame | undefined {
  // A key may hold spaces only at the start of a line. Elsewhere a space belongs to the value before it, as in a unit.
  const first = /^([A-Za-z][\w. -]*?) ?=/.exec(line);
  if (!first) return undefined;
  const parts = [first[1] ?? '', ...line.slice(first[0].length).split(/,? ([A-Za-z][\w.]*)=/)];
  const fields: [string, string][] = [];
  for (let at = 0; at < parts.length; at += 2) {
    fields.push([(parts[at] ?? '').toUpperCase(), (parts[at + 1] ?? '').trim()]);
  }
  return { type: 'fields', fields, text: line };
}
