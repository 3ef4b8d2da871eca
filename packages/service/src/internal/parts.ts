import { element, setText } from './dom.js';
import { count, tagName, type NamedTag } from './wording.js';

/** The first cell of a tag's row: its scheme, the element that holds its name, and its EPC. */
export function tagHeading(tag: NamedTag, name: HTMLElement): HTMLElement {
  const { epc, identity } = tag;
  name.title = identity.kind === 'unknown' ? identity.message : (identity.uri ?? identity.label);
  const kind = identity.kind === 'unknown' ? 'not GS1' : identity.kind;
  const heading = element(
    'th',
    'tag',
    element('span', 'scheme', identity.kind === 'gs1' ? identity.scheme : kind),
    name,
    element('span', 'epc', tagName(tag) === epc ? '' : epc),
  );
  heading.scope = 'row';
  return heading;
}

/** A line of the feed of events. */
export function eventItem(
  when: string,
  change: string,
  name: string,
  where: (Node | string)[],
): HTMLLIElement {
  return element(
    'li',
    '',
    element('span', 'when', when),
    element('span', `change ${change}`, change),
    element('span', 'name', name),
    element('span', 'where', ...where),
  );
}

export interface AntennaBar {
  readonly item: HTMLLIElement;
  readonly draw: (tags: number, total: number) => void;
}

/** A bar that shows an antenna's share of the tags, in that antenna's colour. */
export function antennaBar(antenna: number | undefined, label: string): AntennaBar {
  const fill = element('span', 'fill');
  const value = element('span', 'value');
  const item = element('li', '', element('span', 'dot', label), value, element('span', 'bar', fill));
  item.dataset.antenna = String(antenna ?? '');
  return {
    item,
    draw(tags, total) {
      fill.style.width = `${(100 * tags) / Math.max(1, total)}%`;
      setText(value, count(tags));
    },
  };
}
