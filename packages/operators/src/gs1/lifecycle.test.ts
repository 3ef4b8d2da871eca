import { firstValueFrom, of, type OperatorFunction } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { gap, marbles } from './gs1.fixture.js';
import { filterEpc, identify, toEpcis } from './index.js';

const operators: [string, OperatorFunction<typeof gap, unknown>][] = [
  ['identify', identify()],
  ['filterEpc', filterEpc('80614141123458')],
  ['toEpcis', toEpcis()],
];

describe.each(operators)('%s', (_name, operator) => {
  it.each([
    ['an empty source', '--|', '^-!'],
    ['a source that never ends', '---', '^--'],
    ['an error', '-g#', '^-!'],
  ])('mirrors %s', (_case, diagram, subscription) => {
    marbles(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(diagram, { g: gap });
      expectObservable(source.pipe(operator)).toBe(diagram, { g: gap });
      expectSubscriptions(source.subscriptions).toBe(subscription);
    });
  });

  it('lets go of the source on an early unsubscribe', () => {
    marbles(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold('-g--g|', { g: gap });
      expectObservable(source.pipe(operator), '^-!').toBe('-g', { g: gap });
      expectSubscriptions(source.subscriptions).toBe('^-!');
    });
  });

  it('passes a foreign event as the same object', async () => {
    expect(await firstValueFrom(of(gap).pipe(operator))).toBe(gap);
  });
});
