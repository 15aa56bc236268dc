import type { IncomingMessage } from 'node:http';

/** These concern one hop, and the proxy's credentials are among them. */
const HOP_BY_HOP = [
  'connection',
  'keep-alive',
  'proxy-authenticate',
  'proxy-authorization',
  'proxy-connection',
  'te',
  'trailer',
  'transfer-encoding',
  'upgrade',
];

/** Of a request, a reply, or a 1xx before it. */
export type Head = Pick<IncomingMessage, 'headers' | 'rawHeaders' | 'httpVersion'>;

/** The headers to pass on and our Via, as names and values in turn, in their own order and letter case. */
export function endToEndHeaders(
  { headers, rawHeaders, httpVersion }: Head,
  ...alsoDropped: string[]
): string[] {
  const named = (headers.connection ?? '').split(',').map((name) => name.trim().toLowerCase());
  const dropped = [...HOP_BY_HOP, ...alsoDropped, ...named, 'content-length'];

  const kept: string[] = [];
  for (let index = 0; index < rawHeaders.length; index += 2) {
    const [name = '', value = ''] = rawHeaders.slice(index, index + 2);
    if (!dropped.includes(name.toLowerCase())) {
      kept.push(name, value);
    }
  }
  kept.push('Via', `${httpVersion} handset`);

  // The length stays whatever Connection says. It goes last, or Node would re-encode a file name.
  const length = headers['content-length'];
  return length === undefined ? kept : [...kept, 'Content-Length', length];
}

/** Without either header, Node would send even a request that has no body in chunks. */
export function requestFraming({ headers, method = '' }: IncomingMessage): string[] {
  if (headers['transfer-encoding']) {
    return ['Transfer-Encoding', headers['transfer-encoding']];
  }
  const mayHaveBody = ['POST', 'PUT', 'PATCH'].includes(method);
  return mayHaveBody && headers['content-length'] === undefined ? ['Content-Length', '0'] : [];
}

export function credentialsOf({
  headers,
}: IncomingMessage): { user: string; password: string } | undefined {
  const encoded = /^Basic +(\S+)$/i.exec(headers['proxy-authorization'] ?? '')?.[1];
  if (encoded === undefined) {
    return undefined;
  }
  const [user = '', ...rest] = Buffer.from(encoded, 'base64').toString().split(':');
  return { user, password: rest.join(':') };
}

/** Those of this hop that a switch of protocols needs on the next one too. */
export function upgradeHeaders({ headers }: Head): string[] {
  const settings = headers['http2-settings'];
  const upgrade = ['Upgrade', headers.upgrade ?? '', 'Connection'];
  return typeof settings === 'string'
    ? [...upgrade, 'Upgrade, HTTP2-Settings', 'HTTP2-Settings', settings]
    : [...upgrade, 'Upgrade'];
}

/** A whole head, from its first line and its names and values in turn. */
export function headText(firstLine: string, headers: string[]): string {
  const fields = headers.map((text, index) => text + (index % 2 ? '\r\n' : ': '));
  return `${firstLine}\r\n${fields.join('')}\r\n`;
}
