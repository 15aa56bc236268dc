// One request over the phone's connection.

import { connectionStore, methodStore } from '../../../db/connectivity.js';
import { TESTER_UID } from '../../../domain/apps.js';
import { notices } from '../../../domain/browser/events.js';
import { endpointOf, isSecure } from '../../../domain/browser/http.js';
import { CHUNK } from '../../../domain/browser/limits.js';
import { HandsetError } from '../../../domain/common/errors.js';
import { SECOND } from '../../../domain/common/time.js';
import { type HttpProxy, proxyFor } from '../../../domain/connectivity/method-proxy.js';
import { type ByteCount, type HttpRequest, sendRequest } from '../../../net/browser/http.js';
import { joinConnection, leaveConnections } from '../../connectivity/connections.js';
import { outwaitSilence } from '../../connectivity/silence.js';
import { countTraffic } from '../../connectivity/traffic.js';
import type { Phone } from '../../engine/phone.js';
import { type Control, holderOf, tell } from '../controls/control.js';
import { type Job, whenGone } from '../jobs/job.js';
import { BROWSERS } from '../runtime.js';
import { keepCookies } from './cache.js';
import type { Reply } from './reply.js';

/** How long a server may take over its head, and over each chunk. In real time. */
const PATIENCE = 30 * SECOND;
/** And all servers together over one job, so that no trickle holds up an advance for hours. */
const TOTAL_PATIENCE = 120 * SECOND;

export function connectionLost(): HandsetError {
  return new HandsetError('KErrDisconnected', "The phone's connection was lost.");
}

export function userOf({ phone }: Control, holder: string) {
  return { holder, uid: phone.caller.app?.uid ?? TESTER_UID };
}

function nameOf({ address, port }: HttpProxy): string {
  return `proxy ${address} ${port}`;
}

/** A login that the host gave for it takes the place of the method's own. */
function proxyOf({ phone, row }: Control, methodId: number, url: string): HttpProxy | undefined {
  const proxy = proxyFor(methodStore.get(phone, methodId), endpointOf(url));
  const login = proxy && row.logins.find(({ origin }) => origin === nameOf(proxy));
  return login ? { ...proxy, authorization: login.value } : proxy;
}

/** Gives the refusal instead of throwing it, so that the notice stands. */
function connect(control: Control, url: string) {
  const holder = holderOf(control);
  tell(control, notices.networkConnectionNeeded, { url });
  try {
    const { id, methodId = 0 } = joinConnection(control.phone, {}, userOf(control, holder));
    leaveConnections(control.phone, holder, [id]);
    return { connectionId: id, proxy: proxyOf(control, methodId, url) };
  } catch (error) {
    if (error instanceof HandsetError) {
      return error;
    }
    throw error;
  }
}

/** The reply is the job's until it is closed. */
export async function overNetwork(job: Job, request: HttpRequest): Promise<Reply> {
  const way = await job.run((control) => connect(control, request.url));
  if (way instanceof HandsetError) {
    throw way;
  }

  const { connectionId, proxy } = way;
  const line = new Line(job, connectionId);
  job.own(line);
  try {
    const { dialler } = job.engine.runtimeOf(BROWSERS);
    const { head, length, setCookies, read } = await line.patiently(() =>
      sendRequest(dialler, { ...request, proxy }, line.byteCount, line.signal),
    );
    if (setCookies.length > 0) {
      await job.run((control) =>
        keepCookies(control, request.url, setCookies, { date: head.headers.date }),
      );
    }
    const reply: Reply = {
      head,
      length,
      method: request.method,
      connectionId,
      proxyName: proxy && !isSecure(request.url) ? nameOf(proxy) : undefined,
      read: (size) => line.readInChunks(read, size),
      count: (phone) => line.count(phone),
      close: () => line.close(),
    };
    job.disown(line);
    job.own(reply);
    return reply;
  } catch (error) {
    line.close();
    throw error;
  }
}

/** Ties a socket to the connection that it runs on: its life, and its counters. */
class Line {
  readonly byteCount: ByteCount = { downlinkBytes: 0, uplinkBytes: 0 };
  private readonly life = new AbortController();
  private readonly stopWatching: () => void;

  constructor(
    private readonly job: Pick<Job, 'device' | 'place' | 'engine' | 'waited'>,
    private readonly connectionId: number,
  ) {
    const isOpen = (phone: Phone) => connectionStore.get(phone, connectionId) !== undefined;
    const cut = () => this.life.abort(connectionLost());
    this.stopWatching = whenGone(job.device, job.place.space, isOpen, cut);
  }

  get signal(): AbortSignal {
    return this.life.signal;
  }

  async patiently<T>(work: () => Promise<T>): Promise<T> {
    const { job } = this;
    const { systemClock } = job.engine.options;
    const left = TOTAL_PATIENCE - job.waited;
    const giveUp = () => {
      const seconds = (left < PATIENCE ? TOTAL_PATIENCE : PATIENCE) / SECOND;
      const detail = `The phone was kept waiting for ${seconds} seconds.`;
      this.life.abort(new HandsetError('KErrTimedOut', detail));
    };
    if (left <= 0) {
      giveUp();
    }
    this.signal.throwIfAborted();

    const start = systemClock.now();
    const cancel = systemClock.after(Math.min(left, PATIENCE), giveUp);
    try {
      await this.whileSilent();
      const result = await work();
      await this.whileSilent();
      return result;
    } finally {
      cancel();
      job.waited += systemClock.now() - start;
    }
  }

  private async whileSilent(): Promise<void> {
    if (!(await outwaitSilence(this.job.device, this.signal))) {
      this.signal.throwIfAborted();
      throw connectionLost();
    }
  }

  async readInChunks(read: Reply['read'], size: number): Promise<Buffer> {
    const pieces: Buffer[] = [];
    for (let left = size; left > 0; left -= CHUNK) {
      const piece = await this.patiently(() => read(Math.min(left, CHUNK)));
      pieces.push(piece);
      if (piece.length < CHUNK) {
        break;
      }
    }
    return Buffer.concat(pieces);
  }

  count(phone: Phone): void {
    if (phone.space === this.job.place.space) {
      countTraffic(phone, this.connectionId, this.byteCount);
    }
    Object.assign(this.byteCount, { downlinkBytes: 0, uplinkBytes: 0 });
  }

  close(): void {
    this.stopWatching();
    if (!this.signal.aborted && this.byteCount.downlinkBytes + this.byteCount.uplinkBytes > 0) {
      // The device may have gone, and a failed commit is reported by the runner.
      this.job.device.interrupt((phone) => this.count(phone)).catch(() => {});
    }
    this.life.abort(new HandsetError('KErrCancel', 'The request was cancelled.'));
  }
}
