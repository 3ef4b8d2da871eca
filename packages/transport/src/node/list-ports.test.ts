import { expect, test, vi } from 'vitest';
import { withCode } from '../receiver.fixture.js';
import { listPorts } from './list-ports.js';

const list = vi.hoisted(() => vi.fn());
vi.mock('./linux-ports.js', () => ({ linuxPorts: list }));
vi.mock('./serial-binding.js', () => ({ loadBinding: async () => ({ list }) }));

test('ports come in natural order, with only what is known', async () => {
  list.mockResolvedValue([{ path: 'COM10', pnpId: 'x', serialNumber: '' }, { path: 'COM9' }]);
  expect(await listPorts()).toStrictEqual([{ path: 'COM9' }, { path: 'COM10' }]);
});

test('a system that cannot list says so', async () => {
  list.mockRejectedValue(new Error('denied'));
  await expect(listPorts()).rejects.toMatchObject(withCode('unsupported', 'denied'));
});
