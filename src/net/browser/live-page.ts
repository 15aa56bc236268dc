// One document in Chromium: its requests, its dialogs, and what it asks of its control.
import type { BrowserContext, CDPSession, Dialog, Page, Route } from 'playwright-core';
import { BLANK, isHttp, type Request, withoutFragment } from '../../domain/browser/http.js';
import type { SystemClock } from '../../domain/common/system-clock.js';
import { Activity, LONG_GRACE } from './activity.js';
import { CookieMirror } from './cookie-mirror.js';
import {
  fulfilmentOf,
  fulfilmentOfDocument,
  mayRead,
  realUrlOf,
  resourceRequestOf,
  shownUrlOf,
} from './interception.js';
import { BINDING, prelude } from './page-scripts.js';
import type { Host, Intent, Scene } from './view.js';

const REFRESHES = ['metaTagRefresh', 'httpHeaderRefresh'];
const MOST_INTENTS = 100;

export class LivePage {
  readonly activity: Activity;
  /** While it is rebuilt, it is given only what it had, and nothing that it asks for is done. */
  isReplaying = false;
  private scene?: Scene;
  private document?: Awaited<ReturnType<typeof fulfilmentOfDocument>>;
  private intents: Intent[] = [];
  /** What Chromium would have posted, by URL. */
  private readonly posts = new Map<string, Request['post']>();
  /** URLs that may have been posted to, and whose request has not come. */
  private readonly unseen = new Set<string>();
  private hasPopups = false;
  private readonly cookies: CookieMirror;
  private readonly latecomers: (() => void)[] = [];
  private hasCalledHost = false;

  private constructor(
    readonly page: Page,
    readonly cdp: CDPSession,
    readonly frameId: string,
    private readonly host: Host,
    private readonly url: string,
    systemClock: SystemClock,
  ) {
    this.activity = new Activity(systemClock);
    this.cookies = new CookieMirror(page.context());
  }

  static async open(context: BrowserContext, scene: Scene, host: Host, systemClock: SystemClock) {
    await context.unrouteAll();
    await Promise.all(context.pages().map((old) => old.close()));
    const page = await context.newPage();
    const cdp = await context.newCDPSession(page);
    const { frameTree } = await cdp.send('Page.getFrameTree');
    const live = new LivePage(page, cdp, frameTree.frame.id, host, scene.url, systemClock);
    live.document = await fulfilmentOfDocument(scene.document(), scene.outline);
    live.listen();

    await Promise.all([
      cdp.send('Page.enable'),
      cdp.send('Runtime.enable'),
      cdp.send('Network.enable'),
      cdp.send('Runtime.addBinding', { name: BINDING }),
      page.addInitScript(prelude(scene.now)),
      // On the context, because a page's own routes miss the first request of its popups.
      context.route('**/*', (route) => live.intercept(route).catch(() => abort(route))),
    ]);
    return live;
  }

  /** The phone serves the page only between this and `leave`. */
  enter(scene: Scene): void {
    this.scene = scene;
    this.hasCalledHost = false;
    for (const resume of this.latecomers.splice(0)) {
      resume();
    }
  }

  leave(): void {
    this.scene = undefined;
  }

  async navigate(): Promise<void> {
    await this.syncCookies();
    this.activity.isLoading = true;
    const { errorText } = await this.cdp.send('Page.navigate', { url: shownUrlOf(this.url) });
    if (errorText) {
      throw new Error(errorText);
    }
  }

  addIntent(intent: Intent): void {
    if (!this.isReplaying && this.intents.length < MOST_INTENTS) {
      this.intents.push(intent);
      this.activity.touch();
      this.callHostIfLate();
    }
  }

  takeIntents(): Intent[] {
    // A form that Chromium never sent, as when its page's policy forbids it, must not become a GET.
    const intents = this.intents
      .splice(0)
      .filter((it) => it.kind !== 'navigate' || !this.unseen.has(withoutFragment(it.request.url)));
    for (const { request } of intents.filter((intent) => intent.kind === 'navigate')) {
      request.post = this.posts.get(withoutFragment(request.url));
    }
    this.posts.clear();
    this.unseen.clear();
    return intents;
  }

  syncCookies(): Promise<void> {
    const keeps = !this.isReplaying && isHttp(this.url);
    return this.cookies.sync(
      async (lines) => (keeps ? this.host.setCookies(lines) : undefined),
      () => this.scene?.cookies() ?? [],
    );
  }

  /** Through the protocol, since Playwright does not list a popup that has loaded nothing. */
  async closePopups(signal: AbortSignal): Promise<void> {
    const { cdp } = this;
    while (this.hasPopups) {
      signal.throwIfAborted();
      const { targetInfo: own } = await cdp.send('Target.getTargetInfo');
      const { targetInfos } = await cdp.send('Target.getTargets');
      const popups = targetInfos.filter(
        ({ type, targetId, browserContextId }) =>
          type === 'page' && browserContextId === own.browserContextId && targetId !== own.targetId,
      );
      this.hasPopups = popups.length > 0;
      await Promise.allSettled(
        popups.map(({ targetId }) => cdp.send('Target.closeTarget', { targetId })),
      );
    }
  }

  private listen(): void {
    const { cdp, page, activity, frameId } = this;
    const setLoading = (isLoading: boolean) => (event: { frameId: string }) => {
      if (event.frameId === frameId) {
        activity.isLoading = isLoading;
        activity.touch();
      }
    };
    cdp.on('Page.frameStartedLoading', setLoading(true));
    cdp.on('Page.frameStoppedLoading', setLoading(false));
    cdp.on('Network.requestWillBeSent', ({ requestId, request }) => {
      if (isHttp(request.url) && !request.url.endsWith('/favicon.ico')) {
        activity.expect(requestId);
      }
    });
    cdp.on('Network.loadingFinished', ({ requestId }) => activity.arrive(requestId));
    cdp.on('Network.loadingFailed', ({ requestId }) => activity.arrive(requestId));

    cdp.on('Page.frameRequestedNavigation', (event) => {
      // A refresh runs on Chromium's real clock. The phone has its own timer for it.
      const isOurs = event.frameId === frameId && event.disposition === 'currentTab';
      if (isOurs && event.reason === 'reload') {
        this.addIntent({ kind: 'traverse', steps: 0 });
      } else if (isOurs && !REFRESHES.includes(event.reason)) {
        this.wantsToGo(event.url, event.reason === 'formSubmissionPost');
      }
    });
    cdp.on('Page.windowOpen', ({ url, windowName }) => {
      this.hasPopups = true;
      this.wantsToGo(url, true, windowName || '_blank');
    });
    cdp.on('Runtime.bindingCalled', ({ payload }) => this.hear(payload));
    page.on('dialog', (dialog) => void this.relay(dialog).catch(() => {}));
  }

  private wantsToGo(shown: string, mayPost: boolean, target?: string): void {
    const url = realUrlOf(shown, this.url);
    if (url === undefined || url.startsWith('javascript:')) {
      return;
    }
    const key = withoutFragment(url);
    if (mayPost && isHttp(shown) && !this.posts.has(key)) {
      this.activity.expect(key, LONG_GRACE);
      this.unseen.add(key);
    }
    this.addIntent({ kind: 'navigate', request: { url }, target, isByUser: false });
  }

  /** A page can send anything here, so only what is well formed counts. */
  private hear(payload: string): void {
    let message: { kind?: unknown; value?: unknown } | null;
    try {
      message = JSON.parse(payload);
    } catch {
      return;
    }
    const { kind, value } = message ?? {};
    if (kind === 'cookie' && typeof value === 'string') {
      this.cookies.add(value);
      this.activity.touch();
      this.callHostIfLate();
    } else if (kind === 'blank') {
      this.addIntent({ kind: 'navigate', request: { url: BLANK }, isByUser: false });
    } else if (kind === 'traverse' && Number.isInteger(value)) {
      this.addIntent({ kind, steps: Number(value) });
    } else if (value === 'closeWindow' || value === 'focusWindow' || value === 'unfocusWindow') {
      this.addIntent({ kind: 'window', command: value });
    }
  }

  private callHostIfLate(): void {
    if (!this.scene && !this.hasCalledHost) {
      this.hasCalledHost = true;
      this.host.changed();
    }
  }

  /** What a page asks for between actions waits for one that is begun for it. */
  private withPhone(work: () => Promise<void>): Promise<void> {
    return this.activity.call(async () => {
      if (!this.scene) {
        this.callHostIfLate();
        await new Promise<void>((resume) => this.latecomers.push(resume));
      }
      await work();
    });
  }

  private relay(dialog: Dialog): Promise<void> {
    if (dialog.type() === 'beforeunload') {
      return dialog.accept();
    }
    return this.withPhone(async () => {
      const asking = () => this.host.dialog(dialog.type(), dialog.message(), dialog.defaultValue());
      const answer = this.isReplaying ? undefined : await asking();
      await (answer ? dialog.accept(answer.text) : dialog.dismiss());
    });
  }

  private async intercept(route: Route): Promise<void> {
    const request = route.request();
    const url = realUrlOf(request.url(), this.url);
    const { document } = this;
    if (document && request.isNavigationRequest()) {
      this.document = undefined;
      return route.fulfill(document);
    }
    if (url === undefined) {
      return abort(route);
    }
    if (request.isNavigationRequest() && !isInFrame(route)) {
      // The page stays, and the phone loads the next one itself.
      const contentType = request.headers()['content-type'] ?? 'text/plain';
      const bytes = request.postDataBuffer() ?? Buffer.of();
      this.posts.set(url, request.method() === 'POST' ? { contentType, bytes } : undefined);
      this.unseen.delete(url);
      this.activity.arrive(url);
      return route.fulfill({ status: 204 });
    }

    return this.withPhone(async () => {
      const wanted = { ...resourceRequestOf(request, url), isReplay: this.isReplaying };
      await this.syncCookies();
      const reply = await this.host.fetch(wanted);
      await this.syncCookies();
      const isGiven = reply && mayRead(wanted, reply, this.url);
      await (isGiven ? route.fulfill(fulfilmentOf(reply)) : abort(route));
    });
  }
}

function isInFrame(route: Route): boolean {
  try {
    return route.request().frame().parentFrame() !== null;
  } catch {
    // The first request of a popup has no frame yet.
    return false;
  }
}

/** It fails only when the page has gone. */
function abort(route: Route): Promise<void> {
  return route.abort().catch(() => {});
}
