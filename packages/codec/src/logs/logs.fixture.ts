import { createLogDecoder } from './index.js';

export const A = 'E2003411B801010861355058';
export const B = 'BAD100000000000000000000';

export const SESSION = [
  'READY>xr011202',
  'RDDESCRIPTOR=0',
  'ACTIVE=1',
  '',
  'READY>t61',
  'STARTINVENTORY',
  `TAG=3000${A} 908250 02 A 7 Q FFF0`,
  'XRD0=E2003411',
  'NOTAG',
  `TAG=3000${B} 908250 03 5 0 I 0010`,
  'XRD0=TAG ERRORCODE 04',
  'STOPINVENTORY 0x0062 EPCCOUNT=2',
  '',
  'READY>',
];

export const bytesOf = (text, encoding = 'utf8') => Buffer.from(text, encoding);

/** Decodes lines, text or a list of chunks. */
export function decoded(log, options = {}) {
  const input = Array.isArray(log) && typeof log[0] === 'string' ? `${log.join('\r\n')}\r\n` : log;
  const chunks = typeof input === 'string' ? [bytesOf(input)] : [input].flat();
  const events = [];
  const decoder = createLogDecoder((event) => events.push(event), options);
  for (const chunk of chunks) decoder.push(chunk);
  const report = decoder.end();
  const ofType = (type) => events.filter((event) => event.type === type);
  return { events, report, reads: ofType('read'), discards: ofType('discarded'), stops: ofType('stopped') };
}
