import { type TProperties, type TSchema, Type } from 'typebox';
import { Problem } from '../../domain/common/errors.js';
import { DeviceId } from '../../domain/devices.js';
import { EVENT_STREAM } from '../../realtime/outlets.js';
import { type Operation, type RouteGroup, successStatus } from '../operation.js';
import { Components } from './components.js';
import { descriptionOf, eventsOf } from './descriptions.js';
import recorded from './recorded.json' with { type: 'json' };

// What the server really answered, by operation and by status. `npm run examples` records them.
const REPLIES: Record<string, unknown> = recorded.replies;
const REFUSALS: Record<string, unknown> = recorded.refusals;

const INTRODUCTION = `Handset hosts simulated S60/Symbian phones, each with its own clock and a world that you control.
You call it as the _tester_, who may do anything, unless you send the token of an _app_, which has limited rights.

The examples use the phone \`default\`, and work in order on a new server. Their replies are real, with lists cut to two items.
Each operation names the events that it can cause, and [asyncapi.yaml](/asyncapi.yaml) gives their fields.`;

const DEVICE = { ...DeviceId, description: 'The id of a phone. A new server has `default`.' };

const ERRORS = {
  400: ['BadRequest', 'The input is not valid.'],
  401: ['Unauthorized', 'The token is missing or wrong.'],
  403: ['Forbidden', 'The caller may not do this, or its Host or Origin header is not allowed.'],
  404: ['NotFound', 'There is no such device or resource.'],
  409: ['Conflict', "The phone's state does not allow it."],
  410: ['Gone', 'Some of the events that you asked for are too old, and are no longer kept.'],
  413: ['TooLarge', 'The body is over the limit.'],
  415: ['UnsupportedEncoding', 'The Content-Encoding is not gzip, deflate or br.'],
  422: ['NotSupported', 'The phone does not support it.'],
  503: ['Unavailable', 'The server is busy or cannot store the change. Nothing was changed.'],
} as const;

export function buildOpenApi(groups: RouteGroup[], version: string): object {
  const components = new Components();
  const paths: Record<string, Record<string, object>> = {};
  for (const group of groups) {
    for (const operation of group.operations.filter(({ unlisted }) => !unlisted)) {
      paths[operation.path] = {
        ...paths[operation.path],
        [operation.method.toLowerCase()]: describe(operation, group.name, components),
      };
    }
  }

  const errors = Object.entries(ERRORS).map(([status, [name, description]]) => {
    const problem = { schema: components.refer(Problem), example: REFUSALS[status] };
    return [name, { description, content: { 'application/problem+json': problem } }];
  });

  return {
    openapi: '3.1.0',
    info: {
      title: 'Handset',
      version,
      description: INTRODUCTION,
      license: { name: 'MIT', identifier: 'MIT' },
    },
    servers: [{ url: '/' }],
    security: [{ token: [] }, {}],
    tags: groups.map(({ name, description }) => ({ name, description })),
    paths,
    components: {
      securitySchemes: {
        token: {
          type: 'http',
          scheme: 'bearer',
          description: "The tester's token or an app's. A server on loopback may need none.",
        },
      },
      responses: Object.fromEntries(errors),
      schemas: components.schemas,
    },
  };
}

function describe(operation: Operation, tag: string, components: Components): object {
  const { example = {}, access } = operation;
  const device = operation.path.includes('{device}') ? { device: DEVICE } : {};
  const pathExamples = { device: 'default', ...example.params };
  const parameters = [
    ...parametersOf({ ...device, ...operation.params } as TProperties, 'path', pathExamples),
    ...parametersOf(operation.query ?? {}, 'query', example.query ?? {}),
  ];
  const errors = errorStatuses(operation).map((status) => [
    status,
    { $ref: `#/components/responses/${ERRORS[status][0]}` },
  ]);

  return {
    operationId: operation.id,
    tags: [tag],
    summary: operation.summary,
    description: descriptionOf(operation),
    'x-events': eventsOf(operation),
    'x-access': access,
    ...(access === 'public' && { security: [] }),
    ...(parameters.length > 0 && { parameters: components.refer(parameters) }),
    ...requestBodyOf(operation, components),
    responses: {
      [successStatus(operation)]: successOf(operation, components),
      ...Object.fromEntries(errors),
    },
  };
}

function parametersOf(properties: TProperties, place: 'path' | 'query', examples: object) {
  return Object.entries(properties).map(([name, schema]) => ({
    name,
    in: place,
    ...(!Type.IsOptional(schema) && { required: true }),
    ...('description' in schema && { description: schema.description }),
    schema,
    ...(name in examples && { example: Reflect.get(examples, name) }),
  }));
}

const BINARY = { type: 'string', format: 'binary' };
const FORM = {
  'multipart/form-data': {
    schema: { type: 'object', required: ['file'], properties: { file: BINARY } },
  },
};

function requestBodyOf({ id, body, uploads, isFile, example }: Operation, components: Components) {
  if (uploads) {
    // Swagger UI shows a text box for the first type, and a file picker for the last two.
    const text = { schema: { type: 'string' }, example: example?.body };
    const content = {
      ...Object.fromEntries(uploads.map((mediaType) => [mediaType, text])),
      'application/octet-stream': { schema: BINARY },
      ...FORM,
    };
    return { requestBody: { required: true, content } };
  }
  if (!body) {
    return {};
  }
  const schema = components.refer(named(body, id, 'Request'));
  const json = { schema, example: example?.body ?? {} };
  const content = { 'application/json': json, ...(isFile && FORM) };
  return { requestBody: { required: 'required' in body, content } };
}

function successOf(operation: Operation, components: Components): object {
  const { id, status, reply, downloads, subscribes } = operation;
  const example = REPLIES[id];
  if (reply || subscribes) {
    const schema = reply && components.refer(named(reply, id, 'Reply'));
    const content = {
      ...(reply && { 'application/json': { schema, example } }),
      ...(subscribes && { [EVENT_STREAM]: { schema: { type: 'string' } } }),
    };
    return { description: status === 201 ? 'It was created.' : 'The result.', content };
  }
  if (downloads) {
    const types = downloads.map((mediaType, index) => [
      mediaType,
      { schema: { type: 'string' }, example: index === 0 ? example : undefined },
    ]);
    return { description: 'The content.', content: Object.fromEntries(types) };
  }
  return { description: 'It was done. The reply has no body.' };
}

/** Client generators number the classes of unnamed schemas, and the numbers change with each release. */
function named(schema: TSchema, operationId: string, suffix: string): TSchema {
  const title = operationId.replace(/^./, (initial) => initial.toUpperCase()) + suffix;
  return 'properties' in schema ? { title, ...schema } : schema;
}

function errorStatuses({ access, path, method, subscribes }: Operation): (keyof typeof ERRORS)[] {
  return [
    ...([400, 403] as const),
    ...(access === 'public' ? [] : ([401] as const)),
    ...(path.startsWith('/v1/') ? ([404, 409, 422, 503] as const) : []),
    ...(method === 'GET' ? [] : ([413, 415] as const)),
    ...(subscribes === 'device' ? ([410] as const) : []),
    ...(path === '/healthz' ? ([503] as const) : []),
  ];
}
