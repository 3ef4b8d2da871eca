import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DueQueue, type Due } from './due-queue.js';
import { seeded } from './streams.fixture.js';

const change = fc.record({
  action: fc.constantFrom('add', 'add', 'add', 'move', 'remove', 'remove first'),
  pick: fc.nat(),
  time: fc.oneof(fc.nat(20), fc.nat(1000), fc.constant(Infinity)),
});

it('agrees with a sorted list through any changes', () => {
  fc.assert(
    fc.property(fc.array(change, { maxLength: 400, size: 'max' }), (changes) => {
      const queue = new DueQueue();
      const list: Due[] = [];
      changes.forEach(({ action, pick, time }, order) => {
        const index = action === 'remove first' ? 0 : pick % list.length;
        const item = list[index];
        if (action === 'add' || item === undefined) {
          list.push({ order, dueAt: time, position: 0 });
          queue.add(list.at(-1)!);
        } else if (action === 'move') {
          queue.move(item, time);
        } else {
          queue.remove(item);
          list.splice(index, 1);
        }
        list.sort((one, other) => one.dueAt - other.dueAt || one.order - other.order);
        expect(queue.first).toBe(list[0]);
      });
    }),
    { ...seeded, numRuns: 60 },
  );
});
