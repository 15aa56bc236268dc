import { Agent } from 'node:http';
import supertest from 'supertest';
import { expect } from 'vitest';
import { checkReply } from './contract.js';
import { openSocket } from './socket.js';

export const START = '2027-01-04T09:00:00Z';

/** With a timeout, it lets an idle connection go before the server does. */
export const agent = new Agent({ keepAlive: true, timeout: 4000 });

/** Calls the API under one base URL. Every reply is checked against the contract. */
export class Client {
  constructor(base, token) {
    this.base = base;
    this.token = token;
  }

  url(path) {
    return path === '' || path.startsWith('?') ? this.base + path : `${this.base}/${path}`;
  }

  async send(method, path, body, headers = {}) {
    const { origin, pathname, search } = new URL(this.url(path));
    const isRaw = typeof body === 'string' || body instanceof Uint8Array;
    const request = supertest(origin)[method.toLowerCase()](pathname + search);
    request.agent(agent).responseType('blob');
    request.set({ ...(this.token && { authorization: `Bearer ${this.token}` }), ...headers });
    if (body !== undefined) {
      // As bytes, so that a Content-Type under test does not change how the body is written.
      request.serialize((bytes) => bytes).send(Buffer.from(isRaw ? body : JSON.stringify(body)));
    }

    const response = await request;
    const bytes = Buffer.isBuffer(response.body) ? response.body : Buffer.alloc(0);
    const isJson = method !== 'HEAD' && response.type.includes('json');
    const reply = {
      status: response.status,
      headers: new Headers(response.headers),
      body: isJson ? JSON.parse(bytes.toString()) : bytes.toString(),
      bytes,
    };
    checkReply(method, this.url(path), reply);
    return reply;
  }

  async succeed(method, path, body) {
    const reply = await this.send(method, path, body);
    if (reply.status >= 300) {
      throw new Error(`${method} ${path} answered ${reply.status}: ${reply.body.detail}`);
    }
    return reply.body;
  }

  get = (path = '') => this.succeed('GET', path);
  post = (path, body) => this.succeed('POST', path, body);
  put = (path, body) => this.succeed('PUT', path, body);
  patch = (path, body) => this.succeed('PATCH', path, body);
  delete = (path = '') => this.succeed('DELETE', path);

  /** Every item of a list, through all its pages. */
  async all(path) {
    const items = [];
    let page = await this.get(path);
    items.push(...page.items);
    while (page.next !== null) {
      page = await this.get(`${path}${path.includes('?') ? '&' : '?'}cursor=${page.next}`);
      items.push(...page.items);
    }
    return items;
  }
}

/** One device, as the tester or as one of its apps. */
export class PhoneClient extends Client {
  constructor(serverUrl, id, token, tester) {
    super(`${serverUrl}/v1/devices/${id}`, token);
    this.serverUrl = serverUrl;
    this.id = id;
    this.tester = tester ?? this;
    this.heardThrough = 0;
  }

  /** The events since the last call. */
  async events(query = '') {
    const items = await this.all(`events?after=${this.heardThrough}&limit=1000&${query}`);
    await this.skipEvents();
    return items;
  }

  /** The same, each as its type beside its data. */
  async heard(query) {
    const events = await this.events(query);
    return events.map(({ type, data }) => ({ event: type, ...data }));
  }

  async skipEvents() {
    this.heardThrough = (await this.get()).seq;
  }

  /** Expects a refusal with this code that changes nothing and emits nothing. */
  async refuses(code, method, path, body) {
    const state = () => Promise.all([this.tester.get(), this.tester.get('snapshot')]);
    const before = await state();
    const reply = await this.send(method, path, body);
    expect(reply.body.code, `${method} ${path}: ${JSON.stringify(reply.body)}`).toBe(code);
    expect(await state()).toEqual(before);
    return reply.body;
  }

  advance = (seconds) => this.tester.post('clock/advance', { seconds });
  world = (patch) => this.tester.patch('world', patch);
  subscribe = (query = '', options = {}) =>
    openSocket(this.url(`events?${query}`), this.token, options);

  async app(...capabilities) {
    const { id, uid, token } = await this.tester.post('apps', { name: 'Test app', capabilities });
    const app = new PhoneClient(this.serverUrl, this.id, token, this.tester);
    await app.skipEvents();
    return Object.assign(app, { appId: id, uid });
  }
}

/** A whole server. */
export class ServerClient extends Client {
  device = (id) => new PhoneClient(this.base, id, this.token);

  /** A new phone on a manual clock, with a fixed seed. */
  async phone(options = {}) {
    const defaults = options.snapshot ? {} : { seed: 1, clock: { mode: 'manual', now: START } };
    const { id } = await this.post('v1/devices', { ...defaults, ...options });
    return this.device(id);
  }
}
