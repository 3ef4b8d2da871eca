import { getEventListeners } from 'node:events';
import { firstValueFrom } from 'rxjs';
import { afterEach, expect, it, vi } from 'vitest';
import { keypress } from './index.js';

function press(target, key, more = {}) {
  target.dispatchEvent(Object.assign(new Event('keydown'), { key, ...more }));
}

afterEach(() => vi.unstubAllGlobals());

it('emits once for each Escape, and leaves no listener', () => {
  const target = new EventTarget();
  const seen = [];
  const subscription = keypress({ target }).subscribe((key) => seen.push(key));
  press(target, 'a');
  press(target, 'Escape');
  press(target, 'Escape', { repeat: true });
  press(target, 'Escape', { isComposing: true });
  press(target, 'Escape');
  subscription.unsubscribe();
  expect(seen).toEqual(['Escape', 'Escape']);
  expect(getEventListeners(target, 'keydown')).toEqual([]);
});

it('listens on the window by default, for the chosen keys', async () => {
  const window = new EventTarget();
  vi.stubGlobal('addEventListener', window.addEventListener.bind(window));
  vi.stubGlobal('removeEventListener', window.removeEventListener.bind(window));
  const first = firstValueFrom(keypress({ keys: ['q'] }));
  press(window, 'Escape');
  press(window, 'q');
  expect(await first).toBe('q');
});

it('points to the Node version where there is no window', async () => {
  await expect(firstValueFrom(keypress())).rejects.toThrow('@rxfid/operators/node');
});
