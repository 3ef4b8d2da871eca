import { byId, Pager, setText, tagName } from '@rxfid/service/internal';
import type { Results, Tag } from '../model/results.js';
import { TagRow } from './tag-row.js';

/** Each column's first order, and whether that is ascending. Ties stay in the order of first sight. */
const COLUMNS = {
  identity: { ascends: true, compare: (a: Tag, b: Tag) => compareText(tagName(a), tagName(b)) },
  state: { ascends: false, compare: (a: Tag, b: Tag) => Number(b.isPresent) - Number(a.isPresent) },
  antenna: { ascends: true, compare: (a: Tag, b: Tag) => (a.antenna ?? 0) - (b.antenna ?? 0) },
  rssi: { ascends: false, compare: (a: Tag, b: Tag) => (b.rssi ?? 0) - (a.rssi ?? 0) },
  reads: { ascends: false, compare: (a: Tag, b: Tag) => b.reads - a.reads },
};

/** The table of tags, with its search, sorting and pages. */
export class TagTable {
  /** The EPC of the tag that the chart follows. */
  selected: string | undefined;

  private readonly table = byId('tags');
  private readonly body = byId('tag-rows');
  private readonly find = byId('find', HTMLInputElement);
  private readonly headings = [...this.table.querySelectorAll('button')];
  private rows = new Map<Tag, TagRow>();
  private column: keyof typeof COLUMNS = 'state';
  private isReversed = false;
  private readonly pager: Pager;

  constructor(private readonly redraw: () => void) {
    this.pager = new Pager(redraw);
    this.find.addEventListener('input', () => this.pager.turnTo(0));
    for (const heading of this.headings) {
      heading.addEventListener('click', () => this.sortBy(heading.value as keyof typeof COLUMNS));
    }
    this.showOrder();
  }

  /** Forgets what was chosen among another source's tags. */
  reset(): void {
    this.selected = undefined;
    this.find.value = '';
    this.pager.reset();
  }

  draw(results: Results, whyEmpty: string): void {
    const tags = this.matching(results);
    this.pager.draw(tags.length);
    const shown = tags.slice(this.pager.first, this.pager.first + this.pager.rows);
    this.drawRows(shown);

    const noRows = results.tags.size > 0 ? 'No tag matches the search.' : whyEmpty;
    setText(byId('tags-empty'), shown.length === 0 ? noRows : '');
  }

  private matching({ tags }: Results): Tag[] {
    const wanted = this.find.value.trim().toUpperCase();
    const matches = (tag: Tag): boolean =>
      tag.epc.includes(wanted) || tagName(tag).toUpperCase().includes(wanted);
    const { compare } = COLUMNS[this.column];
    return [...tags.values()].filter(matches).sort(this.isReversed ? (a, b) => compare(b, a) : compare);
  }

  private drawRows(tags: readonly Tag[]): void {
    const rowOf = (tag: Tag): TagRow => this.rows.get(tag) ?? new TagRow(tag, () => this.select(tag));
    this.rows = new Map(tags.map((tag) => [tag, rowOf(tag)]));
    for (const [tag, row] of this.rows) row.draw(tag.epc === this.selected);

    const wanted = [...this.rows.values()].map(({ row }) => row);
    const { children } = this.body;
    if (wanted.length === children.length && wanted.every((row, index) => row === children[index])) return;
    const focused = this.body.querySelector<HTMLElement>(':focus');
    this.body.replaceChildren(...wanted);
    if (focused) (focused.isConnected ? focused : this.table).focus({ preventScroll: true });
  }

  private select({ epc }: Tag): void {
    this.selected = this.selected === epc ? undefined : epc;
    this.redraw();
  }

  private sortBy(column: keyof typeof COLUMNS): void {
    this.isReversed = column === this.column && !this.isReversed;
    this.column = column;
    this.showOrder();
    this.pager.turnTo(0);
  }

  private showOrder(): void {
    const order = COLUMNS[this.column].ascends === this.isReversed ? 'descending' : 'ascending';
    for (const heading of this.headings) {
      heading.closest('th')!.ariaSort = heading.value === this.column ? order : null;
    }
  }
}

function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
