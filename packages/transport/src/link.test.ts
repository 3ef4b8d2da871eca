import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { connectChannel, type Channel, type ChannelEvents } from './link.js';
import { bytes, collector, withCode } from './receiver.fixture.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const never = () => new Promise<void>(() => {});
const fails = () => Promise.reject(new Error('I/O error.'));

function open(overrides: Partial<Channel> = {}, receiver = collector()) {
  let link!: ChannelEvents;
  const channel = {
    listen: (given: ChannelEvents) => void (link = given),
    send: vi.fn(),
    flush: vi.fn(async () => {}),
    release: vi.fn(async () => {}),
    ...overrides,
  };
  const connection = connectChannel('dock', channel, receiver);
  return { channel, connection, link, receiver };
}

test('close ends within a second when every step hangs', async () => {
  const { connection, channel } = open({ flush: never, release: vi.fn(never) });
  const closed = vi.fn();
  void connection.close().then(closed);
  await vi.advanceTimersByTimeAsync(999);
  expect(closed).toHaveBeenCalled();
  expect(channel.release).toHaveBeenCalledWith(false);
});

test('close never rejects, releases once and leaves no timer', async () => {
  const { connection, channel } = open({ flush: fails, release: vi.fn(fails) });
  await Promise.all([connection.close(), connection.close()]);
  expect(channel.release).toHaveBeenCalledOnce();
  expect(vi.getTimerCount()).toBe(0);
});

test('nothing passes either way once close was called', () => {
  const { connection, channel, link, receiver } = open();
  void connection.close();
  link.deliver(bytes('late'));
  link.lose();
  connection.write(bytes('late'));
  expect(receiver).toMatchObject({ text: '', losses: [] });
  expect(channel.send).not.toHaveBeenCalled();
});

test('failed writes are one loss, which releases the channel unasked', async () => {
  const { connection, channel, receiver } = open({ send: fails });
  connection.write(bytes('a'));
  connection.write(bytes('b'));
  await vi.advanceTimersByTimeAsync(0);
  expect(receiver.losses).toMatchObject([withCode('link-lost', /dock: I\/O error\. Check/)]);
  expect(channel.release).toHaveBeenCalledOnce();
});

test('the caller may reuse its buffer', () => {
  const { connection, channel } = open();
  const buffer = Buffer.from('T6');
  connection.write(buffer);
  buffer.fill(0);
  expect(channel.send).toHaveBeenCalledWith(bytes('T6'));
});

test('a receiver that throws loses the link, with its error as the cause', () => {
  const cause = new Error('bug');
  const receiver = collector();
  receiver.data = () => {
    throw cause;
  };
  open({}, receiver).link.deliver(bytes('x'));
  expect(receiver.losses).toMatchObject([{ code: 'link-lost', cause }]);
});
