// One load, from its first request to its page, its download or its handing over.
import { notices } from '../../../domain/browser/events.js';
import { isAttachment, kindOf } from '../../../domain/browser/http.js';
import { LIMITS } from '../../../domain/browser/limits.js';
import type { Load } from '../../../domain/browser/loads.js';
import { questions } from '../../../domain/browser/questions.js';
import type { Resource } from '../../../domain/browser/rows.js';
import { HandsetError } from '../../../domain/common/errors.js';
import { readDocument } from '../../../formats/browser/document.js';
import { readSavedPage } from '../../../formats/browser/saved-page.js';
import {
  type Control,
  can,
  DOCUMENT,
  inputShelf,
  pageShelf,
  pageUrlOf,
  tell,
  wmlVariablesOf,
} from '../controls/control.js';
import { beginDownload, handOverDownload, isForHost } from '../downloads/manager.js';
import { planObjectOffers } from '../downloads/objects.js';
import { fetchUrl, resolved } from '../fetch/fetch-url.js';
import { ensureType, type Reporter, readWhole, replyOf, reporterOf } from '../fetch/read-reply.js';
import type { Reply } from '../fetch/reply.js';
import type { Job } from '../jobs/job.js';
import { planRefresh, replacePage } from '../page/put-in-place.js';
import type { Tab } from '../page/tab.js';
import type { LoadPlan } from '../runtime.js';
import { endLoad, findLoad, HttpError } from './record.js';
import { fetchFavicon } from './subresources.js';
import { crossingGuard, warn } from './warnings.js';

const NO_CONTENT = [204, 205];

/** A reload enters its page from neither side. */
function directionOf({ entry }: LoadPlan, position: number) {
  if (entry === position) {
    return undefined;
  }
  return entry !== undefined && entry < position ? 'backward' : 'forward';
}

export class Loader {
  private readonly report: Reporter;
  private savedResources?: Map<string, Resource>;

  constructor(
    private readonly tab: Tab,
    private readonly job: Job,
    private readonly loadId: number,
    private readonly plan: LoadPlan,
  ) {
    this.report = plan.isIncremental ? async () => {} : reporterOf(job, loadId);
  }

  async run(): Promise<void> {
    if ((this.plan.hops ?? 0) > LIMITS.redirects) {
      const detail = `Pages sent the browser on more than ${LIMITS.redirects} times without a pause.`;
      throw new HandsetError('KErrOverflow', detail);
    }
    const reply = this.storedReply() ?? (await this.request());
    if (typeof reply === 'string') {
      return this.end({ outcome: 'handedOver' }, (control) =>
        tell(control, notices.handleRequest, { requestUrl: reply }),
      );
    }

    const { head } = reply;
    const { status: httpStatus, url } = head;
    if (httpStatus === 502) {
      throw new HttpError(httpStatus, url);
    }
    if (NO_CONTENT.includes(httpStatus ?? 0)) {
      reply.close();
      return this.end({ outcome: 'noContent', httpStatus });
    }
    await ensureType(reply);
    if (httpStatus !== undefined && httpStatus >= 300) {
      return this.showError(reply, httpStatus);
    }
    if (isAttachment(head) || kindOf(head) === undefined) {
      return this.download(reply);
    }
    return this.show(await readWhole(this.job, reply, this.report), reply);
  }

  private readInput(): Resource | undefined {
    return this.job.read((control) => inputShelf(control).get(String(this.plan.input?.loadId)));
  }

  /** For a load that needs no request. */
  private storedReply(): Reply | undefined {
    const { url, input, isSameDocument } = this.plan;
    let document = input && input.kind !== 'post' ? this.readInput() : undefined;
    if (document && input?.kind === 'savedPage') {
      ({ document, resources: this.savedResources } = readSavedPage(document.bytes));
    } else if (isSameDocument) {
      document = this.job.read((control) => pageShelf(control).get(DOCUMENT));
    }
    return document && replyOf({ ...document, url });
  }

  private async request(): Promise<Reply | string> {
    const { job, report } = this;
    const { url, cacheMode, initiator, entry } = this.plan;
    const currentUrl = job.read(pageUrlOf);
    if (job.read((control) => can(control, 'clientNotifyUrl'))) {
      const reply = resolved(url, await job.ask(questions.resolveLink, { url, currentUrl }));
      if (reply) {
        return reply;
      }
    }

    const post = this.readInput();
    if (post && entry !== undefined) {
      await warn(job, 'repostConfirmation', report);
    }
    return fetchUrl(job, {
      url,
      method: post ? 'POST' : 'GET',
      headers: post?.headers ?? {},
      body: post?.bytes,
      cacheMode,
      initiator,
      report,
      admit: crossingGuard(job, currentUrl, report),
    });
  }

  /** The body of an error is never downloaded. Text of any type, such as JSON, is shown as such. */
  private async showError(reply: Reply, status: number): Promise<void> {
    const { head } = reply;
    if (reply.length === 0) {
      throw new HttpError(status, head.url);
    }
    const document = await readWhole(this.job, reply, this.report);
    if (document.bytes.length === 0) {
      throw new HttpError(status, head.url);
    }
    if (kindOf(head) === undefined) {
      document.headers['content-type'] = 'text/plain';
    }
    return this.show(document, reply);
  }

  private async show(document: Resource, reply: Reply): Promise<void> {
    const { job, tab, plan, savedResources } = this;
    const outline = await readDocument(document, job.read(wmlVariablesOf));
    const entering = job.read(({ row }) => directionOf(plan, row.position));
    await tab.view.prepare();

    // A POST that was redirected to a GET, or that the host resolved, is not posted again.
    const isSpent = plan.input?.kind === 'post' && reply.method !== 'POST' && !plan.isSameDocument;
    await job.run((control) =>
      replacePage(control, findLoad(control, this.loadId), {
        plan: isSpent ? { ...plan, input: undefined } : plan,
        document,
        outline,
        savedResources,
      }),
    );

    const { cacheMode } = plan;
    await fetchFavicon(job, outline, cacheMode);
    await tab.perform(job, { kind: 'show', entering }, cacheMode, (control) => {
      endLoad(control, findLoad(control, this.loadId), {}, document.bytes.length);
      planRefresh(control);
      planObjectOffers(control);
    });
  }

  private async download(reply: Reply): Promise<void> {
    const { job } = this;
    const httpStatus = reply.head.status;
    if (job.read((control) => isForHost(control, reply.head))) {
      // The host cannot ask for the reply to a POST again, so it is given that as a file.
      const content = reply.method === 'POST' ? await reply.read(LIMITS.download + 1) : undefined;
      reply.close();
      return this.end({ outcome: 'handedOver', httpStatus }, (control) =>
        handOverDownload(control, reply, content),
      );
    }

    await job.handOver(reply, (control) => {
      const downloadId = beginDownload(control, reply);
      const load = findLoad(control, this.loadId);
      endLoad(control, load, { outcome: 'download', httpStatus, downloadId });
    });
  }

  private end(outcome: Partial<Load>, first?: (control: Control) => void): Promise<void> {
    return this.job.run((control) => {
      first?.(control);
      endLoad(control, findLoad(control, this.loadId), outcome);
    });
  }
}
