// The interface of an engine. A view only shows a page and acts on it: the phone does every request,
// and keeps the history, the cache, the cookies and what the view last read.
import type { Static } from 'typebox';
import type { Settings } from '../../domain/browser/control.js';
import type { WindowCommand } from '../../domain/browser/events.js';
import type { Request } from '../../domain/browser/http.js';
import type { Cookie } from '../../domain/browser/loads.js';
import type { Outline, ResourceKind, Variables, WmlTask } from '../../domain/browser/outline.js';
import type { KeyPress, Layout, Position } from '../../domain/browser/page.js';
import type { Answer } from '../../domain/browser/questions.js';
import type { Resource } from '../../domain/browser/rows.js';

/** `element` is an index into the outline's elements. */
export type Action =
  | { kind: 'show'; entering?: 'forward' | 'backward' }
  | { kind: 'loadImages' | 'runTimers' | 'read' }
  | { kind: 'key'; press: KeyPress; element?: number }
  | { kind: 'focus' | 'click'; element: number }
  | { kind: 'fill'; element: number; value: string }
  | { kind: 'select'; element: number; selected: number[] }
  | { kind: 'attach'; element: number; path: string }
  | { kind: 'wmlTask'; task: WmlTask; isTimer?: boolean }
  | { kind: 'find'; keyword: string; forward: boolean; restarts: boolean }
  | { kind: 'scroll'; position: Position }
  | { kind: 'scrollBy'; x: number; y: number }
  | { kind: 'screenshot'; take(png: Buffer): void };

/** The stored page, from which a view that is new can rebuild it. */
export interface Scene {
  /** Changes whenever the document does. */
  pageId: string;
  url: string;
  outline: Outline;
  document(): Resource;
  settings: Settings;
  variables: Variables;
  /** Those that the page's scripts may see. */
  cookies(): Cookie[];
  now: number;
}

/** What a page wants of its control. */
export type Intent =
  | { kind: 'navigate'; request: Request; target?: string; isByUser: boolean }
  | { kind: 'traverse'; steps: number }
  | { kind: 'window'; command: Static<typeof WindowCommand> };

/** What an action changed. Whatever is left out is as it was. */
export interface Reading {
  intents?: Intent[];
  outline?: Outline;
  /** A new address for the same document. */
  url?: string;
  variables?: Variables;
  layout?: Layout;
  focus?: number;
  /** What the page's scripts let pass of a key press. Nothing, if they cancelled all of it. */
  passed?: KeyPress;
  /** When a script's next timer is due, by the phone's clock. */
  nextTimer?: number;
}

export interface ResourceRequest {
  url: string;
  kind: ResourceKind;
  /** For a request that a script makes, which is never answered from the page's own resources. */
  script?: { method: string; headers: Record<string, string>; body?: Buffer; isAnonymous: boolean };
  /** The page is being rebuilt, so only what it was given before is to be had. */
  isReplay?: boolean;
}

/** What a view asks of its phone. */
export interface Host {
  /** Undefined for a resource that is broken, refused or skipped. */
  fetch(request: ResourceRequest): Promise<Resource | undefined>;
  dialog(type: string, message: string, defaultText: string): Promise<Answer | undefined>;
  readFile(path: string): Buffer;
  /** Set-Cookie lines from a script. */
  setCookies(lines: string[]): Promise<void>;
  /** The page did something by itself, and should be read again. */
  changed(): void;
  /** The view no longer holds a page in memory. */
  released(): void;
}

export interface View {
  /** Whether it holds a page in memory, and so should be kept between actions. */
  readonly isLive: boolean;
  /** Fails if the engine cannot show a page now. */
  prepare(): Promise<void>;
  /** One at a time. It ends promptly when `signal` aborts. */
  perform(action: Action, scene: Scene, signal: AbortSignal): Promise<Reading>;
  close(): void;
}
