import type { Results, Tag } from '../model/results.js';
import { byId, setText } from './dom.js';
import { TagRow } from './tag-row.js';
import { count, tagName } from './wording.js';

/** Only one page of rows exists, so drawing costs the same for any number of tags. */
const PAGE_ROWS = 10;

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
  private page = 0;

  constructor(private readonly redraw: () => void) {
    this.find.addEventListener('input', () => this.turnTo(0));
    byId('previous-page').addEventListener('click', () => this.turnTo(this.page - 1));
    byId('next-page').addEventListener('click', () => this.turnTo(this.page + 1));
    for (const heading of this.headings) {
      heading.addEventListener('click', () => this.sortBy(heading.value as keyof typeof COLUMNS));
    }
    this.showOrder();
  }

  /** Forgets what was chosen among another source's tags. */
  reset(): void {
    this.selected = undefined;
    this.find.value = '';
    this.page = 0;
  }

  draw(results: Results, whyEmpty: string): void {
    const tags = this.matching(results);
    const lastPage = Math.max(0, Math.ceil(tags.length / PAGE_ROWS) - 1);
    this.page = Math.max(0, Math.min(this.page, lastPage));
    const first = this.page * PAGE_ROWS;
    const shown = tags.slice(first, first + PAGE_ROWS);
    this.drawRows(shown);

    const noRows = results.tags.size > 0 ? 'No tag matches the search.' : whyEmpty;
    const range = `${count(first + 1)}–${count(first + shown.length)} of ${count(tags.length)}`;
    setText(byId('tags-empty'), shown.length === 0 ? noRows : '');
    setText(byId('page-range'), shown.length === 0 ? '' : range);
    // A button that is truly disabled would drop the keyboard's focus.
    byId('previous-page').ariaDisabled = String(this.page === 0);
    byId('next-page').ariaDisabled = String(this.page === lastPage);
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
    this.turnTo(0);
  }

  private showOrder(): void {
    const order = COLUMNS[this.column].ascends === this.isReversed ? 'descending' : 'ascending';
    for (const heading of this.headings) {
      heading.closest('th')!.ariaSort = heading.value === this.column ? order : null;
    }
  }

  private turnTo(page: number): void {
    this.page = page;
    this.redraw();
  }
}

function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
