import { expect, vi } from 'vitest';

export const bytes = (text: string) => new Uint8Array(Buffer.from(text, 'latin1'));

/** A receiver that keeps what it is given. */
export function collector() {
  const receiver = {
    text: '',
    losses: [] as Error[],
    data: (chunk: Uint8Array) => void (receiver.text += Buffer.from(chunk).toString('latin1')),
    lost: (error: Error) => void receiver.losses.push(error),
  };
  return receiver;
}

/** Waits for an assertion to hold, patiently enough for a loaded machine. */
export const eventually = (assertion: () => unknown) =>
  vi.waitFor(assertion, { timeout: 30_000, interval: 2 });

export const withCode = (code: string, message: string | RegExp = '') => ({
  name: 'TransportError',
  code,
  message: expect.stringMatching(message),
});

/** For `toThrow`. */
export const coded = (code: string, message?: string | RegExp) =>
  expect.objectContaining(withCode(code, message));
