import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Losses } from './losses.js';

function setUp() {
  const clock = { now: 0 };
  const lost = { read: 0, gap: 0 };
  const losses = new Losses(
    ['read', 'gap'],
    () => clock.now,
    (_publisher, type, count) => (lost[type] += count),
  );
  return { clock, lost, losses };
}

it('counts exactly what was dropped, through repeats, statuses and types that are not subscribed to', () => {
  const step = fc.record({
    type: fc.constantFrom('read', 'gap', 'arrived'),
    copies: fc.nat(2),
    hasStatus: fc.boolean(),
  });
  const property = fc.property(fc.array(step, { size: 'medium' }), (steps) => {
    const { lost, losses } = setUp();
    const sent = { read: 0, gap: 0, arrived: 0 };
    const dropped = { read: 0, gap: 0 };
    losses.status('dock', 'a', {}, false);
    for (const { type, copies, hasStatus } of steps) {
      sent[type]++;
      if (type !== 'arrived' && copies === 0) dropped[type]++;
      for (let copy = 0; copy < copies && type !== 'arrived'; copy++)
        losses.event('dock', 'a', type, sent[type]);
      if (hasStatus) losses.status('dock', 'a', { ...sent }, false);
    }
    losses.status('dock', 'a', sent, true);
    losses.settle();
    expect(lost).toEqual(dropped);
  });
  fc.assert(property, { seed: 3 });
});

it('does not count what was sent before the subscriber came, though the retained status is behind', () => {
  const { lost, losses } = setUp();
  losses.status('dock', 'a', { read: 100, gap: 1 }, true);
  losses.event('dock', 'a', 'read', 140);
  losses.status('dock', 'a', { read: 140, gap: 2 }, false);
  losses.settle();
  expect(lost).toEqual({ read: 0, gap: 0 });
});

it('counts from a retained status that has stood for a while', () => {
  const { clock, lost, losses } = setUp();
  losses.status('dock', 'a', { read: 100 }, true);
  clock.now = 60_000;
  losses.event('dock', 'a', 'read', 140);
  expect(lost.read).toBe(39);
});

it('waits for events that a status has overtaken', () => {
  const { lost, losses } = setUp();
  losses.event('dock', 'a', 'read', 1);
  losses.status('dock', 'a', { read: 3 }, true);
  for (const sequence of [2, 3]) losses.event('dock', 'a', 'read', sequence);
  losses.settle();
  expect(lost.read).toBe(0);
});

it("counts the end of a publisher's last run, and the start of its next", () => {
  const { lost, losses } = setUp();
  losses.event('dock', 'a', 'read', 1);
  losses.status('dock', 'a', { read: 3 }, false);
  losses.event('dock', 'b', 'read', 5);
  expect(lost.read).toBe(6);
});

it('counts all of a publisher that came while the subscriber was away, but not of one that was only away too', () => {
  const { lost, losses } = setUp();
  losses.lastWill('door');
  losses.brokerLeft();
  losses.status('dock', 'a', { read: 7 }, true);
  losses.status('door', 'b', { read: 5000 }, true);
  losses.settle();
  expect(lost.read).toBe(7);
});
