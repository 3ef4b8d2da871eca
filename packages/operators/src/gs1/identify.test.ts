import { firstValueFrom, of } from 'rxjs';
import { expect, it } from 'vitest';
import { blank, gap, item, marbles } from './gs1.fixture.js';
import { identify } from './identify.js';

const withIdentity = (event: object, identity: object) => ({
  ...event,
  identity: expect.objectContaining(identity),
  description: expect.anything(),
});

it('attaches the identity to reads and presence events, and leaves its input alone', () => {
  const departed = Object.freeze({ ...item, type: 'departed' });
  marbles(({ cold, expectObservable }) => {
    const source = cold<{ type: string }>('a-g-b-d|', { a: item, g: gap, b: blank, d: departed });
    expectObservable(source.pipe(identify())).toBe('a-g-b-d|', {
      a: withIdentity(item, { ok: true, gtin: '80614141123458' }),
      g: gap,
      b: withIdentity(blank, { ok: false, reason: 'unknown-header' }),
      d: withIdentity(departed, { ok: true, gtin: '80614141123458' }),
    });
  });
});

it('tells an ISO tag from a GS1 tag with the same bits', () => {
  const iso = { ...item, pc: '31A2' };
  marbles(({ cold, expectObservable }) => {
    expectObservable(cold('aia|', { a: item, i: iso }).pipe(identify())).toBe('aia|', {
      a: withIdentity(item, { ok: true }),
      i: withIdentity(iso, { reason: 'iso' }),
    });
  });
});

it('describes a "+" tag, which has no identity with URIs', async () => {
  const plus = { ...item, pc: '4800', epc: 'FB342CDE795211411234538566CB0AFC4000' };
  expect(await firstValueFrom(of(plus).pipe(identify()))).toMatchObject({
    identity: { ok: false, reason: 'unknown-header' },
    description: { kind: 'gs1', scheme: 'dsgtin+', gtin: '79521141123453', data: { 17: '220630' } },
  });
});
