// Keeps Chromium's cookies, which only scripts use, in step with the phone's jar.
import type { BrowserContext } from 'playwright-core';
import { LIMITS } from '../../domain/browser/limits.js';
import type { Cookie } from '../../domain/browser/loads.js';

// The jar holds a cookie as the bytes of its header, and scripts see those as UTF-8.
const asBytes = (text: string) => Buffer.from(text).toString('latin1');
const asText = (bytes: string) => Buffer.from(bytes, 'latin1').toString();

export class CookieMirror {
  private readonly lines: string[] = [];
  private shown?: string;
  private work: Promise<void> = Promise.resolve();

  constructor(private readonly context: BrowserContext) {}

  /** What a script assigned to `document.cookie`. */
  add(line: string): void {
    if (this.lines.length < LIMITS.cookies && line.length <= LIMITS.cookie) {
      this.lines.push(asBytes(line));
    }
  }

  /** Hands the phone what scripts have set, then shows them the phone's jar. */
  sync(keep: (lines: string[]) => Promise<void>, jar: () => Cookie[]): Promise<void> {
    this.work = this.work
      .catch(() => {})
      .then(async () => {
        const lines = this.lines.splice(0);
        if (lines.length > 0) {
          this.shown = undefined;
          await keep(lines);
        }
        await this.show(jar());
      });
    return this.work;
  }

  private async show(jar: Cookie[]): Promise<void> {
    if (JSON.stringify(jar) === this.shown) {
      return;
    }
    this.shown = JSON.stringify(jar);
    await this.context.clearCookies();
    const cookies = jar.map(({ name, value, domain, path, secure, hostOnly }) => ({
      name: asText(name),
      value: asText(value),
      domain: hostOnly ? domain : `.${domain}`,
      path,
      secure,
    }));
    // Chromium refuses some cookies that the phone accepts. Scripts then do not see them.
    await Promise.allSettled(cookies.map((cookie) => this.context.addCookies([cookie])));
  }
}
