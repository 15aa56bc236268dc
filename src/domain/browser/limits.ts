import { HandsetError } from '../common/errors.js';
import { KILOBYTE, MEGABYTE } from '../common/sizes.js';
import { SECOND } from '../common/time.js';

/** Sizes are of decompressed bytes. */
export const LIMITS = {
  controls: 16,
  url: 8192,
  redirects: 10,
  logins: 5,
  history: 20,
  /** One document, or one of its resources. */
  item: 4 * MEGABYTE,
  /** A document with all its resources. */
  page: 8 * MEGABYTE,
  resources: 200,
  elements: 10_000,
  nodes: 200_000,
  depth: 1000,
  download: 16 * MEGABYTE,
  downloads: 100,
  cache: 8 * MEGABYTE,
  cacheEntries: 1000,
  /** The pages, posted bodies and loaded data of all controls of a phone. */
  memory: 48 * MEGABYTE,
  cookies: 300,
  cookie: 4096,
  /** Unfinished work of one control. */
  jobs: 200,
  /** How many loads of a control, and how many of its answered questions, can still be read. */
  kept: 20,
};

/** Progress is reported in pieces of this size, so that events do not depend on the network. */
export const CHUNK = 16 * KILOBYTE;
export const ANSWER_TIME = 30 * SECOND;

export function tooBig(what: string, limit: number): HandsetError {
  return new HandsetError('KErrTooBig', `${what} is over the limit of ${limit / MEGABYTE} MB.`);
}
