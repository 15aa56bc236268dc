// TCP ports that lead to one phone, for programs that know no proxy.
import { type Static, Type } from 'typebox';
import { fieldError, quote } from './common/errors.js';
import { Count, Enum, Id, Int, optional, Strict, Text } from './common/schema.js';

export const MAX_PORTS = 32;

const type = Enum(['forward', 'nmea'], {
  description: "`forward` carries TCP over the phone's connection. `nmea` is its GPS receiver.",
});
const to = Text(300, 'Where a forward leads, as `host:port`.');
const port = Int(1, 65_535);

export const NewPort = Strict({
  type,
  ...optional({ port: Int(0, 65_535, 'Default, or 0: a free one.'), to }),
});
export type NewPort = Static<typeof NewPort>;

const fields = { id: Id, type, port, to: Type.Optional(to) };

export const PortRow = Strict({ ...fields, deviceId: Type.String() });
export type PortRow = Static<typeof PortRow>;

export const PhonePort = Strict(
  {
    ...fields,
    ...optional({
      error: Type.String({ description: 'Why it could not be opened again after a restart.' }),
      lastError: Type.String({ description: 'Why a client of a forward was last reset.' }),
      skippedSeconds: Count('How many seconds of NMEA slow clients have missed.'),
    }),
  },
  { title: 'Port' },
);
export type PhonePort = Static<typeof PhonePort>;

export interface PortRange {
  first: number;
  last: number;
}

export function targetOf(text: string | undefined): { host: string; port: number } {
  if (text === undefined) {
    throw fieldError('KErrArgument', 'to', 'A forward needs "to", such as "localhost:1883".');
  }
  const [, host = '', digits] = /^([\p{L}\d._-]+|\[[\da-f:.]+\]):(\d{1,5})$/iu.exec(text) ?? [];
  const name = URL.parse(`http://${host}`)?.hostname;
  const port = Number(digits);
  if (!name || !(port >= 1 && port <= 65_535)) {
    const detail = `"to" must be a host and a port, such as "localhost:1883" or "[::1]:1883", not ${quote(text)}.`;
    throw fieldError('KErrArgument', 'to', detail);
  }
  return { host: name.replace(/^\[|\]$/g, ''), port };
}

/** The numbers to try, where 0 leaves it to the system. Ports ask for no login, hence the range. */
export function numbersToTry(
  wanted: number,
  range: PortRange | undefined,
  isLoopback: boolean,
): number[] {
  if (wanted === 0 && range) {
    return Array.from({ length: range.last - range.first + 1 }, (_, index) => range.first + index);
  }
  if (isLoopback || (range && wanted >= range.first && wanted <= range.last)) {
    return [wanted];
  }
  const detail = range
    ? `"port" must be within --port-range, which is ${range.first}-${range.last}.`
    : 'Ports ask for no login, so a server beyond loopback opens them only within --port-range. Start it with that flag.';
  throw fieldError('KErrAccessDenied', 'port', detail);
}
