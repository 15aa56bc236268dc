// Long work is written as a generator that yields wherever it may be paused.
import { setImmediate } from 'node:timers/promises';

/** How long bulk work may keep the event loop before others get a turn. */
export const SLICE_MILLISECONDS = 15;

/** Starts a slice of work. The function returned tells when its time is up. */
export function startSlice(length = SLICE_MILLISECONDS): () => boolean {
  const end = performance.now() + length;
  return () => performance.now() >= end;
}

/** Steps through work until it has ended or the slice's time is up. */
export function runForSlice<T>(steps: Iterator<unknown, T>): IteratorResult<unknown, T> {
  const isTimeUp = startSlice();
  let step = steps.next();
  while (!step.done && !isTimeUp()) {
    step = steps.next();
  }
  return step;
}

type Schedule<T> = (slice: () => IteratorResult<unknown, T>) => Promise<IteratorResult<unknown, T>>;

let lastInLine: Promise<unknown> = Promise.resolve();

/** One slice to a turn of the event loop, however much work is under way. */
export function inOwnTurn<T>(slice: () => T): Promise<T> {
  const turn = lastInLine.then(() => setImmediate());
  lastInLine = turn;
  return turn.then(slice);
}

/** Runs work to its end. By default slices only take turns on the event loop, and do not write. */
export async function runInSlices<T>(
  steps: Iterator<unknown, T>,
  schedule: Schedule<T> = inOwnTurn,
): Promise<T> {
  while (true) {
    const step = await schedule(() => runForSlice(steps));
    if (step.done) {
      return step.value;
    }
  }
}
