import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

function findChromium({ RXFID_CHROMIUM, PATH = '' } = process.env) {
  if (RXFID_CHROMIUM) return RXFID_CHROMIUM;
  return NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))).find(existsSync);
}

const executablePath = findChromium();

export const NO_BROWSER = 'no Chromium was found. Put it on PATH, or set RXFID_CHROMIUM to its path.';

/** Whether browser tests are left out. Where a browser is required they run, and so fail. */
export const skipsBrowser = executablePath === undefined && process.env.RXFID_REQUIRE_BROWSER !== '1';

export function launchChromium() {
  if (executablePath === undefined) throw new Error(`RXFID_REQUIRE_BROWSER is 1, but ${NO_BROWSER}`);
  return chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });
}
