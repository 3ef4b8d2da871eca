import { count, element, setText, tagHeading, tagName } from '@rxfid/service/internal';
import type { Tag } from '../model/results.js';

const MAX_RSSI = 33;

/** One tag's row, which is kept for as long as the tag is on the page. */
export class TagRow {
  readonly row: HTMLTableRowElement;
  private readonly name: HTMLButtonElement;
  private readonly state = element('td', 'state');
  private readonly antenna = element('span', 'dot');
  private readonly level = element('span', 'fill');
  private readonly rssi = element('span', '');
  private readonly reads = element('td', 'reads');

  constructor(
    private readonly tag: Tag,
    onSelect: () => void,
  ) {
    this.name = element('button', 'name', tagName(tag));
    this.name.type = 'button';
    this.row = element(
      'tr',
      '',
      tagHeading(tag, this.name),
      this.state,
      element('td', 'antenna', this.antenna),
      element('td', 'rssi', element('span', 'bar', this.level), this.rssi),
      this.reads,
    );
    this.row.addEventListener('click', onSelect);
  }

  draw(isSelected: boolean): void {
    const { isPresent, antenna, rssi, reads } = this.tag;
    this.row.classList.toggle('gone', !isPresent);
    this.name.ariaPressed = String(isSelected);
    this.row.dataset.antenna = String(antenna ?? '');
    this.level.style.width = `${(100 * (rssi ?? 0)) / MAX_RSSI}%`;
    setText(this.state, isPresent ? 'Present' : 'Departed');
    setText(this.antenna, String(antenna ?? '–'));
    setText(this.rssi, rssi?.toFixed(1) ?? '–');
    setText(this.reads, count(reads));
  }
}
