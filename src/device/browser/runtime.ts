// The part of all browsers that lives in memory, as commands see it. jobs/dispatch.ts is its code.
import type { Request } from '../../domain/browser/http.js';
import type { CacheMode } from '../../domain/browser/loads.js';
import type { Answer } from '../../domain/browser/questions.js';
import type { Input } from '../../domain/browser/rows.js';
import type { Chromium } from '../../net/browser/chromium.js';
import type { Action } from '../../net/browser/view.js';
import type { Dialler } from '../../net/dialler.js';
import { type Runtime, RuntimeKey } from '../engine/runtime.js';
import type { Reply } from './fetch/reply.js';

declare module '../engine/runtime.js' {
  interface Settings {
    /** A file in PEM. */
    browserCa?: string;
    /** The program. Without it, one is looked for. */
    chromium?: string;
    chromiumPages: number;
    chromiumNoSandbox: boolean;
  }
}

export interface LoadPlan {
  url: string;
  cacheMode: CacheMode;
  input?: Input;
  /** The page that asked for it. None when the host did. */
  initiator?: string;
  /** The index of the history entry that it comes back to. None for a new entry. */
  entry?: number;
  /** It is another place in the document that is showing. */
  isSameDocument?: boolean;
  hops?: number;
  /** The host sent it in chunks, and has been told of each. */
  isIncremental?: boolean;
}

export type Task =
  | { kind: 'load'; loadId: number; plan: LoadPlan }
  | { kind: 'download'; downloadId: number; reply?: Reply; isConfirmed?: boolean }
  | { kind: 'showPart'; loadId: number }
  | { kind: 'key'; action: Extract<Action, { kind: 'key' }>; report(isConsumed: boolean): void }
  | { kind: 'act'; action: Action }
  | { kind: 'choose' | 'chooseFile'; element: number }
  | { kind: 'showHistory' | 'askKeyword' | 'offerObjects' }
  | { kind: 'openWindow'; request: Request; target: string; isByUser: boolean };

/** A control id means nothing after a reset or a restore, which give the phone a new space. */
export interface Place {
  deviceId: string;
  space: number;
  browserId: number;
}

export interface BrowserRuntime extends Runtime {
  readonly dialler: Dialler;
  readonly chromium: Chromium;
  start(place: Place, jobId: number, task: Task): void;
  wake(space: number, jobId: number, ticket: number, answer?: Answer): void;
}

export const BROWSERS = new RuntimeKey<BrowserRuntime>();
