import type { Duplex } from 'node:stream';
import { expect, onTestFinished, vi } from 'vitest';

export const until = (check: () => unknown) => vi.waitFor(check, { timeout: 20_000, interval: 5 });

/** Collects what a server sends. */
export function talkTo(stream: Duplex) {
  let received = '';
  stream.on('data', (chunk) => (received += chunk)).on('error', () => undefined);
  onTestFinished(() => void stream.destroy());
  return {
    stream,
    closed: new Promise((resolve) => stream.once('close', resolve)),
    async ask(text: string, end = /READY>$/) {
      received = '';
      stream.write(text);
      await until(() => expect(received).toMatch(end));
      return received;
    },
  };
}
