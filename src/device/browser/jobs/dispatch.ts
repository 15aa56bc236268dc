// Gives each task to the code that does it, and keeps the running jobs and their tabs.
import { notices } from '../../../domain/browser/events.js';
import type { Answer } from '../../../domain/browser/questions.js';
import type { BrowserRow } from '../../../domain/browser/rows.js';
import { errnoOf, HandsetError } from '../../../domain/common/errors.js';
import { SECOND } from '../../../domain/common/time.js';
import { Chromium } from '../../../net/browser/chromium.js';
import { ChromiumView } from '../../../net/browser/chromium-view.js';
import { EmbeddedView } from '../../../net/browser/embedded.js';
import type { Host } from '../../../net/browser/view.js';
import { readAuthorities } from '../../../net/certificates.js';
import { Dialler } from '../../../net/dialler.js';
import type { Engine } from '../../engine/engine.js';
import { type Control, pageUrlOf, tell } from '../controls/control.js';
import {
  askKeyword,
  chooseFile,
  chooseOption,
  openWindow,
  showHistory,
} from '../controls/dialogs.js';
import { failDownload, findDownload } from '../downloads/manager.js';
import { runDownload } from '../downloads/move-bytes.js';
import { offerObjects } from '../downloads/objects.js';
import { showPart } from '../load/incremental.js';
import { failLoad, findLoad } from '../load/record.js';
import { Loader } from '../load/run.js';
import { useKey } from '../page/keys.js';
import { Tab } from '../page/tab.js';
import type { BrowserRuntime, Place, Task } from '../runtime.js';
import { endJobs } from './hand-over.js';
import { Job } from './job.js';

export class Dispatcher implements BrowserRuntime {
  readonly dialler: Dialler;
  readonly chromium: Chromium;
  private readonly jobs = new Map<string, Job>();
  private readonly tabs = new Map<string, Tab>();

  constructor(private readonly engine: Engine) {
    const { settings, systemClock } = engine.options;
    this.dialler = new Dialler(
      settings.policy,
      readAuthorities(settings.browserCa, '--browser-ca'),
    );
    this.chromium = new Chromium({
      path: settings.chromium,
      mostPages: settings.chromiumPages,
      hasSandbox: !settings.chromiumNoSandbox,
      systemClock,
    });
  }

  start(place: Place, jobId: number, task: Task): void {
    const key = `${place.space}/${jobId}`;
    const job = new Job(this.engine, place, jobId, task.kind === 'load' ? task.loadId : undefined);
    this.jobs.set(key, job);
    void this.run(job, task)
      .catch((error) => fail(job, task, error))
      .finally(() => {
        job.end();
        this.jobs.delete(key);
      });
  }

  wake(space: number, jobId: number, ticket: number, answer?: Answer): void {
    this.jobs.get(`${space}/${jobId}`)?.wake(ticket, answer);
  }

  /** Jobs have ended by now, with their watchers. */
  close(): Promise<void> {
    return this.chromium.close();
  }

  private async run(job: Job, task: Task): Promise<void> {
    switch (task.kind) {
      case 'load':
        return this.withTab(job, (tab) => new Loader(tab, job, task.loadId, task.plan).run());
      case 'act':
        return this.withTab(job, (tab) => tab.perform(job, task.action, 'normal'));
      case 'download':
        return runDownload(job, task.downloadId, task.reply, task.isConfirmed);
      case 'showPart':
        return showPart(job, task.loadId);
      case 'key':
        return this.withTab(job, (tab) =>
          tab.perform(job, task.action, 'normal', (control, { passed }) =>
            task.report(passed === undefined || useKey(control, passed)),
          ),
        );
      case 'offerObjects':
        return offerObjects(job);
      case 'choose':
        return chooseOption(job, task.element);
      case 'chooseFile':
        return chooseFile(job, task.element);
      case 'showHistory':
        return showHistory(job);
      case 'askKeyword':
        return askKeyword(job);
      case 'openWindow':
        return openWindow(job, task.request, task.target, task.isByUser);
    }
  }

  private async withTab(job: Job, use: (tab: Tab) => Promise<void>): Promise<void> {
    const { engine, place } = job;
    const key = `${place.space}/${place.browserId}`;
    const drop = () => {
      const dropped = this.tabs.get(key);
      this.tabs.delete(key);
      dropped?.close();
    };
    const openView = (host: Host) =>
      this.viewOf(
        job.read(({ row }) => row),
        host,
      );
    const tab = this.tabs.get(key) ?? new Tab(engine, place, openView, drop);
    this.tabs.set(key, tab);

    tab.users++;
    try {
      await use(tab);
    } finally {
      if (--tab.users === 0 && !tab.view.isLive) {
        drop();
      }
    }
  }

  private viewOf({ engine, rect }: BrowserRow, host: Host) {
    return engine === 'chromium'
      ? new ChromiumView(this.chromium, host, rect)
      : new EmbeddedView(host);
  }
}

/** A job that stayed in its row would hold up every advance, so this tries until it is stored. */
async function fail(job: Job, task: Task, cause: unknown): Promise<void> {
  const { systemClock, report } = job.engine.options;
  if (!(cause instanceof HandsetError) && !job.signal.aborted) {
    report(cause);
  }
  const error =
    cause instanceof HandsetError
      ? cause
      : new HandsetError('KErrGeneral', "The browser failed. The server's log says why.");

  while (!job.signal.aborted) {
    try {
      return await job.run((control) => recordFailure(control, job.id, task, error));
    } catch {
      await new Promise<void>((resolve) => {
        const cancel = systemClock.after(SECOND, resolve);
        job.own({ close: cancel });
        job.own({ close: resolve });
      });
    }
  }
}

function recordFailure(control: Control, jobId: number, task: Task, error: HandsetError): void {
  if (task.kind === 'load') {
    failLoad(control, findLoad(control, task.loadId), error);
  } else if (task.kind === 'download') {
    failDownload(control, findDownload(control, task.downloadId), error);
  } else {
    const { code, message: detail } = error;
    control.row.failure = { jobId, result: code, detail };
    endJobs(control, ({ id }) => id === jobId);
    tell(control, notices.notifyError, { code, errno: errnoOf(code), url: pageUrlOf(control) });
  }
}
