import { byId, setText } from '@rxfid/service/internal';
import type { Settings, Source } from '../pipeline/source.js';

/** The stops of the dedup slider. */
const WINDOWS_MS = [undefined, 100, 250, 500, 1000, 2000, 5000, 10_000, 30_000];

const NO_ANTENNAS = { scene: 'Reader’s choice', reader: 'Reader’s choice', file: 'Any' };

/** The antenna, floor and dedup controls. */
export class Controls {
  readonly form = byId('settings', HTMLFormElement);
  private readonly antennas = [...byId('antenna-choices').querySelectorAll('input')];
  private readonly floor = byId('floor', HTMLInputElement);
  private readonly window = byId('window', HTMLInputElement);
  private source: Source | undefined;

  constructor() {
    this.window.max = String(WINDOWS_MS.length - 1);
    this.form.addEventListener('input', () => this.showValues());
    this.form.addEventListener('submit', (event) => event.preventDefault());
  }

  get settings(): Settings {
    return {
      antennas: this.antennas.filter(({ checked }) => checked).map(({ value }) => Number(value)),
      // The lowest stop is below any RSSI, and stands for no floor.
      floorDb: this.floor.value === this.floor.min ? undefined : this.floor.valueAsNumber,
      windowMs: WINDOWS_MS[this.window.valueAsNumber],
    };
  }

  /** Puts the controls where a source starts. */
  reset(source: Source): void {
    const { antennas, floorDb, windowMs } = source.settings;
    this.source = source;
    for (const input of this.antennas) input.checked = antennas.includes(Number(input.value));
    this.floor.value = String(floorDb ?? this.floor.min);
    this.floor.disabled = source.lacksRssi ?? false;
    this.window.valueAsNumber = WINDOWS_MS.indexOf(windowMs);
    this.showValues();
  }

  private showValues(): void {
    const { antennas, floorDb, windowMs } = this.settings;
    const noFloor = this.floor.disabled ? 'No RSSI' : 'Off';
    showValue(this.floor, floorDb === undefined ? noFloor : `${floorDb} dB`);
    showValue(this.window, windowMs === undefined ? 'Off' : duration(windowMs));
    setText(byId('antenna-note'), this.source && antennas.length === 0 ? NO_ANTENNAS[this.source.kind] : '');
  }
}

function showValue(slider: HTMLInputElement, text: string): void {
  slider.setAttribute('aria-valuetext', text);
  setText(byId(`${slider.id}-value`), text);
}

function duration(ms: number): string {
  return ms < 1000 ? `${ms} ms` : `${ms / 1000} s`;
}
