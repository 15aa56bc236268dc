import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { startOrigin } from '../support/origin.js';
import { needProgram } from '../support/outside.js';
import { ownServer, temporaryFolder } from '../support/server.js';
import { startMosquitto, startNats } from '../support/servers.js';
import { addSink, subscribeToAll, tracked } from '../support/sinks.js';

const QUIET = { logLevel: 'silent' };

/** For the name localhost alone, and not for its address. */
function certificateFor(context) {
  const folder = temporaryFolder();
  const [keyFile, certFile] = [join(folder, 'key.pem'), join(folder, 'cert.pem')];
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost';
  const flags = [...request.split(' '), '-keyout', keyFile, '-out', certFile];
  execFileSync(needProgram(context, 'openssl'), flags, { stdio: 'ignore' });
  return {
    keyFile,
    certFile,
    key: readFileSync(keyFile, 'utf8'),
    cert: readFileSync(certFile, 'utf8'),
  };
}

describe('MQTT', () => {
  test('gets each event at QoS 1, on the default topic or on one of its own', async (context) => {
    const [server, broker] = [await ownServer(), await startMosquitto(context)];
    const messages = await subscribeToAll(broker.url);
    await addSink(server, { url: broker.url, types: 'fix' });
    const topic = 'wlan/{data.wlans.0.ssid}';
    await addSink(server, {
      url: broker.url,
      types: 'worldChanged',
      topic,
      template: { n: '{seq}' },
    });
    const phone = await tracked(server, { id: 'a.van' });
    await phone.advance(2);
    const fixes = await phone.events();
    await expect
      .poll(() => messages)
      .toEqual(fixes.map((event) => ({ topic: 'handset/a.van/tracker/fix', qos: 1, event })));

    await phone.world({ wlans: [{ ssid: 'a/+#' }] });
    await expect
      .poll(() => messages[2])
      .toEqual({ topic: 'wlan/a%2F%2B%23', qos: 1, event: { n: 3 } });
  });

  test('logs in over TLS, and says why when it cannot', async (context) => {
    const { keyFile, certFile, cert: ca } = certificateFor(context);
    const passwords = join(temporaryFolder(), 'passwords');
    writeFileSync(passwords, 'me:hush\n');
    execFileSync(needProgram(context, 'mosquitto_passwd'), ['-U', passwords]);
    const settings = [`keyfile ${keyFile}`, `certfile ${certFile}`, `password_file ${passwords}`];
    const [server, { port }] = [await ownServer(QUIET), await startMosquitto(context, settings)];
    const good = await addSink(server, { url: `mqtts://me:hush@localhost:${port}`, ca });
    const wrong = await addSink(server, { url: `mqtts://me:oops@localhost:${port}`, ca });
    const doubting = await addSink(server, { url: `mqtts://me:hush@localhost:${port}` });
    await (await tracked(server)).advance(1);

    await good.reaches({ delivered: 1, url: `mqtts://me:***@localhost:${port}` });
    await wrong.reaches({ delivered: 0, lastError: expect.stringContaining('Not authorized') });
    await doubting.reaches({ delivered: 0, lastError: expect.stringContaining('self-signed') });
  });
});

describe('NATS', () => {
  test('waits for a stream, then has each event under a subject with its dots escaped', async (context) => {
    const [server, nats] = [await ownServer(QUIET), await startNats(context)];
    const sink = await addSink(server, { url: nats.url });
    const phone = await tracked(server, { id: 'a.van' });
    await phone.advance(2);
    await sink.reaches({ pending: 2, lastError: expect.stringContaining('No JetStream stream') });
    await nats.addStream();
    const events = await phone.events();

    // Its events count from 1 again, and must not be taken for repeats.
    await sink.drained();
    await phone.delete();
    const again = await tracked(server, { id: 'a.van' });
    await again.advance(1);
    await sink.drained();
    events.push(...(await again.events()));
    expect(await nats.stored()).toEqual(
      events.map((event) => ({ subject: 'handset.a%2Evan.tracker.fix', event })),
    );
  });

  test('logs in over TLS, and checks the name', async (context) => {
    const { keyFile, certFile, cert: ca } = certificateFor(context);
    const flags = ['--tls', '--tlscert', certFile, '--tlskey', keyFile, '--auth', 'hush'];
    const nats = await startNats(context, flags, {
      token: 'hush',
      tls: { ca, servername: 'localhost' },
    });
    await nats.addStream();
    const server = await ownServer(QUIET);
    const good = await addSink(server, { url: `nats://hush@localhost:${nats.port}`, ca });
    const wrong = await addSink(server, { url: `nats://oops@localhost:${nats.port}`, ca });
    const misnamed = await addSink(server, { url: `nats://hush@127.0.0.1:${nats.port}`, ca });
    await (await tracked(server)).advance(1);

    await good.reaches({ delivered: 1, url: `nats://***@localhost:${nats.port}` });
    await wrong.reaches({ delivered: 0, lastError: expect.stringContaining('Authorization') });
    await misnamed.reaches({ delivered: 0, lastError: expect.stringContaining('altnames') });
  });
});

test('HTTPS trusts the authority that it is given', async (context) => {
  const { key, cert } = certificateFor(context);
  const [server, origin] = [await ownServer(), await startOrigin({ '/': 'ok' }, { key, cert })];
  const sink = await addSink(server, {
    url: origin.url().replace('127.0.0.1', 'localhost'),
    ca: cert,
  });
  await (await tracked(server)).advance(1);
  await sink.reaches({ delivered: 1 });
  expect(JSON.parse(origin.last().body)).toMatchObject({ seq: 1, type: 'fix' });
});
