import {
  commands,
  type Command,
  type DescriptorState,
  type KillDescriptor,
  type LockDescriptor,
  type Mask,
  type ReadDescriptor,
  type Request,
  type WriteDescriptor,
} from '@rxfid/codec';
import { hasCode, ReaderError, unwrap } from '../error.js';
import { disarm, switchOff } from '../state/disarm.js';
import { enforceGuards } from '../state/guards.js';
import type { CommandSender } from '../state/command-sender.js';
import type { Caller } from './caller.js';
import type { CallOptions, GuardedOptions } from './options.js';

/**
 * The reader's masks and descriptors, one by one. Inventories and tag access set their own, so these calls are for
 * inspection and for raw inventories. An armed write, lock or kill descriptor acts on every tag that answers, so arming
 * one needs `allow: ['arm']`.
 */
export interface DescriptorCalls {
  /** Reads mask 0 to 3. Its `target` is as the reader prints it, which need not be what was set. */
  getMask(index: number, options?: CallOptions): Promise<Required<Mask>>;
  /** Sets mask 0 to 3. */
  setMask(index: number, mask: Mask, options?: CallOptions): Promise<void>;
  /** Reads read descriptor 0 to 3. */
  getReadDescriptor(index: number, options?: CallOptions): Promise<DescriptorState>;
  /** Sets read descriptor 0 to 3, or switches it on or off. */
  setReadDescriptor(
    index: number,
    descriptor: ReadDescriptor | boolean,
    options?: CallOptions,
  ): Promise<void>;
  /** Reads write descriptor 0 to 3. */
  getWriteDescriptor(index: number, options?: CallOptions): Promise<DescriptorState>;
  /** Sets write descriptor 0 to 3, or switches it on or off. */
  setWriteDescriptor(
    index: number,
    descriptor: WriteDescriptor | boolean,
    options?: GuardedOptions,
  ): Promise<void>;
  /** Reads the lock descriptor. */
  getLockDescriptor(options?: CallOptions): Promise<Required<LockDescriptor>>;
  /** Sets the lock descriptor. New areas are first set inactive, and it is armed only if the reader echoes them. */
  setLockDescriptor(descriptor: LockDescriptor, options?: GuardedOptions): Promise<void>;
  /** Reads the kill descriptor. */
  getKillDescriptor(options?: CallOptions): Promise<KillDescriptor>;
  /** Sets the kill descriptor. A new password is first set inactive, and it is armed only if the reader echoes it. */
  setKillDescriptor(descriptor: KillDescriptor, options?: GuardedOptions): Promise<void>;
  /** Reads the access password that the reader presents to tags. */
  getAccessPassword(options?: CallOptions): Promise<string>;
  /** Sets the access password, 8 hex digits, that the reader presents to tags in inventories with XDATA. */
  setAccessPassword(password: string, options?: CallOptions): Promise<void>;
  /** Switches off every write, lock and kill descriptor, and sees that each is off. */
  disarm(options?: CallOptions): Promise<void>;
}

/** The form that sets lock bits is assumed, so it is tried where it can do no harm. */
export async function setLock(sender: CommandSender, { active, areas }: LockDescriptor): Promise<void> {
  if (areas) await load(sender, commands.setLockDescriptor, { active: false, areas });
  if (active || !areas) await sender.call(commands.setLockDescriptor, { active });
}

/** Every form of the kill descriptor is assumed, so each is tried only after a safer one has worked. */
export async function setKill(sender: CommandSender, { active, password }: KillDescriptor): Promise<void> {
  await orUnsupported(sender.call(commands.getKillDescriptor, undefined));
  if (password !== undefined) await load(sender, commands.setKillDescriptor, { active: false, password });
  if (active || password === undefined) await sender.call(commands.setKillDescriptor, { active });
}

/** Old firmware takes the flag for `updatePc` as arming the descriptor. Such a reader is disarmed, and the call fails. */
async function setInactiveWrite(
  sender: CommandSender,
  index: number,
  request: Request<unknown>,
): Promise<void> {
  try {
    await sender.send(request);
  } catch (error) {
    await switchOff(sender.with(), `XW${index}`).catch(() => sender.device.readerState.suspectReset());
    throw error;
  }
}

/** A reader that takes the digits in another order may arm itself, so a failure is followed by the plain form for off. */
async function load<Descriptor>(
  sender: CommandSender,
  row: Command<Descriptor | { active: false }, unknown>,
  inactive: Descriptor,
): Promise<void> {
  try {
    await orUnsupported(sender.call(row, inactive));
  } catch (error) {
    await sender
      .with()
      .call(row, { active: false })
      // Recovery disarms the reader before it is next used.
      .catch(() => sender.device.readerState.suspectReset());
    throw error;
  }
}

async function orUnsupported(call: Promise<unknown>): Promise<void> {
  try {
    await call;
  } catch (cause) {
    if (!hasCode(cause, 'rejected')) throw cause;
    throw new ReaderError(
      'unsupported',
      `This reader does not take the command as rxfid spells it. ${cause.message}`,
      {
        cause,
      },
    );
  }
}

export function descriptorCalls(caller: Caller): DescriptorCalls {
  return {
    getMask: (index, options) => caller.command(commands.getMask, index, options),
    async setMask(index, mask, options) {
      await caller.command(commands.setMask, { index, mask }, options);
    },
    getReadDescriptor: (index, options) => caller.command(commands.getReadDescriptor, index, options),
    async setReadDescriptor(index, descriptor, options) {
      await (typeof descriptor === 'boolean'
        ? caller.command(commands.switchReadDescriptor, { index, active: descriptor }, options)
        : caller.command(commands.setReadDescriptor, { index, descriptor }, options));
    },
    getWriteDescriptor: (index, options) => caller.command(commands.getWriteDescriptor, index, options),
    async setWriteDescriptor(index, descriptor, options) {
      if (typeof descriptor === 'object' && descriptor?.active === false && descriptor.updatePc) {
        const request = unwrap(commands.setWriteDescriptor.request({ index, descriptor }));
        return caller.exclusive({ ...options, allow: ['arm'] }, (sender) =>
          setInactiveWrite(sender, index, request),
        );
      }
      await (typeof descriptor === 'boolean'
        ? caller.command(commands.switchWriteDescriptor, { index, active: descriptor }, options)
        : caller.command(commands.setWriteDescriptor, { index, descriptor }, options));
    },
    getLockDescriptor: (options) => caller.command(commands.getLockDescriptor, undefined, options),
    async setLockDescriptor(descriptor, options) {
      enforceGuards(unwrap(commands.setLockDescriptor.request(descriptor)).text, options?.allow);
      await caller.exclusive(options, (sender) => setLock(sender, descriptor));
    },
    getKillDescriptor: (options) => caller.command(commands.getKillDescriptor, undefined, options),
    async setKillDescriptor(descriptor, options) {
      enforceGuards(unwrap(commands.setKillDescriptor.request(descriptor)).text, options?.allow);
      await caller.exclusive(options, (sender) => setKill(sender, descriptor));
    },
    getAccessPassword: (options) => caller.command(commands.getAccessPassword, undefined, options),
    async setAccessPassword(password, options) {
      await caller.command(commands.setAccessPassword, password, options);
    },
    disarm: (options) => caller.exclusive(options, disarm),
  };
}
