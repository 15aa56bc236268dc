// The one Chromium process of a server, started on first use, and the cap on its contexts.
import { accessSync, constants } from 'node:fs';
import type { Browser, BrowserContext } from 'playwright-core';
import { HandsetError, shuttingDown } from '../../domain/common/errors.js';
import type { SystemClock } from '../../domain/common/system-clock.js';
import { chromiumPlaces } from './find-chromium.js';

export interface ChromiumOptions {
  path?: string;
  mostPages: number;
  hasSandbox: boolean;
  systemClock: SystemClock;
}

/** Whoever holds a context. */
export interface Tenant {
  readonly isBusy: boolean;
  /** It must give its context back, and can ask for another later. */
  close(): void;
}

const FLAGS = [
  // The phone makes every request. Whatever escapes interception finds no address to go to.
  '--host-resolver-rules=MAP * ~NOTFOUND',
  '--no-proxy-server',
  '--disable-quic',
  '--force-webrtc-ip-handling-policy=disable_non_proxied_udp',
  '--webrtc-ip-handling-policy=disable_non_proxied_udp',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-gpu',
  // Whether an https page may have http items is for the phone's host to say.
  '--allow-running-insecure-content',
];

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export class Chromium {
  private browser?: Promise<Browser>;
  /** The least recently used comes first. */
  private readonly contexts = new Map<Tenant, Promise<BrowserContext>>();
  private isClosed = false;

  constructor(readonly options: ChromiumOptions) {}

  /** Refuses with what is missing. It starts nothing. */
  async checkInstalled() {
    const { path } = this.options;
    const places = path === undefined ? chromiumPlaces(process.platform, process.env) : [path];
    const executablePath = places.find(isProgram);
    if (executablePath === undefined) {
      const detail = 'Chromium was not found. Put it on the PATH, or name it with --chromium.';
      throw new HandsetError('KErrNotSupported', detail);
    }
    try {
      return { executablePath, playwright: await import('playwright-core') };
    } catch (cause) {
      const detail = 'The chromium engine needs the optional package playwright-core. Install it.';
      throw new HandsetError('KErrNotSupported', detail, { cause });
    }
  }

  /** The tenant's context. A new one takes the place of the idle one that was used longest ago. */
  async contextOf(tenant: Tenant): Promise<BrowserContext> {
    const context = this.contexts.get(tenant) ?? this.openContext(tenant);
    this.contexts.delete(tenant);
    this.contexts.set(tenant, context);
    try {
      return await context;
    } catch (error) {
      this.contexts.delete(tenant);
      throw error;
    }
  }

  holds(tenant: Tenant): boolean {
    return this.contexts.has(tenant);
  }

  release(tenant: Tenant): void {
    // Closing fails only when the process has gone, and the context with it.
    this.contexts
      .get(tenant)
      ?.then((context) => context.close())
      .catch(() => {});
    this.contexts.delete(tenant);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.browser?.then((browser) => browser.close()).catch(() => {});
  }

  private openContext(tenant: Tenant): Promise<BrowserContext> {
    if (this.isClosed) {
      throw shuttingDown();
    }
    if (this.contexts.size >= this.options.mostPages) {
      const idle = [...this.contexts.keys()].find((other) => !other.isBusy && other !== tenant);
      if (!idle) {
        const detail = "All of Chromium's pages are busy. Retry, or raise --chromium-pages.";
        throw new HandsetError('KErrServerBusy', detail);
      }
      idle.close();
    }
    this.browser ??= this.launch();
    return this.browser.then((browser) =>
      browser.newContext({ viewport: null, serviceWorkers: 'block', acceptDownloads: false }),
    );
  }

  private async launch(): Promise<Browser> {
    try {
      const { executablePath, playwright } = await this.checkInstalled();
      const browser = await playwright.chromium.launch({
        executablePath,
        args: FLAGS,
        // Chromium's sandbox cannot start as root.
        chromiumSandbox: this.options.hasSandbox && process.getuid?.() !== 0,
        handleSIGHUP: false,
        handleSIGINT: false,
        handleSIGTERM: false,
        timeout: 60_000,
      });
      return browser.once('disconnected', () => {
        this.browser = undefined;
        for (const tenant of [...this.contexts.keys()]) {
          tenant.close();
        }
      });
    } catch (cause) {
      this.browser = undefined;
      const [reason] = (cause as Error).message.split('\n');
      const hint = /sandboxing failed|usable sandbox/i.test(String(cause))
        ? ' Its sandbox cannot start here. See --chromium-no-sandbox.'
        : '';
      throw new HandsetError('KErrNotReady', `Chromium did not start: ${reason}${hint}`, { cause });
    }
  }
}
