import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { buildApp } from './app.js';
import { type Config, DEFAULTS } from './config.js';
import { nodeClock } from './device/engine/node-clock.js';
import type { Port } from './device/engine/runtime.js';
import type { Simulator } from './device/simulator.js';
import { isLoopbackHost } from './domain/common/addresses.js';
import { StartError } from './domain/common/errors.js';
import type { SystemClock } from './domain/common/system-clock.js';
import type { OutboundPolicy } from './net/outbound-policy.js';

export interface Server {
  url: string;
  /** The ports that services have opened. */
  others: { label: string; url: string }[];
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
  const { host } = config;
  const needsToken = config.token === undefined && !isLoopbackHost(host);
  const generatedToken = needsToken ? randomBytes(24).toString('base64url') : undefined;
  config.token ??= generatedToken;

  const load = config.load === undefined ? undefined : await prepareLoad(config.load, config);
  const policy = policyOf(config);
  const { app, simulator } = await buildApp(config, systemClock, policy);
  const { engine } = simulator;
  simulator.isLoading = load !== undefined;

  let closing: Promise<void> | undefined;
  function close(): Promise<void> {
    closing ??= engine.stopRuntimes().then(() => app.close());
    return closing;
  }

  /** Gives its URL. */
  async function listen({ server, number, flag, scheme, isOpenToPhones }: Omit<Port, 'label'>) {
    try {
      await (server === app.server
        ? app.listen({ host, port: number })
        : once(server.listen({ host, port: number, backlog: 4096 }), 'listening'));
    } catch (error) {
      const cause = explain(error as NodeJS.ErrnoException, `${flag} ${number}`);
      throw new StartError(`Cannot listen on ${host}: ${cause}`);
    }
    const { port } = server.address() as AddressInfo;
    if (!isOpenToPhones) {
      policy.ownPorts.push(port);
    }
    return `${scheme}://${host.includes(':') ? `[${host}]` : host}:${port}`;
  }

  try {
    const url = await listen({
      server: app.server,
      number: config.port,
      flag: '--port',
      scheme: 'http',
    });
    const others: Server['others'] = [];
    for (const runtime of engine.runtimes.values()) {
      for (const port of (await runtime.ports?.()) ?? []) {
        others.push({ label: port.label, url: await listen(port) });
      }
    }
    await load?.(url, simulator.isNew);
    simulator.isLoading = false;

    const urlsOf = (wanted: string) =>
      others.filter(({ label }) => label === wanted).map((other) => other.url);
    return {
      url,
      others,
      proxyUrl: urlsOf('Proxy')[0],
      slpUrls: urlsOf('SLP'),
      generatedToken,
      simulator,
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Reads the scenarios, and gives the way to play them. */
async function prepareLoad(path: string, { node, token }: Config) {
  const { readScenarios, playScenarios } = await import('./cli/load.js');
  const scenarios = readScenarios(path, node);
  return (url: string, isNew: boolean) => playScenarios(scenarios, { url, token, isNew });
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
