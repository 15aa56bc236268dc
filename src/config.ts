import { InvalidArgumentError, Option } from 'commander';
import type { Settings } from './device/engine/runtime.js';
import { type Network, parseNetwork } from './domain/common/addresses.js';
import { splitList } from './domain/events.js';
import type { PortRange } from './domain/ports.js';

/** Services declare their own flags in `Settings`. */
export interface Config extends Omit<Settings, 'policy'> {
  port: number;
  db: string;
  load?: string;
  logLevel: string;
  allowOrigin: string[];
  allowNet: Network[];
  eventRetention: number;
  heartbeat: number;
}

export const DEFAULTS: Config = {
  host: '127.0.0.1',
  port: 6060,
  db: 'handset.db',
  logLevel: 'warn',
  resolveHomeSlp: false,
  chromiumPages: 8,
  chromiumNoSandbox: false,
  allowOrigin: [],
  allowNet: [],
  eventRetention: 10_000,
  heartbeat: 30,
};

const LOG_LEVELS = ['silent', 'fatal', 'error', 'warn', 'info', 'debug', 'trace'];

/** The flags of `handset serve`. Each is also HANDSET_<FLAG>. */
export function serveOptions(): Option[] {
  const options = [
    new Option('--host <address>', 'where to listen; beyond loopback a token is required')
      .argParser(nonEmpty)
      .default(DEFAULTS.host),
    new Option('--port <number>', 'the port of the API; 0 picks a free one')
      .argParser(integer(0, 65_535))
      .default(DEFAULTS.port),
    new Option(
      '--proxy-port <number>',
      'the port of the forward proxy, which is off without it',
    ).argParser(integer(0, 65_535)),
    new Option('--proxy-device <id>', 'the phone of proxy clients that do not log in').argParser(
      nonEmpty,
    ),
    new Option(
      '--port-range <first-last>',
      "where phones' ports open; needed beyond loopback",
    ).argParser(portRange),
    new Option('--slp-port <number>', 'the plain TCP port of the built-in SLP').argParser(
      integer(0, 65_535),
    ),
    new Option('--slp-tls-port <number>', 'its TLS port').argParser(integer(0, 65_535)),
    new Option('--slp-cert <file>', 'its certificate; without one, one is generated'),
    new Option('--slp-key <file>', 'the private key of that certificate'),
    new Option('--slp-ca <file>', 'certificate authorities that phones also trust'),
    new Option(
      '--resolve-home-slp [true|false]',
      "look up home SLP names, which are real carriers'",
    )
      .argParser(boolean)
      .preset('true'),
    new Option('--browser-ca <file>', 'certificate authorities that browsers also trust'),
    new Option('--chromium <file>', 'the program of the chromium engine, if not on the PATH'),
    new Option('--chromium-pages <count>', 'how many pages Chromium keeps in memory')
      .argParser(integer(1, 1000))
      .default(DEFAULTS.chromiumPages),
    new Option(
      '--chromium-no-sandbox [true|false]',
      'run Chromium without its sandbox, as a container may need',
    )
      .argParser(boolean)
      .preset('true'),
    new Option('--db <file>', 'the database; :memory: keeps nothing')
      .argParser(nonEmpty)
      .default(DEFAULTS.db),
    new Option('--node <name>', 'its name among several servers; its ids begin NAME.').argParser(
      nodeName,
    ),
    // No parser, because commander's refusal would print a password.
    new Option('--sink <url>', "deliver every device's events there: http, mqtt or nats"),
    new Option(
      '--load <path>',
      'a scenario, or a folder, to play for devices that do not exist',
    ).argParser(nonEmpty),
    new Option('--token <token>', "the tester's token"),
    new Option('--log-level <level>', 'what is logged to standard error')
      .choices(LOG_LEVELS)
      .default(DEFAULTS.logLevel),
    new Option('--allow-origin <origins>', 'web origins that may call the API, or *').argParser(
      listOf(origin),
    ),
    new Option('--allow-net <networks>', 'private networks that phones may connect to').argParser(
      listOf(network),
    ),
    new Option('--event-retention <count>', 'events kept per device and channel')
      .argParser(integer(1, 10_000_000))
      .default(DEFAULTS.eventRetention),
    new Option('--heartbeat <seconds>', 'time between signs of life on sockets and long requests')
      .argParser(integer(1, 3600))
      .default(DEFAULTS.heartbeat),
  ];
  return options.map((option) => option.env(variableOf(option)));
}

function variableOf(option: Option): string {
  return `HANDSET_${option.name().toUpperCase().replaceAll('-', '_')}`;
}

function nonEmpty(text: string): string {
  if (text.trim() === '') {
    throw new InvalidArgumentError('It must not be empty.');
  }
  return text;
}

function nodeName(text: string): string {
  if (!/^[A-Za-z0-9_-]{1,24}$/.test(text)) {
    throw new InvalidArgumentError('It must be up to 24 letters, digits, hyphens and underscores.');
  }
  return text;
}

function boolean(text: string): boolean {
  if (!/^(true|false|1|0)$/i.test(text)) {
    throw new InvalidArgumentError('It must be true or false.');
  }
  return /true|1/i.test(text);
}

export function integer(minimum: number, maximum: number) {
  return (text: string): number => {
    if (!/^\d+$/.test(text) || Number(text) < minimum || Number(text) > maximum) {
      throw new InvalidArgumentError(`It must be a whole number from ${minimum} to ${maximum}.`);
    }
    return Number(text);
  };
}

function portRange(text: string): PortRange {
  const [first = 0, last = first] = /^\d+(-\d+)?$/.test(text) ? text.split('-').map(Number) : [];
  if (first < 1 || last < first || last > 65_535) {
    throw new InvalidArgumentError('A range of ports looks like 7000-7099.');
  }
  return { first, last };
}

/** A comma-separated list, from a flag that may also be repeated. */
export function listOf<T>(parse: (item: string) => T) {
  return (text: string, earlier: T[] = []): T[] => [...earlier, ...splitList(text).map(parse)];
}

function origin(text: string): string {
  const url = URL.parse(text);
  if (text === '*' || text === 'null') {
    return text;
  }
  if (!url?.host) {
    throw new InvalidArgumentError('An origin looks like http://localhost:5173.');
  }
  return `${url.protocol}//${url.host}`;
}

function network(text: string): Network {
  const parsed = parseNetwork(text);
  if (!parsed) {
    throw new InvalidArgumentError('A network looks like 10.0.0.0/8 or 192.168.1.5.');
  }
  return parsed;
}
