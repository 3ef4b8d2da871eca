import { messageOf, TransportError, type TransportErrorCode } from '../transport-error.js';

/** Says how to find the right port. */
export const FIND_THE_PORT = 'Check the cable, and list the ports with "rxfid ports".';

interface Failure {
  readonly code: TransportErrorCode;
  /** The binding gives no error codes, only text: `strerror` on Linux and macOS, and its own on Windows. */
  readonly wording: RegExp;
  readonly explain: (platform: string) => string;
}

const FAILURES: readonly Failure[] = [
  {
    code: 'port-in-use',
    // Windows denies access to a port that is open elsewhere. 32 is a sharing violation and 170 is busy.
    wording: /Cannot lock port|resource busy|Access denied|error code (32|170)$/i,
    explain: () => 'the port is in use. Close the other program that has it open.',
  },
  {
    code: 'permission-denied',
    wording: /Permission denied|Operation not permitted/i,
    explain: (platform) =>
      platform === 'linux'
        ? 'permission denied. Add your user to the dialout group (uucp on some systems), then log in again.'
        : 'permission denied. Give your user read and write access to the device.',
  },
  {
    code: 'not-a-serial-port',
    wording: /Inappropriate ioctl|Not a tty|Is a directory|not supported (by|on)|GetCommState/i,
    explain: () => `it is not a serial device. ${FIND_THE_PORT}`,
  },
  {
    code: 'no-such-port',
    // On Windows 3 is a missing path, 123 a bad name, and 433 and 1167 a device that has gone.
    wording:
      /No such (file|device)|Not a directory|Device not configured|File not found|error code (3|123|433|1167)$/i,
    explain: () => `there is no such port. ${FIND_THE_PORT}`,
  },
];

/** Explains why the binding could not open a port. */
export function serialOpenError(path: string, cause: unknown, platform: string): TransportError {
  const message = messageOf(cause);
  // The path is the user's text, and must not be taken for the system's.
  const wording = message.replace(`cannot open ${path}`, '').replace(`Opening ${path}`, '');
  const failure = FAILURES.find((candidate) => candidate.wording.test(wording));
  const detail = failure?.explain(platform) ?? `${message}. Unplug the device and plug it in again.`;
  return new TransportError(failure?.code ?? 'open-failed', `Cannot open ${path}: ${detail}`, { cause });
}
