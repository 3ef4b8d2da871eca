import { StreamError } from '@rxfid/operators';
import { byId, setText } from '@rxfid/service/internal';
import { TransportError } from '@rxfid/transport';
import { debounceTime, fromEvent } from 'rxjs';
import { Player } from './model/player.js';
import { fileSource } from './pipeline/files.js';
import { pipelineCode } from './pipeline/pipeline.js';
import { SCENES } from './pipeline/scenes.js';
import { chooseReader } from './pipeline/serial.js';
import type { Source } from './pipeline/source.js';
import { Chart } from './view/chart.js';
import { codePanel } from './view/code-panel.js';
import { Controls } from './view/controls.js';
import { countsPanel } from './view/counts.js';
import { feedPanels } from './view/feeds.js';
import { onFiles } from './view/file-input.js';
import { hideNotice, showNotice, showStatus, whyNoTags } from './view/status.js';
import { TagTable } from './view/tag-table.js';

const REDRAW_MS = 200;
/** How long a slider must rest before the reader is restarted for it. */
const SETTLE_MS = 150;

const player = new Player();
const controls = new Controls();
const table = new TagTable(draw);
const chart = new Chart();
const showCode = codePanel();
const drawCounts = countsPanel();
const drawFeeds = feedPanels();
const sceneButtons = new Map(
  [...byId('scenes').querySelectorAll('input')].map((input) => [
    input,
    SCENES[input.value as keyof typeof SCENES],
  ]),
);

let source: Source = SCENES.dockDoor;
let settings = source.settings;

function draw(): void {
  const { results, state } = player;
  table.draw(results, whyNoTags(state.value, results, source));
  drawCounts(results);
  drawFeeds(results);
  chart.draw(results, {
    floorDb: settings.floorDb,
    selected: table.selected,
    showsAll: source.kind === 'file',
  });
}

function start(): void {
  settings = controls.settings;
  hideNotice();
  showCode(pipelineCode(settings, source));
  player.start(source, settings);
}

function use(chosen: Source): void {
  source = chosen;
  for (const [button, scene] of sceneButtons) button.checked = scene === chosen;
  byId('connect').classList.toggle('chosen', chosen.kind === 'reader');
  byId('open').classList.toggle('chosen', chosen.kind === 'file');
  setText(byId('about'), chosen.about);
  controls.reset(chosen);
  table.reset();
  start();
}

function explainFailure(error: unknown): void {
  if (error instanceof StreamError && error.code === 'missing-field' && settings.floorDb !== undefined) {
    use({ ...source, lacksRssi: true, settings: { ...settings, floorDb: undefined } });
    showNotice('The RSSI floor is off.', 'Some of these reads carry no RSSI, so a floor cannot judge them.');
  } else {
    showNotice(source.kind === 'file' ? 'The file could not be played.' : 'The run failed.', error);
  }
}

function explainNoReader(error: unknown): void {
  const code = error instanceof TransportError ? error.code : undefined;
  // The user closed the browser's list of ports, and knows it.
  if (code !== 'no-such-port') showNotice('Cannot connect a reader.', error);
}

function openFile([file, ...others]: File[]): void {
  if (others.length > 0) return showNotice('That is several files.', 'Drop one log or capture at a time.');
  if (file) fileSource(file).then(use, (error) => showNotice(`Cannot read ${file.name}.`, error));
}

for (const [button, scene] of sceneButtons) button.addEventListener('change', () => use(scene));
byId('connect').addEventListener('click', () => void chooseReader().then(use, explainNoReader));
byId('toggle').addEventListener('click', () => (player.isActive ? player.stop() : start()));
byId('dismiss').addEventListener('click', () => {
  hideNotice();
  byId('toggle').focus();
});
onFiles(openFile);
// A reader keeps its radio on until it is told to stop.
addEventListener('pagehide', () => player.stop());
fromEvent(controls.form, 'input').pipe(debounceTime(SETTLE_MS)).subscribe(start);

use(source);
player.state.subscribe((state) => {
  showStatus(state, player.isActive);
  draw();
  if (state.phase === 'failed') explainFailure(state.error);
});
setInterval(() => player.isActive && !document.hidden && draw(), REDRAW_MS);
