import type { components, paths } from '../../generated/api.js';

/** The contract's named schemas, such as `Schemas['Accessory']`. */
export type Schemas = components['schemas'];

export type Method = 'get' | 'post' | 'put' | 'patch' | 'delete';

/** A file that is sent as the raw body. */
export type Upload = string | Uint8Array | ArrayBuffer | Blob;

/** It is sent as JSON. */
type GeoJson = { type: string } | { type: string; [member: string]: unknown };

type DeviceRoot = '/v1/devices/{device}';

type Relative<Path> = Path extends `${DeviceRoot}/${infer Rest}`
  ? Rest
  : Path extends DeviceRoot
    ? ''
    : never;

export type ServerPaths = paths;

/** The paths under one device, relative to it. The device itself is `''`. */
export type DevicePaths = { [Path in keyof paths as Relative<Path>]: paths[Path] };

/** The paths that have a method. */
export type PathWith<Paths, M extends Method> = string &
  { [Path in keyof Paths]: Paths[Path] extends Record<M, object> ? Path : never }[keyof Paths];

export type OperationAt<Paths, Path, M extends Method> = Path extends keyof Paths
  ? Paths[Path] extends Record<M, infer Operation>
    ? Operation
    : never
  : never;

/** A field that may be left out when nothing in it is required. */
type Field<Name extends string, Value> = [Value] extends [never]
  ? { [Key in Name]?: never }
  : Record<never, never> extends Value
    ? { [Key in Name]?: Value }
    : { [Key in Name]: Value };

type NamesIn<Path> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? Name | NamesIn<Rest>
  : never;

type ParamsOf<Operation, Path> = [NamesIn<Path>] extends [never]
  ? never
  : Operation extends { parameters: { path: infer Params } }
    ? Pick<Params, NamesIn<Path> & keyof Params>
    : never;

type QueryOf<Operation> = Operation extends { parameters: { query?: infer Query } }
  ? NonNullable<Query>
  : never;

type BodyOf<Operation> = Operation extends { requestBody?: { content: infer Content } }
  ? unknown extends Content
    ? never
    : Content extends { 'application/octet-stream': unknown }
      ? Upload | (Content extends { 'application/geo+json': unknown } ? GeoJson : never)
      : Content[keyof Content]
  : never;

export type OptionsOf<Operation, Path> = Field<'params', ParamsOf<Operation, Path>> &
  Field<'query', QueryOf<Operation>> &
  Field<'body', BodyOf<Operation>> & { signal?: AbortSignal };

export type ArgumentsOf<Operation, Path> =
  Record<never, never> extends OptionsOf<Operation, Path>
    ? [options?: OptionsOf<Operation, Path>]
    : [options: OptionsOf<Operation, Path>];

type Decoded<Content> = {
  [MediaType in Whole<Content>]: MediaType extends 'application/json'
    ? Content[MediaType]
    : MediaType extends `text/${string}` | 'application/yaml'
      ? string
      : Uint8Array;
}[Whole<Content>];

/** The client never asks for a stream as a reply. */
type Whole<Content> = Exclude<keyof Content, 'text/event-stream'>;

export type ReplyOf<Operation> = Operation extends { responses: infer Responses }
  ? Responses[keyof Responses & (200 | 201 | 204)] extends { content: infer Content }
    ? Decoded<Content>
    : undefined
  : never;

export type ItemOf<Operation> =
  ReplyOf<Operation> extends { items: (infer Item)[]; next: unknown } ? Item : never;

/** The paths that are paged lists. */
export type ListPath<Paths> = {
  [Path in PathWith<Paths, 'get'>]: [ItemOf<OperationAt<Paths, Path, 'get'>>] extends [never]
    ? never
    : Path;
}[PathWith<Paths, 'get'>];

/** One HTTP method, typed by the path that it is given. */
export type Call<Paths, M extends Method> = <Path extends PathWith<Paths, M>>(
  path: Path,
  ...options: ArgumentsOf<OperationAt<Paths, Path, M>, Path>
) => Promise<ReplyOf<OperationAt<Paths, Path, M>>>;

/** Any event. Testing its `channel` and `type` narrows its `data`. */
export type HandsetEvent = Schemas['EventsByName'][keyof Schemas['EventsByName']];
export type Channel = HandsetEvent['channel'];
export type EventType = HandsetEvent['type'];

export type EventOf<C extends Channel = Channel, T extends EventType = EventType> = Extract<
  HandsetEvent,
  { channel: C; type: T }
>;

type Subset<Value> = Value extends object ? { [Key in keyof Value]?: Subset<Value[Key]> } : Value;

/** Some fields of an event, at any depth. */
export interface EventMatch<C extends Channel = Channel, T extends EventType = EventType> {
  channel?: C;
  type?: T & EventOf<NoInfer<C>>['type'];
  time?: string;
  appId?: number;
  data?: NoInfer<Subset<EventOf<C, T>['data']>>;
}
