import type { Schemas } from './types.js';

/** The server refused a request or a subscription. */
export class HandsetError extends Error {
  override readonly name = 'HandsetError';
  /** The Symbian name, such as `KErrNotFound`. */
  readonly code: Schemas['ErrorCode'];
  readonly errno: number;
  readonly status: number;
  /** The fields at fault. */
  readonly errors: NonNullable<Schemas['Problem']['errors']>;

  constructor(readonly problem: Schemas['Problem']) {
    super(`${problem.code}: ${problem.detail}`);
    this.code = problem.code;
    this.errno = problem.errno;
    this.status = problem.status;
    this.errors = problem.errors ?? [];
  }
}

/** The server could not be reached, or what answered was not Handset. */
export class ConnectionError extends Error {
  override readonly name = 'ConnectionError';
  readonly code = 'KErrDisconnected';
}

/** No event matched in time. */
export class TimeoutError extends Error {
  override readonly name = 'TimeoutError';
  readonly code = 'KErrTimedOut';

  constructor(match: object, seconds: number) {
    super(`No event matched ${JSON.stringify(match)} within ${seconds} s.`);
  }
}
