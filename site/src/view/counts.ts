import { MAX_TAGS, type Results } from '../model/results.js';
import { byId, element, setText } from './dom.js';
import { count, plural } from './wording.js';

/** Sets up the totals and the bars of tags per antenna, and gives the way to draw them. */
export function countsPanel(): (results: Results) => void {
  const bars = [1, 2, 3, 4, undefined].map((antenna) => {
    const fill = element('span', 'fill');
    const value = element('span', 'value');
    const label = element('span', 'dot', antenna ? `Antenna ${antenna}` : 'Not reported');
    const item = element('li', '', label, value, element('span', 'bar', fill));
    item.dataset.antenna = String(antenna ?? '');
    return { antenna, item, fill, value };
  });
  byId('antennas').append(...bars.map(({ item }) => item));

  return (results) => {
    const present = [...results.tags.values()].filter(({ isPresent }) => isPresent);
    for (const { antenna, item, fill, value } of bars) {
      const tags = present.filter((tag) => tag.antenna === antenna).length;
      item.hidden = antenna === undefined && tags === 0;
      fill.style.width = `${(100 * tags) / Math.max(1, results.tags.size)}%`;
      setText(value, count(tags));
    }
    setText(byId('total-present'), count(present.length));
    setText(byId('total-seen'), count(results.tags.size) + (results.hasOverflowed ? '+' : ''));
    setText(byId('total-reads'), count(results.reads));
    setText(byId('total-passed'), count(results.passed));
    setText(
      byId('tags-note'),
      losses(results) || (results.hasRssi ? 'Select a tag to follow it in the chart.' : ''),
    );
  };
}

function losses({ discardedLines, hasOverflowed, remark }: Results): string {
  const notes = remark ? [remark] : [];
  if (discardedLines > 0) notes.push(`${plural(discardedLines, 'line')} could not be used.`);
  if (hasOverflowed) notes.push(`Only the last ${count(MAX_TAGS)} tags are listed and counted.`);
  return notes.join(' ');
}
