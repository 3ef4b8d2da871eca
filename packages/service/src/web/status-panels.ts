import { byId, element, onChange, setText } from '../internal/dom.js';
import { antennaBar } from '../internal/parts.js';
import { count, plural } from '../internal/wording.js';
import type { OutputStatus, SiteReaderStatus, SiteStatus } from '../site/status.js';
import { duration } from './phrases.js';

const SITE_STATES = { ok: 'Healthy', warning: 'Needs attention', failing: 'Failing' };
const READER_STATES = { starting: 'Starting', up: 'Reading', down: 'Down', stopped: 'Stopped' };
const OUTPUT_STATES = { ok: 'Delivering', retrying: 'Retrying', behind: 'Behind' };

const drawProblems = onChange((lines: string) => {
  byId('problems').replaceChildren(...lines.split('\n').map((line) => element('li', '', line)));
  byId('notice').hidden = lines === '';
});

export function drawStatus(site: SiteStatus): void {
  const { readers, outputs, store } = site;
  drawHeadline(SITE_STATES[site.status], site.status === 'ok', site.problems);
  document.title = `${site.name}: ${SITE_STATES[site.status]} · rxfid`;
  document.body.classList.remove('stale');
  setText(byId('total-present'), count(site.tags));
  setText(byId('total-reads'), count(readers.reduce((sum, { reads }) => sum + reads, 0)));
  byId('readers').replaceChildren(...readers.map((reader) => readerPart(reader, site)));
  byId('outputs').replaceChildren(...outputs.map((output) => outputPart(output, site.time)));
  setText(byId('outputs-empty'), outputs.length === 0 ? 'This site has no outputs.' : '');
  setText(
    byId('store'),
    `${plural(store.events, 'event')} stored, ${count(Math.ceil(store.bytes / 2 ** 20))} MB`,
  );
}

export function drawUnreachable(): void {
  drawHeadline('No answer', false, ['The service does not answer. This page keeps trying.']);
  document.title = 'No answer · rxfid';
  document.body.classList.add('stale');
}

function drawHeadline(text: string, isWell: boolean, problems: readonly string[]): void {
  byId('status').dataset.phase = isWell ? 'running' : 'failed';
  setText(byId('status'), text);
  drawProblems(problems.join('\n'));
}

function readerPart({ name, state, since, antennas }: SiteReaderStatus, site: SiteStatus): HTMLElement {
  const bars = antennas.map(({ antenna, tags, quiet }) => {
    const label = antenna === undefined ? 'Antenna not reported' : `Antenna ${antenna}`;
    const { item, draw } = antennaBar(antenna, quiet ? `${label} is quiet` : label);
    item.classList.toggle('trouble', quiet);
    draw(tags, site.tags);
    return item;
  });
  const condition = `${READER_STATES[state]} for ${duration(site.time - since)}`;
  return part(name, condition, state === 'up', element('ul', 'antennas', ...bars));
}

function outputPart(output: OutputStatus, now: number): HTMLElement {
  const { name, state, backlog, delivered, setAside, lost, waitingSince = now } = output;
  const figures = Object.entries({ waiting: backlog, delivered, 'set aside': setAside, lost })
    .filter(([, value], at) => at < 2 || value > 0)
    .map(([label, value]) => element('div', '', element('dt', '', label), element('dd', '', count(value))));
  const wait = state === 'ok' || backlog === 0 ? '' : `, oldest ${duration(now - waitingSince)}`;
  return part(name, OUTPUT_STATES[state] + wait, state === 'ok', element('dl', 'totals', ...figures));
}

function part(name: string, condition: string, isWell: boolean, details: HTMLElement): HTMLElement {
  const badge = element('span', `condition dot${isWell ? '' : ' trouble'}`, condition);
  return element('section', 'part', element('div', '', element('h3', '', name), badge), details);
}
