import { describeEpc } from '@rxfid/gs1';
import type { Identified, PresenceEvent } from '@rxfid/operators';
import { byId, element, eventItem, onChange, tagName } from '@rxfid/service/internal';
import type { Results } from '../model/results.js';
import type { WireLine, WireLog } from '../model/wire-log.js';
import { minutes } from './minutes.js';

/** Gives the way to draw the presence events and the raw wire. */
export function feedPanels(): (results: Results) => void {
  const drawEvents = onChange(({ events, startTime = 0 }: Results, _added: number) => {
    const newestFirst = events.list().reverse();
    byId('events').replaceChildren(...newestFirst.map((event) => presenceItem(event, startTime)));
  });
  const drawWire = onChange((wire: WireLog, _version: number) => {
    byId('wire').replaceChildren(...wire.lines().map(wireItem));
  });

  return (results) => {
    drawEvents(results, results.events.added);
    drawWire(results.wire, results.wire.version);
  };
}

function presenceItem(event: Identified<PresenceEvent>, startTime: number): HTMLLIElement {
  const from = event.type === 'moved' ? `${event.fromAntenna ?? '?'} → ` : '';
  const place =
    event.antenna === undefined ? [] : [element('span', 'unseen', 'antenna '), from + event.antenna];
  const name = tagName({ epc: event.epc, identity: describeEpc(event.epc, event.pc) });
  return eventItem(minutes((event.time - startTime) / 1000), event.type, name, place);
}

function wireItem({ type, text }: WireLine): HTMLLIElement {
  return element('li', type, text);
}
