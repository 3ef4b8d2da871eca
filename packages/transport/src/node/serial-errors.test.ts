import { expect, test } from 'vitest';
import { serialOpenError } from './serial-errors.js';

test.each([
  ['linux', 'Error: No such file or directory, cannot open PORT', 'no-such-port'],
  ['linux', 'Error: No such device or address, cannot open PORT', 'no-such-port'],
  ['linux', 'Error: Permission denied, cannot open PORT', 'permission-denied'],
  ['linux', 'Error: Device or resource busy, cannot open PORT', 'port-in-use'],
  ['linux', 'Error: Not a tty setting custom baud rate of 115200', 'not-a-serial-port'],
  ['linux', 'Error: Input/output error, cannot open PORT', 'open-failed'],
  ['darwin', 'Error: Resource busy, cannot open PORT', 'port-in-use'],
  ['darwin', 'Error Resource temporarily unavailable Cannot lock port', 'port-in-use'],
  ['darwin', 'Error: Device not configured, cannot open PORT', 'no-such-port'],
  ['darwin', 'Error: Operation not permitted, cannot open PORT', 'permission-denied'],
  [
    'darwin',
    'Error: Operation not supported by device setting custom baud rate of 115200',
    'not-a-serial-port',
  ],
  ['win32', 'Opening PORT: File not found', 'no-such-port'],
  ['win32', 'Opening PORT: Unknown error code 3', 'no-such-port'],
  ['win32', 'Opening PORT: Unknown error code 31', 'open-failed'],
  ['win32', 'Opening PORT: Access denied', 'port-in-use'],
  ['win32', 'Open (GetCommState): Unknown error code 1', 'not-a-serial-port'],
])('on %s, "%s" is %s', (platform, message, code) => {
  // A path that reads like another failure must not change the verdict.
  const path = 'Access denied';
  const cause = new Error(message.replace('PORT', path));
  expect(serialOpenError(path, cause, platform)).toMatchObject({ code, cause });
});

test('only Linux is told about the dialout group', () => {
  const cause = new Error('Error: Permission denied, cannot open x');
  expect(serialOpenError('x', cause, 'linux').message).toContain('dialout');
  expect(serialOpenError('x', cause, 'darwin').message).not.toContain('dialout');
});
