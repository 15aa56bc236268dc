import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import type { AddressInfo, Server as Listener } from 'node:net';
import { hostname, networkInterfaces } from 'node:os';
import { buildApp } from './app.js';
import { type Config, DEFAULTS } from './config.js';
import { BrowserRuntime } from './device/browser/jobs/dispatch.js';
import { nodeClock } from './device/engine/node-clock.js';
import { buildProxy } from './device/proxy/service.js';
import type { Simulator } from './device/simulator.js';
import { isLoopbackHost } from './domain/common/addresses.js';
import { StartError } from './domain/common/errors.js';
import type { SystemClock } from './domain/common/system-clock.js';
import { Chromium } from './net/browser/chromium.js';
import { readAuthorities, readKeyPair } from './net/certificates.js';
import { Dialler } from './net/dialler.js';
import type { OutboundPolicy } from './net/outbound-policy.js';

export interface Server {
  url: string;
  proxyUrl?: string;
  slpUrls: string[];
  /** The tester's token, if the server had to make one up. */
  generatedToken?: string;
  simulator: Simulator;
  /** Finishes the requests in flight, closes every socket, then the database. */
  close(): Promise<void>;
}

export async function startServer(
  settings: Partial<Config>,
  systemClock: SystemClock = nodeClock,
): Promise<Server> {
  const config = { ...DEFAULTS, ...settings };
  const { host, port, proxyPort } = config;
  if (config.proxyDevice !== undefined && proxyPort === undefined) {
    throw new StartError('--proxy-device needs --proxy-port, which turns the proxy on.');
  }
  const needsToken = config.token === undefined && !isLoopbackHost(host);
  const generatedToken = needsToken ? randomBytes(24).toString('base64url') : undefined;
  config.token ??= generatedToken;

  const keyPair = readKeyPair(config);
  const policy = policyOf(config);
  const { app, simulator } = await buildApp(config, systemClock, {
    slpDialler: new Dialler(policy, readAuthorities(config.slpCa, '--slp-ca')),
    browsing: new BrowserRuntime(
      new Dialler(policy, readAuthorities(config.browserCa, '--browser-ca')),
      new Chromium({ path: config.chromium, mostPages: config.chromiumPages, systemClock }),
    ),
  });
  const proxy = proxyPort === undefined ? undefined : buildProxy(config, simulator, policy);

  let closing: Promise<void> | undefined;
  function close(): Promise<void> {
    closing ??= Promise.all([proxy?.close(), simulator.slp.close()]).then(() => app.close());
    return closing;
  }

  /** Gives the address, without a scheme. */
  async function listen(listener: Listener, flag: string, wanted = 0): Promise<string> {
    try {
      await (listener === app.server
        ? app.listen({ host, port: wanted })
        : once(listener.listen({ host, port: wanted, backlog: 4096 }), 'listening'));
    } catch (error) {
      await close();
      throw new StartError(
        `Cannot listen on ${host}: ${explain(error as NodeJS.ErrnoException, `${flag} ${wanted}`)}`,
      );
    }
    const address = listener.address() as AddressInfo;
    // Phones may use the SLP's ports like any other client.
    if (!flag.startsWith('--slp')) {
      policy.ownPorts.push(address.port);
    }
    return `${host.includes(':') ? `[${host}]` : host}:${address.port}`;
  }

  const url = `http://${await listen(app.server, '--port', port)}`;
  const proxyUrl = proxy && `http://${await listen(proxy.server, '--proxy-port', proxyPort)}`;
  const slpUrls: string[] = [];
  if (config.slpPort !== undefined) {
    slpUrls.push(
      `tcp://${await listen(simulator.slp.plainServer(), '--slp-port', config.slpPort)}`,
    );
  }
  if (config.slpTlsPort !== undefined) {
    const names = ['localhost', '127.0.0.1', '::1', hostname(), simulator.slp.describe().address];
    const server = await simulator.slp.secureServer(keyPair, names);
    slpUrls.push(`tls://${await listen(server, '--slp-tls-port', config.slpTlsPort)}`);
  }
  return { url, proxyUrl, slpUrls, generatedToken, simulator, close };
}

/** Its own ports are added as they open. */
function policyOf({ host, allowNet }: Config): OutboundPolicy {
  const interfaces = Object.values(networkInterfaces()).flatMap((addresses) => addresses ?? []);
  const ownAddresses = interfaces.map(({ address }) => address);
  return { isBoundToLoopback: isLoopbackHost(host), allowNet, ownPorts: [], ownAddresses };
}

function explain({ code, message }: NodeJS.ErrnoException, flag: string): string {
  switch (code) {
    case 'EADDRINUSE':
      return `${flag} is in use. Choose another.`;
    case 'EACCES':
      return `${flag} is not permitted. Choose another.`;
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
      return 'this machine has no such address. Check --host.';
    default:
      return message;
  }
}
