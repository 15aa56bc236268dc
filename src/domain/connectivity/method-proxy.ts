// The HTTP proxy that a connection method names.
import { attributeOf } from './method-attributes.js';
import type { MethodRow } from './settings-schema.js';

const DEFAULT_PORT = 80;

export interface HttpProxy {
  address: string;
  port: number;
  /** The value of Proxy-Authorization, if there is a login for it. */
  authorization?: string;
}

/** The proxy that leads to a host, or nothing if the host is reached directly. */
export function proxyFor(
  method: MethodRow | undefined,
  to: { address: string; port: number },
): HttpProxy | undefined {
  if (!method || !attributeOf(method, 'proxyUsageEnabled')) {
    return undefined;
  }
  const text = (name: string) => String(attributeOf(method, name));
  const server = splitPort(text('proxyServerName').replace(/^\s*http:\/\/|\/?\s*$/gi, ''));
  const exceptions = text('proxyExceptions').split(/[;,\s]+/);
  if (server.host === '' || exceptions.some((exception) => isCovered(to, exception))) {
    return undefined;
  }

  const name = text('wapIpProxyLoginName');
  return {
    address: server.host,
    port: Number(attributeOf(method, 'proxyPortNumber')) || server.port || DEFAULT_PORT,
    authorization: name === '' ? undefined : basicLogin(name, text('wapIpProxyLoginPass')),
  };
}

export function basicLogin(user = '', password = ''): string {
  return `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
}

/** Reads `host`, `host:port` or `[v6]:port`. A bare IPv6 address has no port. */
function splitPort(text: string): { host: string; port?: number } {
  const [, host = text, digits] = /^(\[.*\]|[^:]*):(\d{1,5})$/.exec(text) ?? [];
  const port = Number(digits);
  return {
    host: host
      .trim()
      .toLowerCase()
      .replace(/^\[|\]$/g, ''),
    port: port <= 65_535 ? port : undefined,
  };
}

function isCovered(to: { address: string; port: number }, exception: string): boolean {
  const { host } = splitPort(to.address);
  const { host: pattern, port = to.port } = splitPort(exception);
  if (pattern === '' || port !== to.port) {
    return false;
  }
  if (pattern.endsWith('*')) {
    return host.startsWith(pattern.slice(0, -1));
  }
  const domain = pattern.replace(/^\*?\.?/, '');
  return host === domain || host.endsWith(`.${domain}`);
}
