import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import type { AddressInfo, Server as Listener } from 'node:net';
import { networkInterfaces } from 'node:os';
import { buildApp } from './app.js';
import { type Config, DEFAULTS } from './config.js';
import { type RealTime, systemTime } from './device/real-time.js';
import type { Simulator } from './device/simulator.js';
import { isLoopbackHost } from './domain/addresses.js';
import { StartError } from './domain/errors.js';
import type { OutboundPolicy } from './net/outbound-policy.js';
import { buildProxy } from './proxy.js';

export interface Server {
  url: string;
  proxyUrl?: string;
  /** The tester's token, if the server had to make one up. */
  generatedToken?: string;
  simulator: Simulator;
  /** Finishes the requests in flight, closes every socket, then the database. */
  close(): Promise<void>;
}

export async function startServer(
  settings: Partial<Config>,
  realTime: RealTime = systemTime,
): Promise<Server> {
  const config = { ...DEFAULTS, ...settings };
  const { host, port, proxyPort } = config;
  const needsToken = config.token === undefined && !isLoopbackHost(host);
  const generatedToken = needsToken ? randomBytes(24).toString('base64url') : undefined;
  config.token ??= generatedToken;

  const { app, simulator } = await buildApp(config, realTime);
  const policy = policyOf(config);
  const proxy = proxyPort === undefined ? undefined : buildProxy(config, simulator, policy);

  let closing: Promise<void> | undefined;
  function close(): Promise<void> {
    closing ??= Promise.resolve(proxy?.close()).then(() => app.close());
    return closing;
  }

  async function listen(
    listener: Listener,
    flag: string,
    started: Promise<unknown>,
  ): Promise<string> {
    try {
      await started;
    } catch (error) {
      await close();
      throw new StartError(
        `Cannot listen on ${host}: ${explain(error as NodeJS.ErrnoException, flag)}`,
      );
    }
    const address = listener.address() as AddressInfo;
    policy.ownPorts.push(address.port);
    return `http://${host.includes(':') ? `[${host}]` : host}:${address.port}`;
  }

  const url = await listen(app.server, `--port ${port}`, app.listen({ host, port }));
  const proxyUrl =
    proxy &&
    (await listen(
      proxy.server,
      `--proxy-port ${proxyPort}`,
      once(proxy.server.listen(proxyPort, host), 'listening'),
    ));
  return { url, proxyUrl, generatedToken, simulator, close };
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
