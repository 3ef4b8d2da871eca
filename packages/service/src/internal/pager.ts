import { byId, setText } from './dom.js';
import { count } from './wording.js';

/** The buttons and the range under the table of tags. Only one page of rows exists, so any number of tags is cheap. */
export class Pager {
  readonly rows = 10;
  private page = 0;

  constructor(private readonly redraw: () => void) {
    byId('previous-page').addEventListener('click', () => this.turnTo(this.page - 1));
    byId('next-page').addEventListener('click', () => this.turnTo(this.page + 1));
  }

  /** The index of the page's first row. */
  get first(): number {
    return this.page * this.rows;
  }

  turnTo(page: number): void {
    this.page = Math.max(0, page);
    this.redraw();
  }

  reset(): void {
    this.page = 0;
  }

  /** Shows the range for this many rows in all. A page past the end becomes the last one. */
  draw(total: number): void {
    const lastPage = Math.max(0, Math.ceil(total / this.rows) - 1);
    this.page = Math.min(this.page, lastPage);
    const last = Math.min(total, this.first + this.rows);
    setText(
      byId('page-range'),
      total === 0 ? '' : `${count(this.first + 1)}–${count(last)} of ${count(total)}`,
    );
    // A button that is truly disabled would drop the keyboard's focus.
    byId('previous-page').ariaDisabled = String(this.page === 0);
    byId('next-page').ariaDisabled = String(this.page === lastPage);
  }
}
