// The page's one server: its token, and the requests that the user has made of it.
import { type Client, createClient, HandsetError, type RequestRecord } from '../api.js';
import type { SentRequest } from '../lib/curl.js';
import { messageOf } from '../lib/format.js';
import { recall, remember } from '../lib/memory.js';
import { Store } from '../lib/store.js';

export interface LoggedRequest extends SentRequest {
  id: number;
  /** Absent if no reply came. */
  status?: number;
}

export interface Notice {
  text?: string;
  hasFailed?: boolean;
  requests: LoggedRequest[];
}

export interface ActionOptions extends Pick<SentRequest, 'replyFile' | 'snapshotUrl'> {
  /** The caller shows a failure itself, as a dialog does. */
  quiet?: boolean;
}

const MOST_REQUESTS = 200;

export const serverUrl = new URL('.', location.href).href.replace(/\/$/, '');

/** The token lasts as long as the browser's tab. */
export const access = new Store({ token: recall('sessionStorage', 'token'), isRefused: false });
/** Newest first. */
export const requests = new Store<LoggedRequest[]>([]);
export const notice = new Store<Notice | undefined>(undefined);

let lastRequestId = 0;

export function setToken(token: string | undefined): void {
  remember('sessionStorage', 'token', token);
  access.set({ token, isRefused: false });
}

export function connect(onRequest?: (record: RequestRecord) => void): Client {
  const { token } = access.value;
  return createClient({
    url: serverUrl,
    token,
    onRequest(record) {
      if (record.status === 401 && token === access.value.token && !access.value.isRefused) {
        access.set({ token, isRefused: true });
      }
      onRequest?.(record);
    },
  });
}

export function isNotFound(error: unknown): boolean {
  return error instanceof HandsetError && error.status === 404;
}

export function noneIfNotFound(error: unknown): undefined {
  if (!isNotFound(error)) {
    throw error;
  }
  return undefined;
}

function bodyOf(body: unknown, { snapshotUrl }: ActionOptions): Partial<SentRequest> {
  if (body instanceof File) {
    return { bodyFile: body.name };
  }
  if (typeof body !== 'object') {
    return { json: body === undefined ? undefined : String(body) };
  }
  const fields = snapshotUrl === undefined ? body : { ...body, snapshot: undefined };
  return { json: JSON.stringify(fields), snapshotUrl };
}

/** Does something that the user asked for, and keeps its requests to be shown as curl. */
export async function perform<T>(
  action: (client: Client) => Promise<T>,
  options: ActionOptions = {},
): Promise<T> {
  const made: LoggedRequest[] = [];
  const client = connect(({ body, ...record }) => {
    const { replyFile } = options;
    if (record.method !== 'GET' || replyFile !== undefined) {
      lastRequestId += 1;
      const hasToken = access.value.token !== undefined;
      const request = {
        ...record,
        ...bodyOf(body, options),
        hasToken,
        replyFile,
        id: lastRequestId,
      };
      made.push(request);
      requests.update((earlier) => [request, ...earlier].slice(0, MOST_REQUESTS));
    }
  });

  try {
    const result = await action(client);
    notice.set({ requests: made });
    return result;
  } catch (error) {
    if (!options.quiet) {
      notice.set({ requests: made, text: messageOf(error), hasFailed: true });
    }
    throw error;
  }
}

/** Puts words to the outcome of the action that has just ended. */
export function announce(text: string): void {
  notice.update((latest) => ({ requests: latest?.requests ?? [], text }));
}
