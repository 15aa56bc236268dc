// Where a sink's URL leads. No error here quotes the URL, which may hold a password.
import { fieldError, type HandsetError } from '../common/errors.js';
import { keysOf } from '../common/schema.js';

const SCHEMES = {
  http: { protocol: 'http', port: 80, isSecure: false },
  https: { protocol: 'http', port: 443, isSecure: true },
  mqtt: { protocol: 'mqtt', port: 1883, isSecure: false },
  mqtts: { protocol: 'mqtt', port: 8883, isSecure: true },
  nats: { protocol: 'nats', port: 4222, isSecure: false },
} as const;

export type Protocol = (typeof SCHEMES)[keyof typeof SCHEMES]['protocol'];

export interface Receiver {
  protocol: Protocol;
  address: string;
  port: number;
  isSecure: boolean;
  user: string;
  password: string;
  /** The path and query as they were written, placeholders and all. */
  rest: string;
  /** The URL, without its secrets. */
  shown: string;
}

export const HIDDEN = '***';
const SECRET_PARAMETER = /([?&][^=&]*(?:auth|key|pass|pwd|secret|sig|token)[^=&]*=)[^&{][^&]*/gi;

export function readReceiver(text: string): Receiver {
  const [, written = '', authority = '', rest = ''] =
    /^(\w+):\/\/([^/?#\\]*)(.*)$/s.exec(text.trim()) ?? [];
  const scheme = keysOf(SCHEMES).find((name) => name === written.toLowerCase());
  if (!scheme) {
    throw badUrl(`It must begin with one of ${keysOf(SCHEMES).join('://, ')}://.`);
  }
  if (/[{}]/.test(authority)) {
    throw badUrl('A placeholder may be in its path or query, but cannot choose the host.');
  }
  // As a web URL, whose host names are checked and put in their one true form.
  const url = URL.parse(`http://${authority}`);
  if (!url || url.port === '0' || rest.includes('#') || rest.startsWith('\\')) {
    throw badUrl('It needs a host and a valid port, and no "#". Percent-encode a password.');
  }

  const { protocol, isSecure } = SCHEMES[scheme];
  if (protocol !== 'http' && rest.replace(/^\//, '') !== '') {
    throw badUrl(`It takes no path. Give a "${protocol === 'mqtt' ? 'topic' : 'subject'}".`);
  }
  const givenPort = /:(\d+)$/.exec(authority)?.[1];
  const host = url.hostname + (givenPort ? `:${Number(givenPort)}` : '');
  return {
    protocol,
    isSecure,
    address: url.hostname,
    port: Number(givenPort ?? SCHEMES[scheme].port),
    user: percentDecode(url.username),
    password: percentDecode(url.password),
    rest,
    shown: `${scheme}://${shownLogin(url)}${host}${rest.replace(SECRET_PARAMETER, `$1${HIDDEN}`)}`,
  };
}

/** A percent sign that starts no code stands for itself. */
function percentDecode(text: string): string {
  return text.replace(/(%[0-9a-f]{2})+/gi, (codes) =>
    Buffer.from(codes.replaceAll('%', ''), 'hex').toString(),
  );
}

/** A user with no password is a token. */
function shownLogin({ username, password }: URL): string {
  if (password) {
    return `${username}:${HIDDEN}@`;
  }
  return username ? `${HIDDEN}@` : '';
}

function badUrl(reason: string): HandsetError {
  return fieldError('KErrArgument', 'url', `This is not the URL of a sink. ${reason}`);
}
