import { once } from 'node:events';
import { createServer } from 'node:net';
import { buffer, text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { parseServeOptions } from '../../src/cli/serve.js';
import { numbersToTry } from '../../src/domain/ports.js';
import { told } from '../support/connectivity.js';
import {
  clientOf,
  closing,
  counter,
  freePort,
  listening,
  someTurns,
  UNSHAPED,
} from '../support/proxy.js';
import { ownServer, SteppedClock, temporaryDatabase } from '../support/server.js';
import { NO_COVERAGE } from '../support/zones.js';

/** A forward to a new origin. `open` gives both ends of one more stream. */
async function withForward(config = {}, time = undefined) {
  const server = await ownServer(config, time);
  const phone = await server.phone();
  await phone.patch('world/bearers', { wlan: UNSHAPED, wcdma: UNSHAPED });
  const origin = createServer({ allowHalfOpen: true });
  const to = await listening(origin);
  const { port } = await phone.post('ports', { type: 'forward', to });

  async function open() {
    const client = clientOf(port, { allowHalfOpen: true });
    const [far] = await once(origin, 'connection');
    return { client, far };
  }
  return { server, phone, origin, to, port, open };
}

describe('a forward', () => {
  test("carries each way until it is closed, over the phone's connection", async () => {
    const { phone, open } = await withForward();
    const { client, far } = await open();
    client.end('ping');
    expect(await text(far.iterator({ destroyOnReturn: false }))).toBe('ping');
    far.end(Buffer.alloc(3_000_000));
    expect((await buffer(client)).length).toBe(3_000_000);

    expect(await told(phone, 'createConnection')).toEqual(['createConnection 1 1 wlan']);
    await expect
      .poll(() => phone.get('connections/1'))
      .toMatchObject({ uplinkData: 4, downlinkData: 3_000_000 });
  });

  test('is shaped', async () => {
    const time = new SteppedClock();
    const { phone, open } = await withForward({}, time);
    const { client, far } = await open();
    await phone.patch('world/bearers', { wlan: { downlink: 80_000 } });
    const received = counter(client);
    far.write(Buffer.alloc(60_000));
    await time.nextWait();
    time.pass(0.02);
    await expect.poll(() => received.bytes).toBe(200);
  });

  test('resets old and new clients without coverage, and says why', async () => {
    const { phone, port, open } = await withForward();
    const closed = closing((await open()).client.resume());
    await phone.world(NO_COVERAGE);
    expect(await closed).toBe('ECONNRESET');
    expect(await closing(clientOf(port).resume())).toBe('ECONNRESET');
    expect((await phone.get('ports/1')).lastError).toContain('no cellular coverage');
  });

  test('lets nothing pass while the internet is silent, not even a close', async () => {
    const { phone, origin, port, open } = await withForward();
    const { client, far } = await open();
    await phone.world({ internet: 'silent' });
    const [down, up] = [counter(client), counter(far)];
    const newcomers = [];
    origin.on('connection', (socket) => newcomers.push(socket));
    client.write('up');
    far.end();
    clientOf(port);
    await someTurns(phone);
    expect([up.bytes, down.bytes, client.readableEnded, newcomers.length]).toEqual([
      0,
      0,
      false,
      0,
    ]);

    await phone.world({ internet: 'reachable' });
    await expect
      .poll(() => [up.bytes, client.readableEnded, newcomers.length])
      .toEqual([2, true, 1]);
  });

  test('is cut by a fault after exactly its bytes', async () => {
    const { phone, open } = await withForward();
    await phone.post('faults', { traffic: 'reset', afterBytes: 1000, count: 1 });
    const streams = [await open(), await open(), await open()];
    const outcomes = [];
    for (const [index, size] of [999, 5000, 5000].entries()) {
      const { client, far } = streams[index];
      const received = counter(client.end());
      far.end(Buffer.alloc(size));
      outcomes.push([await closing(client), received.bytes]);
    }
    expect(outcomes).toEqual([
      [undefined, 999],
      ['ECONNRESET', 1000],
      [undefined, 5000],
    ]);
    expect(await phone.heard('types=faultStruck')).toMatchObject([{ afterBytes: 1000 }]);
  });

  test('cannot lead to the server itself', async () => {
    const { server, phone, port } = await withForward();
    for (const own of [new URL(server.base).port, port]) {
      const body = { type: 'forward', to: `127.0.0.1:${own}` };
      const { errors } = await phone.refuses('KErrAccessDenied', 'POST', 'ports', body);
      expect(errors[0].pointer).toBe('/to');
    }
  });
});

describe('ports', () => {
  test('are listed, outlive a reset, and are not in snapshots', async () => {
    const { server, phone, to, port, open } = await withForward();
    const snapshot = await phone.get('snapshot');
    const nmea = await phone.post('ports', { type: 'nmea' });
    expect(await phone.get('snapshot')).toEqual(snapshot);
    expect(await (await server.phone({ snapshot })).all('ports')).toEqual([]);

    await phone.post('reset');
    expect(await phone.all('ports')).toEqual([
      { id: 1, type: 'forward', port, to },
      { id: 2, type: 'nmea', port: nmea.port },
    ]);
    await open();
  });

  test.each(['ports/1', ''])('close with their clients on DELETE D/%s', async (path) => {
    const { phone, port, open } = await withForward();
    const closed = closing((await open()).client.resume());
    await phone.delete(path);
    expect(await closed).toBe('ECONNRESET');
    expect(await closing(clientOf(port))).toBe('ECONNREFUSED');
  });

  test('open again after a restart, and one that cannot says why', async () => {
    const db = temporaryDatabase();
    const { server, phone, open } = await withForward({ db });
    const { port } = await phone.post('ports', { type: 'nmea' });
    await server.close();
    const squatter = createServer();
    await once(squatter.listen(port, '127.0.0.1'), 'listening');
    const again = (await ownServer({ db, logLevel: 'silent' })).device(phone.id);
    squatter.close();

    await open();
    expect((await again.get('ports/2')).error).toContain('in use');
  });

  test('take their numbers from --port-range', async () => {
    const port = await freePort();
    const phone = await (
      await ownServer(parseServeOptions({ portRange: `${port}-${port}` }))
    ).phone();
    expect(await phone.post('ports', { type: 'nmea' })).toMatchObject({ port });
    await phone.refuses('KErrInUse', 'POST', 'ports', { type: 'nmea' });
    expect(() => parseServeOptions({ portRange: '9-8' })).toThrow('7000-7099');
  });

  test('open only within that range beyond loopback', () => {
    const range = { first: 7000, last: 7002 };
    expect(numbersToTry(0, range, false)).toEqual([7000, 7001, 7002]);
    expect(numbersToTry(7002, range, false)).toEqual([7002]);
    expect(() => numbersToTry(7003, range, false)).toThrow('7000-7002');
    expect(() => numbersToTry(0, undefined, false)).toThrow('--port-range');
  });

  test('are refused with the field at fault, and to apps', async () => {
    const { phone, port } = await withForward();
    for (const [code, field, body] of [
      ['KErrArgument', '/type', { type: 'udp' }],
      ['KErrArgument', '/to', { type: 'forward' }],
      ['KErrArgument', '/to', { type: 'forward', to: 'localhost' }],
      ['KErrArgument', '/to', { type: 'forward', to: 'mqtt://localhost:1883' }],
      ['KErrArgument', '/to', { type: 'forward', to: 'localhost:70000' }],
      ['KErrArgument', '/to', { type: 'nmea', to: 'localhost:1883' }],
      ['KErrInUse', '/port', { type: 'nmea', port }],
    ]) {
      expect((await phone.refuses(code, 'POST', 'ports', body)).errors[0].pointer).toBe(field);
    }
    const app = await phone.app('NetworkServices', 'Location');
    await app.refuses('KErrPermissionDenied', 'POST', 'ports', { type: 'nmea' });
    expect(await phone.all('ports')).toHaveLength(1);
  });
});
