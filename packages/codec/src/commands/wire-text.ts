// What a command does, judged from its text alone, so that typed calls, raw commands and macro lines share one rule.
import { either } from 'fp-ts';
import { fail, type Result } from '../error.js';
import { guardOf } from '../guards/index.js';

export const MAX_COMMAND_LENGTH = 128;

/** Upper-case text that is exactly one command. It is not quoted on failure, since it may hold a password. */
export function normalizeCommand(text: string): Result<string> {
  const command = typeof text === 'string' ? text.trim() : '';
  if (command.length > MAX_COMMAND_LENGTH) {
    return fail('invalid-argument', `A command has at most ${MAX_COMMAND_LENGTH} characters.`);
  }
  if (!/^[0-9A-Za-z]+$/.test(command)) {
    return fail(
      'invalid-argument',
      'A command is letters and digits only, with no spaces or line ends inside it.',
    );
  }
  return either.right(command.toUpperCase());
}

/** Whether the command starts an inventory. */
export function startsInventory(command: string): boolean {
  return command.startsWith('T');
}

/** Whether the command runs the descriptors, now or when a trigger fires. */
export function runsDescriptors(command: string): boolean {
  return /^T(?![1-4])|^GT.[^0]/.test(command);
}

// The group in each pattern names the piece of state. A later command for the same piece replaces an earlier one.
const SETTERS = [
  /^(I[QSTPXWOIL]|A[AGHM]|F[LHBS]|RA|RF|RMM|KA)[0-9A-F]+$/,
  /^(ID|MR|XRR|CR)$/,
  /^(KA)R$/,
  /^(P)(?:\d{3}|R)$/,
  /^(M[0-3]).{8,}$/,
  /^(XR[0-3]).{5,}$/,
  /^(XR[0-3][01])$/,
  /^(RP)[1-4]$/,
  /^(RP[ED])$/,
  /^(RM[45]).+$/,
  /^(RM[0-5])$/,
  /^(G[01])[01]$/,
  /^(SL)(?:A|M[0-9A-F]+)$/,
  /^(C[0-9A-F]{1,2}?)(?:[0-9A-F]{2}|[0-9A-F]{6})$/,
];

/**
 * The piece of state that a command sets, if it is safe to send again after a reset. Sending the last command for each
 * piece, in their order, gives the state that sending them all would. Write, lock and kill descriptors and triggers are
 * never repeated.
 */
export function stateSetBy(command: string): string | undefined {
  if (/^RM[45]$/.test(command)) return `${command} alone`;
  return SETTERS.map((pattern) => pattern.exec(command)?.[1]).find((piece) => piece !== undefined);
}

/** Whether the command is known to change nothing that an inventory relies on. */
export function leavesInventoryAlone(command: string): boolean {
  return /^(V|G|G[01][01]|SL.+|[IAF][A-Z]?(?<!ID)|R[AFPM]?|RMM|P|CS?|M[0-3]?|X[RW][0-3]?|K[ALK])$/.test(
    command,
  );
}

/** Whether sending the command twice in a row does the same as sending it once. An armed trigger may fire in between. */
export function isRepeatable(command: string): boolean {
  return (
    leavesInventoryAlone(command) ||
    stateSetBy(command) !== undefined ||
    /^(XW|K[LK]|GT.0|NMC$)/.test(command)
  );
}

/** Whether the reply can hold values that change by themselves, such as the inputs, the frequency or a timer. */
export function hasChangingReply(command: string): boolean {
  return /^(G|CS?|R[FP]?|RM[0-5]?)$/.test(command);
}

/** Whether the command sets something that may be all that keeps the radio within its legal power and band. */
export function limitsPower(command: string): boolean {
  return /^(RA.|RF.|C[0-9A-F])/.test(command);
}

/** For a command that arms a descriptor or a trigger, the command that switches it off again. */
export function disarmingCommandFor(command: string): string | undefined {
  const armed = guardOf(command) === 'arm' ? /^(XW[0-3]|K[LK])/ : /^GT[01](?=[^0])/;
  const name = armed.exec(command)?.[0];
  return name === undefined ? undefined : `${name}0`;
}

/** Whether the command would show, or use, the Q and the masks that a running inventory has set for itself. */
export function seesInventorySetup(command: string): boolean {
  return startsInventory(command) || /^(IQ?|M[0-3]?)$/.test(command);
}
