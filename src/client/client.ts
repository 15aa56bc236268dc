import { Api } from './calls.js';
import { ConnectionError } from './errors.js';
import { Phone } from './phone.js';
import { type ClientOptions, Transport } from './transport.js';
import type { Schemas, ServerPaths } from './types.js';

/** One server. Paths are the contract's own, such as `/v1/devices`. */
export class Client extends Api<ServerPaths> {
  private readonly closing: AbortController;

  constructor(options: ClientOptions) {
    const closing = new AbortController();
    super(new Transport(options, closing.signal), '');
    this.closing = closing;
  }

  get url(): string {
    return this.transport.url;
  }

  /** A device that exists already. This makes no request. */
  device(id = 'default'): Phone {
    return new Phone(this.transport, id);
  }

  async createDevice(body: Schemas['NewDevice'] = {}): Promise<Phone> {
    const { id } = await this.post('/v1/devices', { body });
    return this.device(id);
  }

  /** Ends the streams and waits of all its phones. */
  close(): void {
    this.closing.abort(new ConnectionError('The client was closed.'));
  }
}

export function createClient(options: ClientOptions): Client {
  return new Client(options);
}
