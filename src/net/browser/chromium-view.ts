// The engine with script and layout. A page that Chromium has lost is rebuilt from the phone's copy.
import type { BrowserContext } from 'playwright-core';
import type { Settings } from '../../domain/browser/control.js';
import { kindOf, resolveUrl } from '../../domain/browser/http.js';
import type { Element, Outline } from '../../domain/browser/outline.js';
import type { KeyPress } from '../../domain/browser/page.js';
import { HandsetError } from '../../domain/common/errors.js';
import { MULTIPART, submissionOf } from '../../formats/browser/forms.js';
import { parseRefresh } from '../../formats/browser/html.js';
import { detectType } from '../../formats/browser/media.js';
import type { Chromium, Tenant } from './chromium.js';
import { LivePage } from './live-page.js';
import { runTimers } from './page-scripts.js';
import { evaluate, type Shown, settle, useTool } from './reading.js';
import type { Action, Host, Intent, Reading, Scene, View } from './view.js';

/** Pixels of standard text, for each value of the font size setting. */
const FONT_SIZES = [10, 13, 16, 20, 24];

function pageLost(): HandsetError {
  return new HandsetError('KErrDisconnected', 'Chromium crashed or was closed. Try again.');
}

export class ChromiumView implements View, Tenant {
  private shown?: Shown;
  private action?: AbortController;

  constructor(
    private readonly chromium: Chromium,
    private readonly host: Host,
    private readonly size: { width: number; height: number },
  ) {}

  get isLive(): boolean {
    return this.chromium.holds(this);
  }

  get isBusy(): boolean {
    return this.action !== undefined;
  }

  async prepare(): Promise<void> {
    await this.chromium.contextOf(this).catch((error) => {
      throw error instanceof HandsetError ? error : pageLost();
    });
  }

  close(): void {
    this.action?.abort(pageLost());
    this.shown = undefined;
    this.chromium.release(this);
    this.host.released();
  }

  async perform(action: Action, scene: Scene, signal: AbortSignal): Promise<Reading> {
    if (this.shown?.pageId !== scene.pageId && /^(runTimers|read)$/.test(action.kind)) {
      // Its timers went with it, and it is not worth rebuilding for nobody.
      return {};
    }
    const controller = new AbortController();
    const cancel = () => controller.abort(signal.reason);
    const aborted = new Promise<never>((_resolve, reject) => {
      controller.signal.addEventListener('abort', () => reject(controller.signal.reason));
    });
    signal.addEventListener('abort', cancel);
    this.action = controller;

    try {
      return await Promise.race([aborted, this.run(action, scene, controller)]);
    } catch (error) {
      const failure = controller.signal.reason ?? failureOf(error);
      // A page that was stopped half way would go on loading, or stay hung.
      this.close();
      throw failure;
    } finally {
      signal.removeEventListener('abort', cancel);
      this.action = undefined;
    }
  }

  private async run(action: Action, scene: Scene, controller: AbortController): Promise<Reading> {
    const { signal } = controller;
    const context = await this.chromium.contextOf(this);
    const isNew = action.kind === 'show' || this.shown?.pageId !== scene.pageId;
    const shown = !isNew && this.shown ? this.shown : await this.open(context, scene, signal);
    const { live } = shown;
    const stopWatching = live.activity.watch((error) => controller.abort(error));
    signal.addEventListener('abort', stopWatching);

    let element = 'element' in action ? scene.outline.elements[action.element ?? -1] : undefined;
    live.enter(scene);
    try {
      await this.apply(shown, scene.settings);
      if (isNew) {
        live.isReplaying = action.kind !== 'show';
        await live.navigate();
        const first = await settle(shown, scene, signal);
        live.isReplaying = false;
        if (action.kind === 'show') {
          return { ...first, intents: live.takeIntents() };
        }
        element &&= counterpartOf(element, scene.outline, first.outline);
      }
      await live.syncCookies();
      await evaluate(live, runTimers(scene.now));
      const outcome = await this.act(shown, action, scene, element);

      const reading = await settle(shown, scene, signal);
      const { outline = scene.outline } = reading;
      const clicked = outline.elements.find(({ node }) => node === element?.node);
      const intents = live.takeIntents();
      if (action.kind === 'click') {
        this.completeClick(intents, outline, clicked, scene.url);
      }
      return { ...reading, intents, ...(action.kind === 'key' && { passed: outcome as KeyPress }) };
    } finally {
      stopWatching();
      live.leave();
    }
  }

  private async open(context: BrowserContext, scene: Scene, signal: AbortSignal) {
    this.shown = undefined;
    const live = await LivePage.open(context, scene, this.host, this.chromium.options.systemClock);
    signal.throwIfAborted();
    const document = scene.document();
    const isMarkup = /html/.test(kindOf(document) ?? '');
    const refresh = parseRefresh(document.headers.refresh);
    const shown: Shown = { live, pageId: scene.pageId, isMarkup, refresh };
    live.page.on('crash', () => this.shown === shown && this.close());
    this.shown = shown;
    return shown;
  }

  private async apply(shown: Shown, settings: Settings): Promise<void> {
    const { currentZoomLevelIndex: percent, fontSize, ecmaScriptEnabled } = settings;
    const { cdp } = shown.live;
    const wanted = [percent, fontSize, ecmaScriptEnabled].join();
    if (wanted === shown.applied) {
      return;
    }
    shown.applied = wanted;
    const zoom = percent / 100;
    await Promise.all([
      // Zooming in shows fewer CSS pixels in the same rectangle, and the text flows anew.
      cdp.send('Emulation.setDeviceMetricsOverride', {
        width: Math.round(this.size.width / zoom),
        height: Math.round(this.size.height / zoom),
        deviceScaleFactor: zoom,
        mobile: false,
      }),
      cdp.send('Page.setFontSizes', { fontSizes: { standard: FONT_SIZES[fontSize] } }),
      cdp.send('Emulation.setScriptExecutionDisabled', { value: !ecmaScriptEnabled }),
    ]);
  }

  private async act(shown: Shown, action: Action, scene: Scene, element?: Element) {
    const { live } = shown;
    const node = element?.isFound ? undefined : element?.node;
    switch (action.kind) {
      case 'click': {
        const url = element?.href && resolveUrl(element.href, scene.outline.baseUrl);
        if ((await useTool(shown, 'click', node)) && url) {
          const { target } = element;
          live.addIntent({ kind: 'navigate', request: { url }, target, isByUser: true });
        }
        return undefined;
      }
      case 'focus':
        return element?.isFound
          ? useTool(shown, 'showText', element.label)
          : useTool(shown, 'focus', node);
      case 'key':
        return useTool(shown, 'press', action.press, node);
      case 'scrollBy':
        return useTool(shown, 'scrollBy', action.x, action.y);
      case 'fill':
        return useTool(shown, 'fill', node, action.value);
      case 'select':
        return useTool(shown, 'select', node, action.selected);
      case 'attach':
        return useTool(shown, 'attach', node, action.path && this.fileOf(action.path));
      case 'find':
        return useTool(shown, 'find', action.keyword, action.forward, action.restarts);
      case 'scroll':
        return useTool(shown, 'scroll', action.position.x, action.position.y);
      case 'loadImages':
        return useTool(shown, 'loadImages');
      case 'screenshot': {
        const { data } = await live.cdp.send('Page.captureScreenshot', { format: 'png' });
        return action.take(Buffer.from(data, 'base64'));
      }
      default:
        return undefined;
    }
  }

  private fileOf(path: string) {
    const bytes = this.host.readFile(path);
    const name = path.replace(/^.*[\\/]/, '');
    return { path, name, type: detectType(bytes, path), base64: bytes.toString('base64') };
  }

  /** An intercepted form lacks the content of its files, so such a form is encoded here. */
  private completeClick(
    intents: Intent[],
    outline: Outline,
    clicked: Element | undefined,
    url: string,
  ) {
    const hasFile = outline.elements.some(({ kind, value }) => kind === 'file' && value);
    const readFile = (path: string) => this.host.readFile(path);
    for (const intent of intents.filter((candidate) => candidate.kind === 'navigate')) {
      intent.isByUser = true;
      if (clicked && hasFile && intent.request.post?.contentType.startsWith(MULTIPART)) {
        const post = submissionOf(outline, clicked, url, readFile)?.post;
        intent.request.post = post ?? intent.request.post;
      }
    }
  }
}

/** Scripts may have moved an element since the page began, so a rebuilt page has it elsewhere. */
function counterpartOf(element: Element, before: Outline, rebuilt = before): Element {
  const isAlike = (other: Element) =>
    (['kind', 'label', 'name', 'href'] as const).every((key) => other[key] === element[key]);
  const place = before.elements.filter(isAlike).indexOf(element);
  const counterpart = element.isFound ? element : rebuilt.elements.filter(isAlike)[place];
  if (!counterpart) {
    const detail = 'Chromium had to rebuild the page, which no longer has this element. Reload it.';
    throw new HandsetError('KErrNotFound', detail);
  }
  return counterpart;
}

function failureOf(error: unknown): HandsetError {
  if (error instanceof HandsetError) {
    return error;
  }
  const [reason = ''] = (error as Error).message.split('\n');
  return /closed|crash/i.test(reason)
    ? pageLost()
    : new HandsetError('KErrGeneral', `Chromium could not do it: ${reason}`);
}
