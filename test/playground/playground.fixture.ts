import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { build, preview } from 'vite';
import { expect, onTestFinished } from 'vitest';
import { launchChromium } from './chromium.fixture.js';

const beside = (path: string) => fileURLToPath(new URL(path, import.meta.url));

interface VisitOptions extends BrowserContextOptions {
  /** Whether the page gets the stand-in for `navigator.serial`. Otherwise it has none, as in Firefox or Safari. */
  hasSerial?: boolean;
}

/** Builds the playground, serves it on loopback under a deep path, and starts a browser. */
export async function servePlayground() {
  const browser = await launchChromium();
  const folder = await mkdtemp(join(tmpdir(), 'rxfid-playground-'));
  const outDir = join(folder, 'playground');
  await build({ configFile: beside('../../site/vite.config.ts'), logLevel: 'warn', build: { outDir } });
  await build({
    configFile: false,
    logLevel: 'warn',
    build: {
      outDir: folder,
      emptyOutDir: false,
      lib: {
        entry: beside('stand-in-serial.fixture.ts'),
        formats: ['iife'],
        name: 'unused',
        fileName: () => 'serial.js',
      },
    },
  });
  const server = await preview({
    configFile: false,
    root: folder,
    base: '/some/deep/path/',
    appType: 'mpa',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  const url = server.resolvedUrls!.local[0]!;

  /** Opens the page for one test, which fails if the page logs an error or asks for anything outside its folder. */
  async function visit({ hasSerial, ...options }: VisitOptions = {}) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, ...options });
    const complaints: string[] = [];
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on(
      'request',
      (request) => request.url().startsWith(url) || complaints.push(`Requested ${request.url()}`),
    );
    onTestFinished(async () => {
      await page.close();
      expect(complaints).toEqual([]);
    });
    await page.addInitScript(
      hasSerial ? { path: join(folder, 'serial.js') } : 'delete Navigator.prototype.serial',
    );
    await page.goto(url);
    return { page, complaints, ...controlsOf(page) };
  }

  async function close() {
    await browser.close();
    await server.close();
    await rm(folder, { recursive: true });
  }

  return { visit, close };
}

function controlsOf(page: Page) {
  const text = (selector: string) => page.locator(selector).innerText();
  return {
    text,
    /** Waits for an element's text. */
    shows: (selector: string, wanted: string | RegExp) => eventually(() => text(selector)).toMatch(wanted),
    column: (name: string) => page.locator(`#tag-rows .${name}`).allTextContents(),
    total: async (name: string) => Number((await text(`#total-${name}`)).replaceAll(',', '')),
    press: (name: string) => page.getByRole('button', { name }).click(),
    async drop(files: Record<string, string | Buffer>) {
      const encoded = Object.entries(files).map(([name, content]) => [
        name,
        Buffer.from(content).toString('base64'),
      ]);
      const dataTransfer = await page.evaluateHandle(`{
        const transfer = new DataTransfer();
        for (const [name, base64] of ${JSON.stringify(encoded)}) {
          transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
        }
        transfer;
      }`);
      await page.dispatchEvent('main', 'dragenter', { dataTransfer });
      await page.locator('#drop-zone').waitFor();
      await page.dispatchEvent('#drop-zone', 'drop', { dataTransfer });
    },
  };
}

export function eventually<Value>(read: () => Promise<Value>) {
  return expect.poll(read, { timeout: 50_000 });
}
