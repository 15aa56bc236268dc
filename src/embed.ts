import { type Client, createClient } from './client/index.js';

/** The flags of `handset serve`. The environment is not read. */
export interface HandsetOptions {
  host?: string;
  /** Default: a free one. */
  port?: number;
  /** Default: `:memory:`. */
  db?: string;
  node?: string;
  sink?: string;
  load?: string;
  token?: string;
  logLevel?: 'silent' | 'fatal' | 'error' | 'warn' | 'info' | 'debug' | 'trace';
  proxyPort?: number;
  proxyDevice?: string;
  /** Such as `7000-7099`. */
  portRange?: string;
  slpPort?: number;
  slpTlsPort?: number;
  slpCert?: string;
  slpKey?: string;
  slpCa?: string;
  resolveHomeSlp?: boolean;
  browserCa?: string;
  chromium?: string;
  chromiumPages?: number;
  chromiumNoSandbox?: boolean;
  allowOrigin?: string[];
  /** Such as `10.0.0.0/8`. */
  allowNet?: string[];
  eventRetention?: number;
  heartbeat?: number;
}

export interface Handset {
  url: string;
  /** The tester. */
  client: Client;
  /** The tester's token, if one was given or had to be made up. */
  token?: string;
  proxyUrl?: string;
  slpUrls: string[];
  /** Ends the client's streams and stops the server. It may be called again. */
  close(): Promise<void>;
}

/** Runs the real server in this process. */
export async function startHandset(options: HandsetOptions = {}): Promise<Handset> {
  // Loaded only now, so that importing the package for its client costs nothing.
  const { parseServeOptions } = await import('./cli/serve.js');
  const { startServer } = await import('./server.js');

  const config = { port: 0, db: ':memory:', ...parseServeOptions(options) };
  const server = await startServer(config);
  const { url, proxyUrl, slpUrls } = server;
  const token = config.token ?? server.generatedToken;
  const client = createClient({ url, token });

  function close(): Promise<void> {
    client.close();
    return server.close();
  }
  return { url, client, token, proxyUrl, slpUrls, close };
}
