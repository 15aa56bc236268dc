// One control's engine, in memory for as long as it has work or holds a live page.
import { browserStore } from '../../../db/browser/stores.js';
import { isHttp } from '../../../domain/browser/http.js';
import type { CacheMode } from '../../../domain/browser/loads.js';
import { type Answer, questions } from '../../../domain/browser/questions.js';
import type { Resource } from '../../../domain/browser/rows.js';
import { HandsetError } from '../../../domain/common/errors.js';
import type {
  Action,
  Host,
  Reading,
  ResourceRequest,
  Scene,
  View,
} from '../../../net/browser/view.js';
import type { Engine } from '../../engine/engine.js';
import { DeviceHandle } from '../../engine/handle.js';
import type { Phone } from '../../engine/phone.js';
import { readFile } from '../../files/service.js';
import {
  type Control,
  changeControl,
  DOCUMENT,
  outlineOf,
  pageShelf,
  pageUrlOf,
  settingsOf,
} from '../controls/control.js';
import { cookiesOf, keepCookies } from '../fetch/cache.js';
import { act, endJobs } from '../jobs/hand-over.js';
import { type Job, whenGone } from '../jobs/job.js';
import { fetchResource } from '../load/subresources.js';
import type { Place } from '../runtime.js';
import { followIntent, planRefresh, takeReading } from './put-in-place.js';

/** Runs work in the order that it was given, one at a time. */
class Queue {
  private last: Promise<unknown> = Promise.resolve();

  add<T>(work: () => Promise<T>): Promise<T> {
    const result = this.last.then(work);
    this.last = result.catch(() => {});
    return result;
  }
}

const MOST_INTENTS = 10;
const LONGEST_MESSAGE = 10_000;

export class Tab implements Host {
  /** How many tasks are using it. */
  users = 0;
  readonly view: View;
  private readonly device: DeviceHandle;
  private readonly actions = new Queue();
  /** Resources come one by one, so that their events are in the same order on every run. */
  private readonly fetches = new Queue();
  private current?: { job: Job; cacheMode: CacheMode };
  private readonly stopWatching: () => void;

  constructor(
    engine: Engine,
    private readonly place: Place,
    openView: (host: Host) => View,
    private readonly onGone: () => void,
  ) {
    this.device = new DeviceHandle(engine, { deviceId: place.deviceId });
    this.view = openView(this);
    const isOpen = (phone: Phone) => browserStore.get(phone, place.browserId) !== undefined;
    this.stopWatching = whenGone(this.device, place.space, isOpen, () => queueMicrotask(onGone));
  }

  close(): void {
    this.stopWatching();
    this.view.close();
  }

  /** Acts on the page, and ends the job in the command that takes in what came of it. */
  perform(
    job: Job,
    action: Action,
    cacheMode: CacheMode,
    finish?: (control: Control, reading: Reading) => void,
  ) {
    return this.actions.add(async () => {
      const scene = sceneOf(job);
      this.current = { job, cacheMode };
      const reading = await this.view.perform(action, scene, job.signal).finally(() => {
        this.current = undefined;
      });
      await job.run((control) => {
        takeReading(control, reading, job.loadId);
        finish?.(control, reading);
        // Redrawing a card starts its timer again.
        if (action.kind === 'wmlTask' && action.isTimer && action.task.kind === 'refresh') {
          planRefresh(control);
        }
        endJobs(control, ({ id }) => id === job.id);
        // A separate step would let a request that is waiting see the control idle in between.
        for (const intent of reading.intents?.slice(0, MOST_INTENTS) ?? []) {
          followIntent(control, intent, action.kind === 'show' || action.kind === 'read');
        }
      });
    });
  }

  async fetch(request: ResourceRequest): Promise<Resource | undefined> {
    const { job, cacheMode } = this.acting();
    return this.fetches.add(() => fetchResource(job, request, cacheMode));
  }

  async dialog(type: string, text: string, defaultText: string): Promise<Answer | undefined> {
    const { job } = this.acting();
    const message = text.slice(0, LONGEST_MESSAGE);
    if (type === 'prompt') {
      return job.ask(questions.prompt, {
        message,
        defaultText: defaultText.slice(0, LONGEST_MESSAGE),
      });
    }
    return type === 'alert'
      ? job.ask(questions.alert, { message })
      : job.ask(questions.confirm, { reason: 'script', message });
  }

  readFile(path: string): Buffer {
    return this.acting().job.read(({ phone }) => readFile(phone, path));
  }

  async setCookies(lines: string[]): Promise<void> {
    await this.acting().job.run((control) =>
      keepCookies(control, pageUrlOf(control), lines, 'script'),
    );
  }

  changed(): void {
    const { space, browserId } = this.place;
    const reading = this.device.interrupt((phone) => {
      if (phone.space === space) {
        changeControl(phone, browserId, (control) => act(control, { kind: 'read' }));
      }
    });
    // The control may have gone, and a failed commit is reported by the runner.
    reading.catch(() => {});
  }

  released(): void {
    if (this.users === 0) {
      this.onGone();
    }
  }

  private acting(): { job: Job; cacheMode: CacheMode } {
    if (!this.current) {
      throw new HandsetError('KErrCancel', 'The page is not being acted on.');
    }
    return this.current;
  }
}

function sceneOf(job: Job): Scene {
  function document(control: Control): Resource {
    const stored = pageShelf(control).get(DOCUMENT);
    if (!stored) {
      throw new HandsetError('KErrNotReady', 'This browser has no page. Load one.');
    }
    return stored;
  }
  function cookies(control: Control) {
    const url = pageUrlOf(control);
    return isHttp(url) ? cookiesOf(control, url).filter(({ httpOnly }) => !httpOnly) : [];
  }

  return job.read((control) => ({
    pageId: [control.row.page?.id, control.row.page?.partialBytes].join(),
    url: pageUrlOf(control),
    outline: outlineOf(control),
    settings: settingsOf(control),
    variables: control.row.variables,
    now: control.phone.now,
    document: () => job.read(document),
    cookies: () => job.read(cookies),
  }));
}
