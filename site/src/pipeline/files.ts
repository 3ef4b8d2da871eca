import type { InventoryEvent } from '@rxfid/codec';
import { decodeLog, playCapture } from '@rxfid/operators';
import { isCapture, replay } from '@rxfid/transport';
import { filter, from, takeUntil, tap, type Observable } from 'rxjs';
import { literal } from './literal.js';
import type { Probe, Snippet, Source } from './source.js';

/** Little enough to decode between two frames of the page. */
const CHUNK_BYTES = 32 * 1024;

interface FileKind {
  readonly noun: string;
  readonly snippet: (antennas: readonly number[]) => Snippet;
  readonly play: (file: File, antennas: readonly number[], probe: Probe) => Observable<InventoryEvent>;
}

const log: FileKind = {
  noun: 'log',
  snippet: (antennas) => ({
    imports: {
      rxfid: ['decodeLog'],
      'rxfid/operators/web': ['keypress'],
      rxjs: ['from', 'takeUntil', ...(antennas.length > 0 ? ['filter'] : [])],
    },
    lines: [
      'declare const file: File;',
      'const bytes: AsyncIterable<Uint8Array> = file.stream();',
      'const events = from(bytes).pipe(',
      '  decodeLog(),',
      ...(antennas.length > 0
        ? [
            "  filter((event) => event.type !== 'read' ||",
            `    [${antennas.join(', ')}].includes(event.antenna ?? 0)),`,
          ]
        : []),
      '  takeUntil(keypress()), // Escape',
      ');',
    ],
  }),
  play: (file, antennas, probe) =>
    from(chunksOf(file)).pipe(
      tap((bytes) => probe.wire({ type: 'received', bytes })),
      decodeLog(),
      filter(
        (event) => event.type !== 'read' || antennas.length === 0 || antennas.includes(event.antenna ?? 0),
      ),
    ),
};

const capture: FileKind = {
  noun: 'capture',
  snippet: (antennas) => ({
    imports: {
      rxfid: ['playCapture'],
      'rxfid/operators/web': ['keypress'],
      'rxfid/transport': ['replay'],
      rxjs: ['takeUntil'],
    },
    lines: [
      'declare const file: File;',
      'const capture = replay(file.stream(), { speed: Infinity });',
      `const events = playCapture(capture${antennas.length > 0 ? `, ${literal({ antennas })}` : ''})`,
      '  .pipe(takeUntil(keypress())); // Escape',
    ],
  }),
  play: (file, antennas, probe) =>
    playCapture(
      replay(chunksOf(file), {
        speed: Infinity,
        name: file.name,
        onCut: (line) => probe.remark(`The capture is cut off in line ${line}.`),
      }),
      {
        ...(antennas.length > 0 && { antennas }),
        trace: (record) => record.type !== 'note' && probe.wire(record),
      },
    ),
};

/** A terminal's log or a capture, told apart by its content. It is read piece by piece, so it may be any size. */
export async function fileSource(file: File): Promise<Source> {
  const { noun, snippet, play } = isCapture(await chunkAt(file, 0)) ? capture : log;
  return {
    kind: 'file',
    about: `The ${noun} ${file.name}, played at full speed on its own clock. Each change plays it again.`,
    settings: { antennas: [] },
    snippet,
    open: (antennas, probe) =>
      Promise.resolve({
        events: play(file, antennas, probe).pipe(takeUntil(probe.until)),
        close: () => Promise.resolve(),
      }),
  };
}

/** The bytes of `file.stream()`, whose own chunks can be so large that decoding one would freeze the page. */
async function* chunksOf(file: File): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < file.size; at += CHUNK_BYTES) yield await chunkAt(file, at);
}

async function chunkAt(file: File, at: number): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(at, at + CHUNK_BYTES).arrayBuffer());
}
