import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import config from '../../vitest.config.js';
import { launchChromium, skipsBrowser } from '../playground/chromium.fixture.js';

async function bundle(path) {
  const lib = { entry: fileURLToPath(new URL(path, import.meta.url)), formats: ['iife'], name: 'unused' };
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'warn',
    resolve: config.resolve,
    build: { write: false, lib },
  });
  return { content: output[0].code };
}

test.skipIf(skipsBrowser)('the web-page recipe lists the tags of a serial port, and stops', async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.addScriptTag(await bundle('../playground/stand-in-serial.fixture.ts'));
  await page.addScriptTag(await bundle('../../examples/recipes/web-page.ts'));
  const eventually = (read) => expect.poll(read, { timeout: 30_000 });

  await page.getByRole('button', { name: 'Read tags' }).click();
  await eventually(() => page.locator('pre').innerText()).toBe('3034257BF7194E4000003039');
  await page.getByRole('button', { name: 'Stop' }).click();
  await eventually(() => page.getByRole('button', { name: 'Read tags' }).isEnabled()).toBe(true);
  expect(await page.evaluate('[standIn.simulator.radioOn, standIn.simulator.connected]')).toEqual([
    false,
    false,
  ]);
});
