import { randomBytes } from 'node:crypto';
import type { AddressInfo } from 'node:net';
import { buildApp } from './app.js';
import { type Config, DEFAULTS } from './config.js';
import { type RealTime, systemTime } from './device/real-time.js';
import type { Simulator } from './device/simulator.js';
import { isLoopbackHost } from './domain/addresses.js';
import { StartError } from './domain/errors.js';

export interface Server {
  url: string;
  /** The tester's token, if the server had to make one up. */
  generatedToken?: string;
  simulator: Simulator;
  /** Finishes the requests in flight, closes every socket, then the database. */
  close(): Promise<void>;
}

const LISTEN_FAILURES: Record<string, string> = {
  EADDRINUSE: 'the port is in use. Choose another with --port.',
  EACCES: 'permission was denied. Choose another --port.',
  EADDRNOTAVAIL: 'this machine has no such address. Check --host.',
  ENOTFOUND: 'the name is unknown. Check --host.',
};

export async function startServer(
  settings: Partial<Config>,
  realTime: RealTime = systemTime,
): Promise<Server> {
  const config = { ...DEFAULTS, ...settings };
  const { host, port } = config;
  const needsToken = config.token === undefined && !isLoopbackHost(host);
  const generatedToken = needsToken ? randomBytes(24).toString('base64url') : undefined;

  const token = config.token ?? generatedToken;
  const { app, simulator } = await buildApp({ ...config, token }, realTime);
  try {
    await app.listen({ host, port });
  } catch (error) {
    await app.close();
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new StartError(`Cannot listen on ${host}:${port}: ${LISTEN_FAILURES[code] ?? message}`);
  }

  const address = app.server.address() as AddressInfo;
  const url = `http://${host.includes(':') ? `[${host}]` : host}:${address.port}`;
  let closing: Promise<void> | undefined;
  function close(): Promise<void> {
    closing ??= app.close();
    return closing;
  }
  return { url, generatedToken, simulator, close };
}
