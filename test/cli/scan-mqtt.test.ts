import { readsFromMqtt, presenceFromMqtt } from '@rxfid/mqtt';
import { expect, it } from 'vitest';
import { cableTo, startAedes } from '../mqtt/brokers.fixture.js';
import { hasOpenssl, makeCertificate } from '../mqtt/certificates.fixture.js';
import { subscriber } from '../mqtt/clients.fixture.js';
import { itWithSignals, rxfid, startRxfid } from './rxfid.fixture.js';
import { eventsOf, served, until } from './scan.fixture.js';

const login = { username: 'dock', password: 'open sesame' };

it('publishes the reads that it prints, with credentials from the environment', async () => {
  const [{ url }, { port }] = await Promise.all([startAedes({ login }), served()]);
  const central = await subscriber(readsFromMqtt, url, login);
  const env = { RXFID_MQTT_USERNAME: login.username, RXFID_MQTT_PASSWORD: login.password };
  const { code, stdout } = await rxfid(['scan', port, '--rounds', '9', '--mqtt', url, '--name', 'a/b'], {
    env,
  });
  expect(code).toBe(0);
  await central.has('stopped');
  expect(central.ofType('read')).toEqual(
    eventsOf(stdout, 'read').map((read) => ({ ...read, reader: 'a/b' })),
  );
});

it('publishes presence, and no reads, beside a table', async () => {
  const [{ url }, { port }] = await Promise.all([startAedes(), served()]);
  const [changes, reads] = await Promise.all(
    [presenceFromMqtt, readsFromMqtt].map((source) => subscriber(source, url, { prefix: 'site/7' })),
  );
  const flags = ['--presence', '--format', 'table', '--mqtt', url, '--mqtt-prefix', 'site/7'];
  const { stdout } = await rxfid(['scan', port, '--rounds', '9', ...flags]);
  await Promise.all([changes.has('stopped'), reads.has('stopped')]);
  expect([changes.ofType('arrived').length, reads.ofType('read').length]).toEqual([2, 0]);
  expect(stdout.match(/present$/gm)).toHaveLength(2);
});

it('stops the radio when the broker refuses it, and never prints the password', async () => {
  const [{ url }, { simulator, port }] = await Promise.all([startAedes({ login }), served()]);
  const { code, stdout, stderr } = await rxfid([
    'scan',
    port,
    '--mqtt',
    url.replace('//', '//dock:hunter2@'),
  ]);
  expect({ code, radioOn: simulator.radioOn }).toEqual({ code: 1, radioOn: false });
  expect(stderr).toMatch(/rxfid: .*not authorised/);
  expect(stdout + stderr).not.toContain('hunter2');
});

itWithSignals('says what the broker never got', async () => {
  const [cable, { simulator, port }] = await Promise.all([startAedes().then(cableTo), served()]);
  const { child, output, done } = startRxfid(['scan', port, '--mqtt', cable.url, '--format', 'none']);
  await until(() => expect(output.stderr).toContain('Connected to the MQTT broker'));
  await cable.stop();
  const sent = simulator.readsSent;
  await until(() => expect(simulator.readsSent).toBeGreaterThan(sent + 5));
  child.kill('SIGTERM');
  const { code, stdout, stderr } = await done;
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(stderr).toMatch(/Trying again.*\d+ events left unsent to MQTT/s);
});

it.skipIf(!hasOpenssl)('trusts a private authority only with --mqtt-ca', async () => {
  const tls = makeCertificate();
  const { url } = await startAedes({ tls });
  const scan = (...flags) =>
    rxfid([
      'scan',
      'sim',
      '--rounds',
      '1',
      '--mqtt',
      url,
      '--mqtt-cert',
      tls.cert,
      '--mqtt-key',
      tls.key,
      ...flags,
    ]);
  expect(await scan()).toMatchObject({ code: 1, stderr: expect.stringContaining('certificate') });
  expect(await scan('--mqtt-ca', tls.ca)).toMatchObject({ code: 0 });
});
