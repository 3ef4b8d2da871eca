import { requestWebSerial } from '@rxfid/transport/web';
import { live } from './live.js';
import type { Source } from './source.js';

/** Asks the user for a port. It must be called while a click is being handled. */
export async function chooseReader(): Promise<Source> {
  const transport = await requestWebSerial();
  return {
    kind: 'reader',
    about: `Your reader, on ${transport.name}. The playground only reads tags, and frees the port when you stop.`,
    // Which ports have an antenna on them is unknown, so the reader stays on its own until the user chooses.
    settings: { antennas: [], windowMs: 100 },
    ...live({
      transport: () => transport,
      snippet: {
        imports: { 'rxfid/transport/web': ['requestWebSerial'] },
        lines: [
          '// Browsers offer ports only in answer to a click.',
          'const transport = await requestWebSerial();',
        ],
      },
    }),
  };
}
