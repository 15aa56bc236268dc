// `handset-sim/client`. Nothing that this reaches may import Node's modules or the server.
export type { components, operations, paths } from '../../generated/api.js';
export { type Client, createClient } from './client.js';
export { ConnectionError, HandsetError, TimeoutError } from './errors.js';
export type { EventStream, StreamState, SubscribeOptions } from './events.js';
export type { Phone } from './phone.js';
export type { ClientOptions, RequestOptions, RequestRecord } from './transport.js';
export type {
  Channel,
  EventMatch,
  EventOf,
  EventType,
  HandsetEvent,
  Method,
  Schemas,
  Upload,
} from './types.js';
export type { WaitOptions } from './waiting.js';
