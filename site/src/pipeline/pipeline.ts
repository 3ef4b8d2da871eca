// The pipeline twice: as it runs, and as it is shown. A test runs the text and compares the two.
import type { InventoryEvent } from '@rxfid/codec';
import {
  dedupe,
  identify,
  minRssi,
  noTimers,
  presence,
  type Identified,
  type PresenceEvent,
} from '@rxfid/operators';
import { identity, merge, share, type Observable } from 'rxjs';
import { literal, SHORTHAND } from './literal.js';
import type { Settings, Snippet, Source } from './source.js';

const MAX_COLUMNS = 64;

export type Output = Identified<InventoryEvent | PresenceEvent>;

export function runPipeline(
  events: Observable<InventoryEvent>,
  { floorDb, windowMs }: Settings,
  { kind, departAfterMs }: Source,
): Observable<Output> {
  const scheduler = kind === 'file' ? noTimers : undefined;
  const heard = events.pipe(floorDb === undefined ? identity : minRssi(floorDb), share());
  const reads = heard.pipe(windowMs === undefined ? identity : dedupe({ windowMs, scheduler }));
  const visits = heard.pipe(presence({ departAfterMs, scheduler }));
  return merge(reads, visits).pipe(identify<InventoryEvent | PresenceEvent>());
}

/** A whole program that opens the source and does what {@link runPipeline} does. */
export function pipelineCode(settings: Settings, source: Source): string {
  const opening = source.snippet(settings.antennas);
  const stages = stagesSnippet(settings, source);
  const blocks = [importLines([opening, stages]), opening.lines, stages.lines];
  return blocks.map((lines) => `${lines.join('\n')}\n`).join('\n');
}

function stagesSnippet({ floorDb, windowMs }: Settings, { kind, departAfterMs }: Source): Snippet {
  const scheduler = kind === 'file' ? SHORTHAND : undefined;
  const hasFloor = floorDb !== undefined;
  const hasWindow = windowMs !== undefined;
  return {
    imports: {
      rxfid: [
        'identify',
        'presence',
        ...(hasFloor ? ['minRssi'] : []),
        ...(hasWindow ? ['dedupe'] : []),
        ...(scheduler ? ['noTimers'] : []),
      ],
      rxjs: ['merge', 'share'],
    },
    lines: [
      ...(scheduler ? ['const scheduler = noTimers; // Follow the file’s own times'] : []),
      `const heard = events.pipe(${hasFloor ? `minRssi(${floorDb}), ` : ''}share());`,
      ...(hasWindow ? [`const reads = heard.pipe(dedupe(${literal({ windowMs, scheduler })}));`] : []),
      `const visits = heard.pipe(presence(${literal({ departAfterMs, scheduler })}));`,
      '',
      `merge(${hasWindow ? 'reads' : 'heard'}, visits)`,
      '  .pipe(identify())',
      '  .subscribe((event) => console.log(event));',
    ],
  };
}

function importLines(snippets: readonly Snippet[]): string[] {
  const modules = new Set(snippets.flatMap(({ imports }) => Object.keys(imports)));
  return [...modules].sort().map((module) => {
    const names = snippets
      .flatMap(({ imports }) => imports[module] ?? [])
      .sort()
      .join(', ');
    const line = `import { ${names} } from '${module}';`;
    return line.length <= MAX_COLUMNS ? line : `import {\n  ${names},\n} from '${module}';`;
  });
}
