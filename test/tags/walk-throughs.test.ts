import { createSimulator } from '@rxfid/simulator';
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { inField, stateOf } from './field.fixture.js';

const TRANSCRIPTS = new URL('../../../shared/transcripts/', import.meta.url);

const WRITES = [
  {
    file: 'xdata-write.log',
    epc: 'E2003411B802011029356733',
    data: 'AABBCCDDEEFF',
    after: 'AABBCCDDEEFF011029356733',
  },
  {
    file: 'xdata-write-retries.log',
    epc: 'AAAABBBBCCCC011029356742',
    data: '1111222233334444',
    after: '111122223333444429356742',
  },
];

describe.each(WRITES)('the write of $file', ({ file, epc, data, after }) => {
  const typed = () =>
    inField([{ epc }], async ({ reader, tags }) => {
      const result = await reader.writeTag(epc, { bank: 'epc', wordAddress: 2, data });
      expect(result).toMatchObject({ status: 'verified', tag: { pc: '3000', epc: after } });
      return stateOf(tags[0]);
    });

  test('gives the EPC that the manual shows', async () => {
    expect((await typed()).memory.epc.slice(4, 32)).toBe(`3000${after}`);
  });

  test.skipIf(!existsSync(TRANSCRIPTS))("leaves the tag as the manual's commands do", async () => {
    const log = readFileSync(new URL(file, TRANSCRIPTS), 'utf8');
    const sim = createSimulator({ scene: { tags: [{ epc }] } });
    sim.run(...[...log.matchAll(/^READY>(\w+)/gm)].map((match) => match[1]));
    expect(await typed()).toEqual(stateOf(sim.tags[0]));
  });
});

test("the manual's lock: both passwords are set, hidden, and read again with the access password", async () => {
  const epc = 'E2001AC1909F6580000EED95';
  const tag = { epc, tid: 'E2003414011F0100', user: '00000000' };
  const manual = createSimulator({ scene: { tags: [tag] } });
  manual.run('XW0104001111111122222222', 'T61', 'XW00', 'KA22222222', 'KL1A0280', 'T61');

  await inField([tag], async ({ reader, sim, sent }) => {
    const passwords = { bank: 'reserved', words: 4 };
    const password = '22222222';
    await reader.setTagPasswords(epc, { kill: '11111111', access: password });
    expect(await reader.readTag(epc, passwords)).toMatchObject({ data: '1111111122222222' });

    const locked = await reader.lockTag(
      epc,
      { killPassword: 'locked', accessPassword: 'locked' },
      { password },
    );
    expect(locked.status).toBe('verified');
    expect(sent).toContain('KL0A0280');
    expect(await reader.readTag(epc, passwords)).toMatchObject({ status: 'locked' });
    expect(await reader.readTag(epc, { bank: 'epc', words: 8 })).toMatchObject({ data: `5F7D3000${epc}` });
    expect(await reader.readTag(epc, { bank: 'tid', words: 4 })).toMatchObject({ data: tag.tid });
    expect(await reader.readTag(epc, passwords, { password })).toMatchObject({ data: '1111111122222222' });
    expect(stateOf(sim.tags[0])).toEqual(stateOf(manual.tags[0]));
  });
});
