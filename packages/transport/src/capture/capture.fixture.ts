import { readFileSync } from 'node:fs';
import { bytes } from '../receiver.fixture.js';
import type { CaptureRecord, Recording } from './record.js';
import { captureText } from './text-sink.js';

export const sampleText = readFileSync(new URL('fixtures/version-1.ndjson', import.meta.url), 'utf8');

export const sampleRecords: CaptureRecord[] = [
  { type: 'note', time: 1797740000000, note: { site: 'Zürich' } },
  { type: 'sent', time: 1797740000100, bytes: bytes('T61\r') },
  { type: 'received', time: 1797740000123.5, bytes: bytes('TAG=3000E2003411B801010861355058\r\n') },
  { type: 'received', time: 1797740001000, bytes: bytes('\x00\x7f\x80\xff"\\READY>') },
];

export function textOf(records: CaptureRecord[]) {
  let text = '';
  const sink = captureText((lines) => (text += lines));
  for (const record of records) sink.write(record);
  return text;
}

export async function recordsOf(recording: Recording, signal?: AbortSignal) {
  const records: CaptureRecord[] = [];
  for await (const record of recording.play(signal)) records.push(record);
  return records;
}

export async function* inChunks(content: Uint8Array | string, size: number) {
  for (let start = 0; start < content.length; start += size) yield content.slice(start, start + size);
}
