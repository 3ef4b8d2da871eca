import type { EpcDescription } from '@rxfid/gs1';
import type { PresentTag } from '@rxfid/operators';
import { byId, element, setText } from '../internal/dom.js';
import { Pager } from '../internal/pager.js';
import { tagHeading } from '../internal/parts.js';
import { tagName } from '../internal/wording.js';
import { duration, placeName } from './phrases.js';

type Tag = PresentTag & { readonly identity: EpcDescription };

/** The answer of `/tags`. */
export interface Tags {
  readonly total: number;
  readonly tags: readonly Tag[];
}

/** The table of present tags. The service does the searching and paging. */
export class TagsPanel {
  private readonly find = byId('find', HTMLInputElement);
  private readonly body = byId('tag-rows', HTMLTableSectionElement);
  private readonly pager: Pager;
  private drawn = '';

  constructor(private readonly reload: () => void) {
    this.pager = new Pager(reload);
    this.find.addEventListener('input', () => this.pager.turnTo(0));
  }

  path(): string {
    return `tags?offset=${this.pager.first}&limit=${this.pager.rows}&search=${encodeURIComponent(this.find.value)}`;
  }

  draw({ total, tags }: Tags, now: number): void {
    const { first } = this.pager;
    this.pager.draw(total);
    // The page that was asked for has gone, as tags left.
    if (this.pager.first !== first) return this.reload();

    // Rows that have not changed stay, so that an EPC can be selected and copied.
    const json = JSON.stringify(tags);
    if (json !== this.drawn) this.body.replaceChildren(...tags.map(tagRow));
    this.drawn = json;
    tags.forEach(({ since }, at) => setText(this.body.rows[at]!.cells[2]!, duration(now - since)));
    const noRows = this.find.value.trim() === '' ? 'No tags are present.' : 'No tag matches the search.';
    setText(byId('tags-empty'), total === 0 ? noRows : '');
  }
}

function tagRow(tag: Tag): HTMLTableRowElement {
  const place = element('td', 'place', element('span', 'dot', placeName(tag)));
  place.title = placeName(tag);
  const row = element(
    'tr',
    '',
    tagHeading(tag, element('span', 'name', tagName(tag))),
    place,
    element('td', 'stay'),
  );
  row.dataset.antenna = String(tag.antenna ?? '');
  return row;
}
