// The headers of an HTTP sink's requests. Signatures follow https://www.standardwebhooks.com.
import { createHmac } from 'node:crypto';
import { fieldError, quote } from '../common/errors.js';
import { SECOND } from '../common/time.js';
import type { Receiver } from './receiver.js';
import type { Message, NewSink } from './schema.js';

const SECRET_PREFIX = 'whsec_';
const BASE64 = /^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}(?:==)?|[A-Za-z0-9+/]{3}=?)?$/;
const OWN_HEADERS =
  /^(host|connection|content-length|expect|keep-alive|transfer-encoding|upgrade|webhook-(id|timestamp|signature))$/;

export type HeadersOf = (message: Message, now: number) => Record<string, string>;

export function webhookHeaders(settings: NewSink, { user, password }: Receiver): HeadersOf {
  const key = settings.secret === undefined ? undefined : keyOf(settings.secret);
  const login = Buffer.from(`${user}:${password}`).toString('base64');
  const fixed = {
    'content-type': 'application/json',
    'user-agent': 'Handset',
    ...((user || password) && { authorization: `Basic ${login}` }),
    ...Object.fromEntries(Object.entries(settings.headers ?? {}).map(checkHeader)),
  };

  return ({ id, body }, now) => {
    const timestamp = String(Math.floor(now / SECOND));
    const headers = { ...fixed, 'webhook-id': id, 'webhook-timestamp': timestamp };
    if (!key) {
      return headers;
    }
    const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`);
    return { ...headers, 'webhook-signature': `v1,${signature.digest('base64')}` };
  };
}

/** Verifiers read a secret as base64, with or without the prefix. Any other text is its own key. */
function keyOf(secret: string): Buffer {
  const hasPrefix = secret.startsWith(SECRET_PREFIX);
  const text = hasPrefix ? secret.slice(SECRET_PREFIX.length) : secret;
  if (text === '' || (hasPrefix && !BASE64.test(text))) {
    const detail = `A secret is ${SECRET_PREFIX} and then base64, as from "openssl rand -base64 24".`;
    throw fieldError('KErrArgument', 'secret', detail);
  }
  return Buffer.from(text, BASE64.test(text) ? 'base64' : 'utf8');
}

function checkHeader([given, value]: [string, string]): [string, string] {
  const name = given.toLowerCase();
  if (!/^[\w!#$%&'*+.^`|~-]{1,100}$/.test(name) || OWN_HEADERS.test(name)) {
    throw fieldError('KErrArgument', 'headers', `A sink cannot set the header ${quote(given)}.`);
  }
  if (!/^[\t -~]*$/.test(value)) {
    const detail = `The value of the header ${quote(given)} must be printable ASCII.`;
    throw fieldError('KErrArgument', 'headers', detail);
  }
  return [name, value];
}
