import type { InventoryEvent } from '@rxfid/codec';
import { dedupe, filterEpc, minRssi } from '@rxfid/operators';
import { connect, EMPTY, filter, groupBy, merge, mergeMap, type Observable } from 'rxjs';
import { antennaHealth } from '../health/antenna-health.js';
import type { EventLog, LogEvent } from '../log/event-log.js';
import { resumePresence } from '../log/resume-presence.js';
import type { Site, SiteFilter } from './site.js';

/** What a site stores of its readers' events: presence, the antennas' health, and reads if it asks for them. */
export function sitePipeline(
  site: Site,
  log: EventLog,
  events: Observable<InventoryEvent>,
): Observable<LogEvent> {
  const readers = Object.keys(site.readers);
  const antennas = Object.fromEntries(
    Object.entries(site.readers).flatMap(([name, reader]) =>
      reader.antennas ? [[name, reader.antennas]] : [],
    ),
  );

  const tagEvents = (counted: Observable<InventoryEvent>): Observable<LogEvent> =>
    merge(
      counted.pipe(resumePresence(log, { ...site.presence, readers })),
      site.reads === undefined
        ? EMPTY
        : counted.pipe(
            filter((event) => event.type === 'read'),
            dedupe({ windowMs: site.reads.windowMs, key: 'epc-antenna' }),
          ),
    );

  return events.pipe(
    connect((all) =>
      merge(
        // An antenna that reads only strays is still working, so its health is judged before the filters.
        all.pipe(antennaHealth({ quietAfterMs: site.health?.antennaQuietAfterMs, antennas })),
        all.pipe(
          groupBy(({ reader = '' }) => reader),
          mergeMap((own) => filtered(own, { ...site.filter, ...site.readers[own.key]?.filter })),
          connect(tagEvents),
        ),
      ),
    ),
  );
}

function filtered(events: Observable<InventoryEvent>, rules: SiteFilter): Observable<InventoryEvent> {
  let passed = events;
  if (rules.include) passed = passed.pipe(filterEpc(rules.include));
  if (rules.exclude) passed = passed.pipe(filterEpc(rules.exclude, { exclude: true }));
  if (rules.minRssi !== undefined) passed = passed.pipe(minRssi(rules.minRssi));
  return passed;
}
