import { TimeoutError } from './errors.js';

export interface WaitOptions {
  /** In real seconds. Default: 4, so that it fails before a test runner's usual 5. */
  timeout?: number;
  signal?: AbortSignal;
}

const DEFAULT_TIMEOUT = 4;
const LONGEST_TIMER = 2 ** 31 - 1;

/** Runs a search with a signal that aborts on its timeout, or with any of the other signals. */
export async function withDeadline<Result>(
  match: object,
  { timeout = DEFAULT_TIMEOUT, signal }: WaitOptions,
  closed: AbortSignal,
  search: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const deadline = new AbortController();
  const expire = () => deadline.abort(new TimeoutError(match, timeout));
  const timer = setTimeout(expire, Math.min(timeout * 1000, LONGEST_TIMER));
  try {
    return await search(AbortSignal.any([deadline.signal, closed, ...(signal ? [signal] : [])]));
  } finally {
    clearTimeout(timer);
  }
}

/** Lets any number of tasks sleep until something has changed. */
export class Condition {
  private readonly sleepers = new Set<() => void>();

  /** Also resolves when the signal aborts. */
  changed(signal?: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const wake = () => {
        this.sleepers.delete(wake);
        signal?.removeEventListener('abort', wake);
        resolve();
      };
      this.sleepers.add(wake);
      signal?.addEventListener('abort', wake);
    });
  }

  notify(): void {
    for (const wake of [...this.sleepers]) {
      wake();
    }
  }
}
