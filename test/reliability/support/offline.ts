// Generated text ends up in SLP addresses and URLs, which a phone really looks up and dials.
// Import this before anything else that loads the server.
import dns from 'node:dns';
import { syncBuiltinESMExports } from 'node:module';
import { Server, Socket } from 'node:net';
import { afterAll, beforeAll, expect, vi } from 'vitest';
import { DialError, dial } from '../../../src/net/dial.js';
import { sharedServer } from '../../support/server.js';
import { portOf, SESSION, useServer, withSession } from '../../support/supl.js';

vi.mock('../../../src/net/dial.js', async (original) => ({ ...(await original()), dial: vi.fn() }));

// A real browser is another process, whose connections cannot be watched from here.
vi.mock('playwright-core', () => {
  throw new Error('There is no browser in these tests.');
});

/** A shared server whose phones can resolve and reach nothing. No test runs until that is proven. */
export function offlineServer(config = {}) {
  const server = sharedServer(config);
  const strays = [];

  beforeAll(async () => {
    dial.mockImplementation(async () => {
      throw new DialError('dns', 'No name can be resolved in these tests.');
    });
    blockStrays(portOf(server.base), strays);
    pretendToListen();

    const phone = await withSession(server);
    await useServer(phone, portOf(server.base));
    await phone.post(`${SESSION}/run?wait=60`);
    expect(dial).toHaveBeenCalledOnce();
  });
  afterAll(() => expect(strays, 'Network use that did not go through dial').toEqual([]));
  return server;
}

/** Generated numbers end up in phones' ports too, and must not take the machine's real ones. */
function pretendToListen() {
  let lastPort = 50_000;
  Server.prototype.listen = function ({ port }) {
    const address = { port: port || ++lastPort };
    this.address = () => address;
    process.nextTick(() => this.emit('listening'));
    return this;
  };
}

/** Stops any look-up or connection that finds a way past `dial`, but for the tests' own. */
function blockStrays(apiPort, strays) {
  function refuse(what) {
    strays.push(what);
    throw new Error(`These tests may not use the network: ${what}`);
  }

  const { connect } = Socket.prototype;
  Socket.prototype.connect = function (...args) {
    const [{ host, port }] = args.flat();
    if (host !== '127.0.0.1' || Number(port) !== apiPort) {
      refuse(`a connection to ${host} port ${port}`);
    }
    return connect.apply(this, args);
  };

  for (const resolver of [dns, dns.promises]) {
    resolver.lookup = (name) => refuse(`a look-up of ${name}`);
  }
  syncBuiltinESMExports();
}
