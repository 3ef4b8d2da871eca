import { expect, it } from 'vitest';
import { blank, gap, item, marbles } from './gs1.fixture.js';
import { toEpcis } from './to-epcis.js';

const told = (bizStep: string, uri: string, antenna: number) =>
  expect.objectContaining({
    type: 'ObjectEvent',
    bizStep,
    epcList: [uri],
    readPoint: { id: `urn:x:${antenna}` },
  });

it('maps presence events and cycles in order, and passes the rest', () => {
  const cycle = { type: 'cycle', time: 3, current: [], additions: [], deletions: [] };
  const current = [
    { ...item, antenna: 1 },
    { ...blank, antenna: 2 },
  ];
  const values = {
    a: { ...item, type: 'arrived', antenna: 1 },
    r: item,
    g: gap,
    e: cycle,
    c: { ...cycle, current },
  };
  marbles(({ cold, expectObservable }) => {
    const events = cold('argec----|', values).pipe(toEpcis({ readPoint: 'urn:x:{antenna}' }));
    expectObservable(events).toBe('Arg-(CD)-|', {
      ...values,
      A: told('arriving', 'urn:epc:id:sgtin:0614141.812345.6789', 1),
      C: told('cycle_counting', 'urn:epc:id:sgtin:0614141.812345.6789', 1),
      D: told('cycle_counting', 'urn:epc:raw:96.xE2003411B801010861355058', 2),
    });
  });
});

it('refuses a bad option when it is made, and keeps the cause', () => {
  expect(() => toEpcis({ bizStep: 'recieving' })).toThrow(
    expect.objectContaining({
      name: 'StreamError',
      code: 'invalid-option',
      cause: expect.objectContaining({ name: 'Gs1Error' }),
    }),
  );
});
