import { TestScheduler } from 'rxjs/testing';
import { expect } from 'vitest';

export const item = { type: 'read', epc: '3074257BF7194E4000001A85', pc: '3000', time: 1, rssi: 20 } as const;
export const pallet = { ...item, epc: '3174257BF4499602D2000000' } as const;
export const blank = { ...item, epc: 'E2003411B801010861355058' } as const;
export const gap = { type: 'gap', time: 2, reason: 'command', durationMs: 5 } as const;

export function marbles(run: Parameters<TestScheduler['run']>[0]) {
  new TestScheduler((actual, expected) => expect(actual).toEqual(expected)).run(run);
}
