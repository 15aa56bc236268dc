// The functions in this folder are sent into pages as text, so each may use only its arguments and
// the page's globals. The server is compiled without the DOM's types, so they are named here.
import type { Schemas } from '../../client/index.js';

export type Network = Schemas['Outlook']['network'];
export type Fix = Omit<Schemas['Fix'], 'time'> & { time: number };

/** The phone as pages are to feel it. Times are milliseconds since 1970. */
export interface Scene {
  /** Counts up, so that one that was held up on its way cannot undo a later one. */
  version: number;
  /** Counts the times that the date was set, which moves the clock but runs no timer. */
  epoch: number;
  now: number;
  /** The system's time at `now`. */
  takenAt: number;
  /** Of the clock. A manual one has 0. */
  rate: number;
  network: Network;
  fixes: Fix[];
}

export interface Order {
  scene: Scene;
  /** Lets time pass up to just before this. */
  until?: number;
  /** Real milliseconds for which time waits for each piece of unfinished work. */
  patience: number;
}

export type Callable = (this: never, ...args: never[]) => unknown;

export interface PageWindow extends EventTarget {
  navigation?: EventTarget;
  sessionStorage: {
    getItem(key: string): string | null;
    setItem(key: string, value: string): void;
    removeItem(key: string): void;
  };
  reportError(error: unknown): void;
  [name: string | symbol]: unknown;
}

/** What the parts share. */
export interface Tools {
  window: PageWindow;
  /** As they were before the page's clock became the phone's. */
  real: {
    now(): number;
    elapsed(): number;
    after(delay: number, callback: () => void): () => void;
    /** Resolves in a later task, so that promises and messages have had their turn. */
    nextTask(): Promise<void>;
  };
  prototypeOf(className: string): object | undefined;
  /** Replaces a method, if the browser has it. */
  wrap<F extends Callable>(owner: unknown, name: string, replace: (native: F) => F): void;
  /** Reports what a page's callback throws, as a browser does. */
  call(callback: unknown, ...args: unknown[]): void;
}
