import { either } from 'fp-ts';
import type * as t from 'io-ts';
import { fail, type Result } from '../error.js';
import { fromLockBits, LOCK_STATES, toLockBits, type LockAreas } from '../gen2/lock.js';
import { object } from '../schema/structures.js';
import { flag, oneOf, password } from '../schema/values.js';
import { accepted, bit, define, plain, type Command } from './command.js';
import { parseFlag, taken, whole, type Reply } from './reply.js';

/** The lock that the reader applies to every tag that an XDATA inventory finds. */
export interface LockDescriptor {
  /** Whether it runs. */
  readonly active: boolean;
  /** What it does to each area. When setting, leave it out to switch the descriptor alone. */
  readonly areas?: LockAreas;
}

/** The kill that the reader applies to every tag that an XDATA inventory finds. */
export interface KillDescriptor {
  /** Whether it runs. */
  readonly active: boolean;
  /** The kill password, 8 hex digits. When setting, leave it out to switch the descriptor alone. */
  readonly password?: string;
}

/** The rows of the command table for the access password, lock and kill. */
export interface AccessRows {
  /** `KA`: the access password. */
  readonly getAccessPassword: Command<void, string>;
  /** Sets the access password that the reader presents to tags. */
  readonly setAccessPassword: Command<string, string>;
  /** `KAR`: clears the access password. */
  readonly resetAccessPassword: Command<void, void>;
  /** `KL`: the lock descriptor. */
  readonly getLockDescriptor: Command<void, Required<LockDescriptor>>;
  /** Sets or switches the lock descriptor. */
  readonly setLockDescriptor: Command<LockDescriptor, Required<LockDescriptor>>;
  /** `KK`: the kill descriptor. It fails as `unsupported` unless the reply has an `ACTIVE` field. */
  readonly getKillDescriptor: Command<void, KillDescriptor>;
  /** Sets or switches the kill descriptor. Send it only after `getKillDescriptor` has worked. */
  readonly setKillDescriptor: Command<KillDescriptor, KillDescriptor>;
}

const lockState = oneOf(...LOCK_STATES);

export const lockAreasType: t.Type<LockAreas> = object(
  {},
  { killPassword: lockState, accessPassword: lockState, epc: lockState, tid: lockState, user: lockState },
);

function asPassword(text: string | undefined): string | undefined {
  return /^(?:0x)?([0-9A-F]{8})$/i.exec(text ?? '')?.[1]?.toUpperCase();
}

function readAccessPassword(reply: Reply, asked?: string): Result<string> {
  const answer = taken(whole({ password: asPassword(reply.text('ACCESSPASSWORD')) }), { password: asked });
  return either.map((reported: { password: string }) => reported.password)(answer);
}

function readLock(reply: Reply, asked?: LockDescriptor): Result<Required<LockDescriptor>> {
  const answer = taken(whole({ active: reply.flag('ACTIVE'), LOCKBITS: reply.hex('LOCKBITS') }), {
    active: asked?.active,
    LOCKBITS: asked?.areas && parseInt(toLockBits(asked.areas), 16),
  });
  if (either.isLeft(answer)) return answer;
  return either.right({ active: answer.right.active, areas: fromLockBits(answer.right.LOCKBITS) });
}

function readKill(reply: Reply): Result<KillDescriptor> {
  const activeText = reply.fields.find(([key]) => key.endsWith('ACTIVE'))?.[1];
  if (activeText === undefined) return fail('unsupported', 'The reply does not describe a kill descriptor.');
  // The password's key is unknown.
  const password = reply.fields
    .map(([key, value]) => (key === 'ACCESSPASSWORD' ? undefined : asPassword(value)))
    .find((value) => value !== undefined);
  return whole({ active: parseFlag(activeText), ...(password !== undefined && { password }) });
}

export const accessRows: AccessRows = {
  getAccessPassword: plain(
    { syntax: 'KA', summary: 'Report the access password', evidence: 'manual' },
    readAccessPassword,
  ),
  setAccessPassword: define({
    syntax: 'KA<8 hex>',
    summary: 'Set the access password',
    evidence: 'manual',
    subject: 'password',
    params: password(),
    encode: (value) => `KA${value}`,
    decode: readAccessPassword,
  }),
  resetAccessPassword: plain(
    { syntax: 'KAR', summary: 'Clear the access password', evidence: 'manual' },
    accepted,
  ),
  getLockDescriptor: plain(
    { syntax: 'KL', summary: 'Report the lock descriptor', evidence: 'manual' },
    readLock,
  ),
  setLockDescriptor: define<LockDescriptor, Required<LockDescriptor>>({
    syntax: 'KL<active>[<5 hex>]',
    summary: 'Switch the lock descriptor, as the manual shows, and set its lock bits',
    evidence: 'assumed',
    params: object({ active: flag() }, { areas: lockAreasType }),
    encode: ({ active, areas }) => `KL${bit(active)}${areas ? toLockBits(areas) : ''}`,
    decode: readLock,
  }),
  getKillDescriptor: plain(
    { syntax: 'KK', summary: 'Report the kill descriptor', evidence: 'assumed' },
    readKill,
  ),
  setKillDescriptor: define<KillDescriptor, KillDescriptor>({
    syntax: 'KK<active>[<8 hex>]',
    summary: 'Switch the kill descriptor, and set its password',
    evidence: 'assumed',
    params: object({ active: flag() }, { password: password() }),
    encode: (descriptor) => `KK${bit(descriptor.active)}${descriptor.password ?? ''}`,
    decode: (reply, descriptor) => taken(readKill(reply), descriptor),
  }),
};
