/** Real time, passed in so that tests can step it. */
export interface SystemClock {
  now(): number;
  /** Calls back once, after `delay` milliseconds or sooner. Returns a way to cancel. */
  after(delay: number, callback: () => void): () => void;
}
