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
    [['F'], ['LOWPASS=6 HIGHPASS=4 BYPASS=0']],
    [['RF'], ['FREQ=915250']],
  ])('after %j, %j stays whole', (commands, lines) => {
    expect(lastLineAfter(commands, ...lines)).toBe(lines.at(-1));
  });
});

describe('of the reserved bank, only the two passwords are removed', () => {
  it.each([
    ['XW01010E1234', 'XW01010E1234'],
    ['XW010181001234', 'XW010181001234'],
    ['XW010302C0FFEE421234', 'XW010302********1234'],
    ['XW01028000C0FFEE42', 'XW01028000********'],
    ['M0100010401234', 'M0100010401234'],
    ['M010002030EE421234', 'M010002030****1234'],
  ])('%s is shown as %s', (command, shown) => {
    expect(redactCommand(command)).toBe(shown);
  });

  it.each([
    [['XR01010E', 'T5'], ['XRD0=01A4'], 'XRD0=01A4'],
    [['XR010204', 'T5'], ['XRD0=01A4BEEF'], 'XRD0=01A4BEEF'],
    [['XR010203', 'T5'], ['XRD0=EE4201A4'], 'XRD0=****01A4'],
    [['XR010500', 'T5'], ['XRD0=C0FFEE42C0FFEE4201A4'], 'XRD0=****************01A4'],
    [['XR01010E', 'XR00', 'XR01', 'T5'], ['XRD0=C0FF'], 'XRD0=********'],
    [['XW0'], ['BANK=0', 'LEN=1', 'PNTR=0E', 'WRITEDATA=01A4'], 'WRITEDATA=01A4'],
    [['XW'], ['BANK=0 PNTR=0E WRITEDATA=01A4', 'BANK=0', 'WRITEDATA=C0FF'], 'WRITEDATA=********'],
    [['M0'], ['BANK=0', 'PNTR=20', 'LEN=20', 'BITS=C0FFEE42'], 'BITS=********'],
  ])('after %j, %j ends as %s', (commands, lines, shown) => {
    expect(lastLineAfter(commands, ...lines)).toBe(shown);
  });
});
