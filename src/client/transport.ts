import createFetchClient from 'openapi-fetch';
import { ConnectionError, HandsetError } from './errors.js';
import type { Method, Upload } from './types.js';

export interface ClientOptions {
  /** Such as `http://127.0.0.1:6060`. */
  url: string;
  /** The tester's token or an app's. */
  token?: string;
  /** Told of each request once it has ended. */
  onRequest?(request: RequestRecord): void;
  fetch?(request: Request): Promise<Response>;
}

export interface RequestRecord {
  method: Uppercase<Method>;
  url: string;
  /** As it was given: a value that was sent as JSON, or a file. */
  body?: unknown;
  /** Absent if no reply came. */
  status?: number;
}

export interface RequestOptions {
  /** Values for the `{names}` in the path. */
  params?: Record<string, unknown>;
  query?: Record<string, unknown>;
  /** Text and bytes are sent as they are, and anything else as JSON. */
  body?: unknown;
  signal?: AbortSignal;
}

/** openapi-fetch, without its types: `Api` has checked the call already. */
type Send = (
  method: Method,
  path: string,
  init: object,
) => Promise<{ response: Response; data?: ArrayBuffer; error?: unknown }>;

/** Sends requests to one server as one caller, and turns refusals into errors. */
export class Transport {
  readonly url: string;
  private readonly send: Send;

  constructor(
    readonly options: ClientOptions,
    /** Aborts when the client is closed. */
    readonly closed: AbortSignal,
  ) {
    if (!/^https?:\/\/[^/]/i.test(options.url)) {
      throw new TypeError(`"${options.url}" is not a URL such as http://127.0.0.1:6060.`);
    }
    this.url = options.url.replace(/\/+$/, '');
    const headers = {
      ...(options.token && { authorization: `Bearer ${options.token}` }),
      // Node's fetch gives up after 300 silent seconds. This has the server say that it is still at work.
      ...(typeof process !== 'undefined' && { prefer: 'processing' }),
    };
    this.send = createFetchClient({ baseUrl: this.url, headers }).request as Send;
  }

  async request(method: Method, path: string, options: RequestOptions = {}): Promise<unknown> {
    const { params, query, body, signal } = options;
    const { response, data, error } = await this.send(method, path, {
      params: { path: checkParams(path, params), query },
      body,
      ...(isUpload(body) && {
        bodySerializer: () => body,
        headers: { 'content-type': uploadTypeOf(body) },
      }),
      signal,
      parseAs: 'arrayBuffer',
      fetch: (request: Request) => this.fetch(request, body),
    });

    if (response.ok) {
      return decode(response, data);
    }
    if (typeof error === 'object' && error !== null && 'errno' in error) {
      throw new HandsetError(error as HandsetError['problem']);
    }
    throw new ConnectionError(`${this.url} answered ${response.status}, but not as Handset does.`);
  }

  private async fetch(request: Request, body: unknown): Promise<Response> {
    const method = request.method as RequestRecord['method'];
    let response: Response | undefined;
    try {
      response = await (this.options.fetch ?? fetch)(request);
      return response;
    } catch (error) {
      request.signal.throwIfAborted();
      const reason = ((error as Error).cause ?? error) as Error & { code?: string };
      const message = `Cannot reach Handset at ${this.url}: ${reason.message || reason.code}`;
      throw new ConnectionError(message, { cause: error });
    } finally {
      this.options.onRequest?.({ method, url: request.url, body, status: response?.status });
    }
  }
}

/** An empty or dotted segment would silently turn the request into one for its parent. */
function checkParams(path: string, params: Record<string, unknown> = {}) {
  for (const [, name = ''] of path.matchAll(/\{(\w+)\}/g)) {
    if (/^\.{0,2}$/.test(String(params[name] ?? ''))) {
      throw new TypeError(`${path} needs a value for {${name}} that is not empty, "." or "..".`);
    }
  }
  return params;
}

function isUpload(body: unknown): body is Upload {
  return (
    typeof body === 'string' ||
    body instanceof Blob ||
    body instanceof ArrayBuffer ||
    ArrayBuffer.isView(body)
  );
}

function uploadTypeOf(body: Upload): string {
  return typeof body === 'string' ? 'text/plain; charset=utf-8' : 'application/octet-stream';
}

function decode(response: Response, data = new ArrayBuffer(0)): unknown {
  const mediaType = response.headers.get('content-type') ?? '';
  if (response.status === 204) {
    return undefined;
  }
  if (mediaType.startsWith('application/json')) {
    return JSON.parse(new TextDecoder().decode(data));
  }
  const isText = /^(text\/|application\/yaml)/.test(mediaType);
  return isText ? new TextDecoder().decode(data) : new Uint8Array(data);
}
