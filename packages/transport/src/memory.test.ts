import { expect, test } from 'vitest';
import { memory } from './memory.js';
import { bytes, coded, collector, withCode } from './receiver.fixture.js';

test('carries bytes both ways, and never replies inside the write', async () => {
  const transport = memory();
  const receiver = collector();
  const stopListening = transport.device.onWrite((text) => transport.device.write(`<${text}>`));
  const connection = await transport.open(receiver);

  connection.write(bytes('V\xff'));
  expect([transport.device.written, receiver.text]).toEqual(['V\xff', '']);
  await Promise.resolve();
  expect(receiver.text).toBe('<V\xff>');

  stopListening();
  connection.write(bytes('!'));
  await Promise.resolve();
  expect(receiver.text).toBe('<V\xff>');
});

test('a hang-up is reported once, and the old connection cannot touch the next', async () => {
  const transport = memory();
  const first = collector();
  const stale = await transport.open(first);
  transport.device.hangUp();
  transport.device.hangUp();
  expect(first.losses).toMatchObject([withCode('link-lost')]);

  await transport.open(first);
  stale.write(bytes('late'));
  await stale.close();
  expect(transport.device).toMatchObject({ isOpen: true, written: '' });
});

test('nothing reaches a closed connection', async () => {
  const transport = memory();
  const receiver = collector();
  await (await transport.open(receiver)).close();
  transport.device.write('late');
  transport.device.hangUp();
  expect(receiver).toMatchObject({ text: '', losses: [] });
});

test('opening fails when aborted, scripted to, or already open', async () => {
  const transport = memory();
  await expect(transport.open(collector(), AbortSignal.abort('stop'))).rejects.toBe('stop');
  transport.device.openError = new Error('unplugged');
  await expect(transport.open(collector())).rejects.toThrow('unplugged');
  transport.device.openError = undefined;
  await transport.open(collector());
  await expect(transport.open(collector())).rejects.toMatchObject(withCode('port-in-use'));
});

test('text that is not bytes is refused', () => {
  expect(() => memory().device.write('€')).toThrow(coded('invalid-option'));
});
