import type { Head } from '../../../domain/browser/rows.js';
import type { Phone } from '../../engine/phone.js';

/** A reply whose body is still to be read, wherever it comes from. */
export interface Reply {
  head: Head;
  length?: number;
  /** The method of the request that it answers, if a server sent it just now. */
  method?: string;
  connectionId?: number;
  /** The proxy that passed it on, as its logins are kept. */
  proxyName?: string;
  /** Exactly this many bytes, or fewer at the end. */
  read(size: number): Promise<Buffer>;
  /** Adds the bytes that have passed to its connection's counters. */
  count?(phone: Phone): void;
  close(): void;
}
