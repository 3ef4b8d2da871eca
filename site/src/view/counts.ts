import { antennaBar, byId, count, plural, setText } from '@rxfid/service/internal';
import { MAX_TAGS, type Results } from '../model/results.js';

/** Sets up the totals and the bars of tags per antenna, and gives the way to draw them. */
export function countsPanel(): (results: Results) => void {
  const bars = [1, 2, 3, 4, undefined].map((antenna) => ({
    antenna,
    ...antennaBar(antenna, antenna ? `Antenna ${antenna}` : 'Not reported'),
  }));
  byId('antennas').append(...bars.map(({ item }) => item));

  return (results) => {
    const present = [...results.tags.values()].filter(({ isPresent }) => isPresent);
    for (const { antenna, item, draw } of bars) {
      const tags = present.filter((tag) => tag.antenna === antenna).length;
      item.hidden = antenna === undefined && tags === 0;
      draw(tags, results.tags.size);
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
