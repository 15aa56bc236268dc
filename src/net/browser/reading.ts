// Running the control's tools in a page in Chromium, and reading it once it is at rest.
import type { Outline } from '../../domain/browser/outline.js';
import { HandsetError } from '../../domain/common/errors.js';
import { DAY } from '../../domain/common/time.js';
import { outlineOfHtml } from '../../formats/browser/html.js';
import type { Node } from '../../formats/browser/tree.js';
import { realUrlOf } from './interception.js';
import type { LivePage } from './live-page.js';
import { runTimers, TOOLS, YIELD } from './page-scripts.js';
import type { Reading, Scene } from './view.js';

/** A page that is still changing after this many readings is taken as it is. */
const MOST_READINGS = 50;

export interface Shown {
  live: LivePage;
  pageId: string;
  isMarkup: boolean;
  /** What its Refresh header asks for. */
  refresh: Outline['refresh'];
  /** The world that holds the tools. */
  world?: number;
  applied?: string;
}

/** What the tools' `read` gives. */
interface Snapshot {
  root: Node;
  url: string;
  focused: number;
  files: [number, string][];
  isRightToLeft: boolean;
}

export async function evaluate({ cdp }: LivePage, expression: string, contextId?: number) {
  const { result, exceptionDetails } = await cdp.send('Runtime.evaluate', {
    expression,
    contextId,
    returnByValue: true,
    awaitPromise: contextId !== undefined,
  });
  // What goes wrong in the page's own world is the page's affair.
  if (exceptionDetails && contextId !== undefined) {
    throw result.className === 'RangeError'
      ? new HandsetError('KErrTooBig', 'Its scripts made this page too large or too deep.')
      : new Error(result.description);
  }
  return result.value as unknown;
}

async function worldOf(shown: Shown): Promise<number> {
  const { cdp, frameId } = shown.live;
  if (shown.world === undefined) {
    shown.world = (await cdp.send('Page.createIsolatedWorld', { frameId })).executionContextId;
    await evaluate(shown.live, TOOLS, shown.world);
  }
  return shown.world;
}

/** A javascript: link can replace the document, and the world goes with it. */
async function inNewestWorld<T>(shown: Shown, look: () => Promise<T>): Promise<T> {
  try {
    return await look();
  } catch (error) {
    if (!/find context|context was destroyed|navigated/i.test(String(error))) {
      throw error;
    }
    shown.world = undefined;
    return look();
  }
}

export async function useTool(shown: Shown, tool: string, ...values: unknown[]): Promise<unknown> {
  return evaluate(shown.live, `tools.${tool}(...${JSON.stringify(values)})`, await worldOf(shown));
}

async function read(shown: Shown, scene: Scene): Promise<Reading> {
  const text = await useTool(shown, 'read', scene.settings.ecmaScriptEnabled);
  const metrics = await shown.live.cdp.send('Page.getLayoutMetrics');
  const { cssContentSize: content, cssLayoutViewport: view } = metrics;
  const pixels = (value: number) => Math.round(Math.abs(value));
  const layout = {
    contentSize: { width: pixels(content.width), height: pixels(content.height) },
    viewSize: { width: view.clientWidth, height: view.clientHeight },
    position: { x: pixels(view.pageX), y: pixels(view.pageY) },
  };
  if (!shown.isMarkup) {
    return { layout };
  }

  const snapshot: Snapshot = JSON.parse(String(text));
  const url = realUrlOf(snapshot.url, scene.url) ?? scene.url;
  const outline = await outlineOfHtml(snapshot.root, url, scene.outline.charset);
  const paths = new Map(snapshot.files);
  for (const element of outline.elements.filter(({ kind }) => kind === 'file')) {
    element.value = paths.get(element.node) ?? '';
  }
  const focus = outline.elements.findIndex(({ node }) => node === snapshot.focused);
  return {
    url,
    layout,
    outline: {
      ...outline,
      isRightToLeft: snapshot.isRightToLeft,
      refresh: shown.refresh ?? outline.refresh,
    },
    focus: focus < 0 ? undefined : focus,
  };
}

/** Reads the page until nothing has happened during a reading. */
export async function settle(shown: Shown, scene: Scene, signal: AbortSignal): Promise<Reading> {
  const { live } = shown;
  const { activity } = live;
  for (let readings = 1; ; readings++) {
    await activity.rest(signal);
    const before = activity.changes;
    const due = await evaluate(live, runTimers(scene.now));
    const reading = await inNewestWorld(shown, async () => {
      if (scene.settings.ecmaScriptEnabled) {
        await evaluate(live, YIELD, await worldOf(shown));
      }
      return read(shown, scene);
    });
    const next = await evaluate(live, runTimers(scene.now));
    await live.syncCookies();
    await live.closePopups(signal);

    const isStill = activity.changes === before && Object.is(due, next);
    if (activity.isAtRest && (isStill || readings >= MOST_READINGS)) {
      const isDue = typeof next === 'number' && next < scene.now + 400 * DAY;
      return { ...reading, nextTimer: isDue ? Math.round(next) : undefined };
    }
  }
}
