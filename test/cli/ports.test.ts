import { listPorts } from '@rxfid/transport/node';
import { expect, it } from 'vitest';
import { ndjson, rxfid } from './rxfid.fixture.js';

it("lists this machine's ports, or says that it has none", async () => {
  const [ports, { code, stdout, stderr }] = await Promise.all([
    listPorts(),
    rxfid(['ports', '--format', 'ndjson']),
  ]);
  expect(code).toBe(0);
  expect(ndjson(stdout)).toEqual(ports);
  expect(stderr.includes('No serial ports')).toBe(ports.length === 0);
});
