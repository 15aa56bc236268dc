import type { Static, TObject, TProperties, TSchema } from 'typebox';
import type { DeviceHandle } from '../device/engine/handle.js';
import type { Spool } from '../device/engine/spool.js';
import type { Simulator } from '../device/simulator.js';
import type { Access, Capability } from '../domain/apps.js';
import type { JsonOptions } from '../domain/common/json.js';
import type { EventName } from './emissions.js';
import type { Metrics } from './metrics/index.js';

/** The path of one device. */
export const D = '/v1/devices/{device}';

export const ANY_APP: Capability[] = [];

/** What handlers may use of the server. */
export interface Context {
  simulator: Simulator;
  metrics: Metrics;
  contracts: { openapi: object; asyncapi: object };
}

export interface Call<Params, Query, Body> extends Context {
  /** The device in the path, as this caller. */
  device: DeviceHandle;
  params: Params;
  query: Query;
  body: Body;
  upload: Upload;
  /** Aborts when the caller hangs up. */
  hangUp(): AbortSignal;
}

/** The raw body, and the charset that its Content-Type named. It lasts until the handler is done. */
export class Upload {
  constructor(
    public file: Spool,
    readonly charset?: string,
  ) {}

  /** All of it in memory, so ask only when it is needed, and not before waiting for a device. */
  get bytes(): Buffer {
    return this.file.read();
  }
}

export const JSON_TYPE = 'application/json; charset=utf-8';

/** A reply that is sent as it is: a file, or JSON that is text already. A spool is then closed. */
export class Download {
  constructor(
    readonly mediaType: string,
    readonly content: string | Buffer | Spool,
    readonly fileName?: string,
  ) {}
}

// biome-ignore lint/suspicious/noConfusingVoidType: a handler may hand on a command that returns nothing.
type Reply<R> = R extends TSchema ? Static<R> | Download : Download | void;

/** One route, with all that the server, the contract and the access checks need to know of it. */
export interface Operation<
  Params extends TProperties = TProperties,
  Query extends TProperties = TProperties,
  Body extends TSchema = TSchema,
  Result extends TSchema | undefined = TSchema | undefined,
> {
  id: string;
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  path: string;
  summary: string;
  /** What it does, in whole sentences. The contract adds its events and its access rule. */
  description?: string;
  /** The events that it can cause, at once or through work that it starts. A GET may leave it out. */
  emits?: EventName[];
  access: Access;
  /** Path parameters other than the device. */
  params?: Params;
  query?: Query;
  body?: Body;
  /** The media types of a file that is sent as the raw body. */
  uploads?: string[];
  /** In bytes. Default: one megabyte. */
  bodyLimit?: number;
  /** Which lists of a large JSON body the handler reads piece by piece, with `batchesOf`. */
  isLazy?: JsonOptions['isLazy'];
  /** Whether people keep this JSON body as a file, so that the contract offers it as a form too. */
  isFile?: true;
  /** Default: 200, or 204 with neither `reply` nor `downloads`. */
  status?: 201;
  reply?: Result;
  downloads?: string[];
  /** Left out of the contract, because it exists only to refuse with a reason. */
  unlisted?: true;
  /** Whose events this route streams, over a WebSocket or as server-sent events. */
  subscribes?: 'device' | 'all';
  /** Must work on a new server, when the examples are run in the order that they are listed. */
  example?: { params?: object; query?: object; body?: NoInfer<Static<Body>> | string };
  handle(
    call: Call<Static<TObject<Params>>, Static<TObject<Query>>, Static<Body>>,
  ): NoInfer<Reply<Result> | Promise<Reply<Result>>>;
}

/** Infers the handler's types from the schemas. */
export function operation<
  Params extends TProperties,
  Query extends TProperties,
  Body extends TSchema,
  Result extends TSchema | undefined = undefined,
>(definition: Operation<Params, Query, Body, Result>): Operation {
  return definition as unknown as Operation;
}

export interface RouteGroup {
  name: string;
  description: string;
  operations: Operation[];
}

export function successStatus({ status, reply, downloads, subscribes }: Operation): number {
  return status ?? (reply || downloads || subscribes ? 200 : 204);
}
