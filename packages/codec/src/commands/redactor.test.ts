import { describe, expect, it } from 'vitest';
import { redactCommand, Redactor } from './redactor.js';

function lastLineAfter(commands, ...lines) {
  const redactor = new Redactor();
  for (const command of commands) {
    redactor.prompt();
    redactor.sent(command);
  }
  return lines.map((line) => redactor.received(line)).at(-1);
}

const ONLY_TID = ['XR012200', 'XR10', 'XR20', 'XR30'];

describe('a command', () => {
  it.each([
    ['KAC0FFEE42', 'KA********'],
    ['kac0ff', 'ka********'],
    ['KK1C0FFEE42', 'KK1********'],
    ['XW010202C0FFEE42', 'XW010202********'],
  ])('%s loses its password', (command, shown) => {
    expect(redactCommand(command)).toBe(shown);
  });

  it.each(['KA', 'KAR', 'KK0', 'KL1A0280', 'XW00', 'XW013200C0FFEE42', 'M010011020BBAA'])(
    '%s stays whole',
    (command) => {
      expect(redactCommand(command)).toBe(command);
    },
  );
});

describe('a line', () => {
  it.each([
    [['KA'], ['ACCESSPASSWORD=C0FFEE42']],
    [['KA'], ['ACCESSPASWORD-C0FEE42']],
    [['KK'], ['ACTIVE=0 SECRET=C0FFEE42']],
    [['XW00'], ['BANK=0', 'WRITEDATA=C0FFEE42']],
    [['XW00'], ['WRDESCRIPTOR=0 ACTIVE=0 BANK=0 LEN=2 PNTR=02 WRITEDATA=C0FFEE42']],
    [['XW'], ['BANK=1 WRITEDATA=AAAA WRDESCRIPTOR=1 BANK=0 WRITEDATA=C0FF EE42 WRDESCRIPTOR=2 BANK=1']],
    [['XR010202', 'T5'], ['XRD0=C0FFEE42']],
    [['XR010202', 'T5'], ['XD0=C0FFEE42']],
    [['XR000202', 'XR01', 'T5'], ['XRD0=C0FFEE42']],
    [[...ONLY_TID, 'BRS', 'T5'], ['XRD0=C0FFEE42']],
    [[...ONLY_TID, 'KAC0FFEE42', 'T5'], ['ACCESS C0FFEE42 OK']],
    [[], ['XRD3=C0FFEE42']],
  ])('after %j, %j loses its password', (commands, lines) => {
    expect(lastLineAfter(commands, ...lines)).not.toMatch(/C0F|EE42/);
  });

  it.each([
    [['T4'], ['TAG=1000C0FFEE42 908250 02 A 7 Q D409']],
    [['T4'], ['TG=1000C0FFEE42']],
    [[...ONLY_TID, 'T5'], ['XRD0=C0FFEE42']],
    [['XR010202', 'T5'], ['XRD0=TAG ERRORCODE 04']],
    [['XW0'], ['BANK=3', 'WRITEDATA=C0FFEE42']],
    [['KL'], ['LOCKBITS=A0280']],
    [['RF'], ['FREQ=915250']],
  ])('after %j, %j stays whole', (commands, lines) => {
    expect(lastLineAfter(commands, ...lines)).toBe(lines.at(-1));
  });
});
