import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DueQueue } from './due-queue.js';
import { seeded } from '../streams.fixture.js';

const change = fc.record({
  action: fc.constantFrom('add', 'add', 'add', 'move', 'remove', 'remove first'),
  pick: fc.nat(),
  time: fc.oneof(fc.nat(20), fc.nat(1000), fc.constant(Infinity)),
});

it('agrees with a sorted list through any changes', () => {
  fc.assert(
    fc.property(fc.array(change, { maxLength: 400, size: 'max' }), (changes) => {
      const queue = new DueQueue();
      const list: { order: number; row: number; time: number }[] = [];
      changes.forEach(({ action, pick, time }, order) => {
        const index = action === 'remove first' ? 0 : pick % list.length;
        const item = list[index];
        if (action === 'add' || item === undefined) {
          list.push({ order, row: list.length, time });
          queue.add(time, order);
        } else if (action === 'move') {
          queue.move(item.row, (item.time = time));
        } else {
          queue.remove(item.row);
          list.find(({ row }) => row === list.length - 1)!.row = item.row;
          list.splice(index, 1);
        }
        list.sort((one, other) => one.time - other.time || one.order - other.order);
        expect(queue.first).toBe(list[0]?.row);
        expect(queue.firstTime).toBe(list[0]?.time ?? Infinity);
      });
    }),
    { ...seeded, numRuns: 60 },
  );
});
