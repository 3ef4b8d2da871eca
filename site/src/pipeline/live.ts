import { inventory } from '@rxfid/operators';
import { connect, type InventoryMode } from '@rxfid/reader';
import type { Transport } from '@rxfid/transport';
import { literal, members } from './literal.js';
import type { Snippet, Source } from './source.js';

/** How to reach a reader, simulated or real, and how to run it. */
export interface LivePlan {
  readonly transport: () => Transport;
  /** Lines that declare `transport`. */
  readonly snippet: Snippet;
  readonly profile?: { readonly q: number; readonly airProtocol?: 'fast' };
  readonly mode?: InventoryMode;
}

/** The part of a source that runs an inventory on a reader. */
export function live({ transport, snippet, profile, mode }: LivePlan): Pick<Source, 'snippet' | 'open'> {
  const optionsFor = (
    antennas: readonly number[],
  ): { mode?: InventoryMode; antennas?: readonly number[] } => ({
    ...(mode && { mode }),
    ...(antennas.length > 0 && { antennas }),
  });

  return {
    snippet: (antennas) => ({
      imports: {
        ...snippet.imports,
        rxfid: ['connect', 'inventory'],
        'rxfid/operators/web': ['keypress'],
      },
      lines: [
        ...snippet.lines,
        'const reader = await connect(transport);',
        ...(profile ? [`await reader.configure(${literal(profile)});`] : []),
        'const { events } = inventory(reader, {',
        ...members(optionsFor(antennas)).map((member) => `  ${member},`),
        '  until: keypress(), // Escape',
        '});',
      ],
    }),

    async open(antennas, probe) {
      const reader = await connect(transport(), {
        trace: (record) => record.type !== 'note' && probe.wire(record),
      });
      try {
        if (profile) await reader.configure(profile);
      } catch (error) {
        await reader.close();
        throw error;
      }
      reader.link.subscribe((state) => probe.link(state));
      const { events } = inventory(reader, { ...optionsFor(antennas), until: probe.until });
      return { events, close: () => reader.close() };
    },
  };
}
