import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { launchChromium, skipsBrowser } from '../playground/chromium.fixture.js';
import { scratchFolder, startEndpoint, startServe, until, writeSite } from './site.fixture.js';

const MARKUP = 'a<img src=x onerror=f()>';

describe.skipIf(skipsBrowser)('the live page in Chromium', () => {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());

  async function showSite(pageOptions, env) {
    const folder = scratchFolder();
    const tags = [{ epc: Buffer.from(MARKUP).toString('hex'), antenna: 2 }];
    const crowds = [{ count: 12, epc: '3054257BF4625F8000000001' }];
    writeFileSync(join(folder, 'crib.json'), JSON.stringify({ version: 1, tags, crowds }));
    const endpoint = await startEndpoint(
      (_request, response) => void response.writeHead(503).end('<b>Closed</b>'),
    );
    const readers = {
      shelf: { port: 'sim:crib.json', antennas: [1, 2] },
      door: { port: join(folder, 'unplugged') },
    };
    const service = await startServe(
      [writeSite({ readers, outputs: { erp: { http: endpoint.url } } }, folder)],
      { env },
    );

    const page = await browser.newPage(pageOptions);
    onTestFinished(() => page.close());
    const seen = { origins: new Set(), errors: [] };
    page.on('request', (request) => seen.origins.add(new URL(request.url()).origin));
    page.on('pageerror', (error) => seen.errors.push(error.message));
    page.on('response', (response) => response.status() === 404 && seen.errors.push(response.url()));
    page.on(
      'console',
      (message) => /Content Security/.test(message.text()) && seen.errors.push(message.text()),
    );
    await page.goto(service.url);
    const shows = (selector, text) => until(async () => expect(await page.innerText(selector)).toMatch(text));
    await shows('#total-present', /^13$/);
    return { page, service, seen, shows };
  }

  it('shows readers, antennas, tags, events and backlogs, with outside text as text', async () => {
    const { page, service, seen, shows } = await showSite();
    await shows('#readers', /shelf\s+Reading[^]*Antenna 1\s+12\s+Antenna 2\s+1\s+door\s+Down/);
    await shows('#outputs', /erp\s+Retrying[^]*waiting\s+1\d\s+delivered\s+0/);
    await shows('#problems', /Reader door is down[^]*<b>Closed<\/b>/);
    await shows('#events', MARKUP);
    await page.click('#next-page');
    await shows('#page-range', '11–13 of 13');
    await page.fill('#find', '<IMG');
    await shows('#page-range', '1–1 of 1');
    await shows('#tag-rows', MARKUP);
    expect(await page.locator('main :is(img, b)').count()).toBe(0);
    expect(seen).toEqual({ origins: new Set([new URL(service.url).origin]), errors: [] });

    service.child.kill('SIGKILL');
    await shows('#status', 'No answer');
  });

  it('fits a phone, and works behind the token', async () => {
    const password = 'a-long-enough-token';
    const options = { viewport: { width: 360, height: 740 }, httpCredentials: { username: 'me', password } };
    const { page, shows } = await showSite(options, { RXFID_SERVICE_TOKEN: password });
    await shows('#events', 'arrived');
    const overflow = () =>
      ['html', '.feed', '.sheet']
        .map((selector) => document.querySelector(selector))
        .map((box) => box.scrollWidth - box.clientWidth);
    expect(await page.evaluate(overflow)).toEqual([0, 0, 0]);
  });
});
