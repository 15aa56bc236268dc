import { type Static, Type } from 'typebox';
import { Duration } from '../../domain/common/duration.js';
import { ErrorCode } from '../../domain/common/errors.js';
import { optional, Strict } from '../../domain/common/schema.js';
import { NewDevice } from '../../domain/devices.js';
import { Event } from '../../domain/events.js';
import type { Method } from '../types.js';

export const METHODS: Method[] = ['get', 'post', 'put', 'patch', 'delete'];

const text = (description: string) => Type.String({ description });
const anything = (description: string) => Type.Unknown({ description });
const mapping = (description: string) =>
  Type.Unsafe<Record<string, unknown>>({ type: 'object', description });

const name = text('Shown in the output.');
const save = Type.String({
  pattern: '^[A-Za-z_][A-Za-z0-9_]*$',
  description: 'A name of letters, digits and underscores, by which later steps use the result.',
});

const Pattern = Strict(
  optional({
    channel: Event.properties.channel,
    type: Type.String(),
    time: text("By the device's clock, in UTC."),
    seq: anything('Its number.'),
    deviceId: Type.String(),
    appId: anything('The app that it is for, or that caused it.'),
    data: mapping('Some of its fields, at any depth.'),
  }),
  { minProperties: 1, description: 'Some fields of an event.' },
);
export type Pattern = Static<typeof Pattern>;

const request = optional({
  name,
  query: mapping('The query string. A list is joined with commas.'),
  body: anything('Sent as JSON. Text is sent as it is.'),
  file: text('A file to send as the body, relative to this one.'),
  token: text("An app's token, to call as that app."),
  reply: anything('Some fields that the reply must have.'),
  error: ErrorCode,
  save,
});
const RequestFields = Strict(request);
export type RequestFields = Static<typeof RequestFields>;

const path = text("Relative to the device, or from the server's root if it starts with a slash.");
const requestStep = (method: Method) => Strict({ [method]: path, ...request });

/** A step has exactly one of these keys, which decides its other fields. */
export const STEPS = {
  get: requestStep('get'),
  post: requestStep('post'),
  put: requestStep('put'),
  patch: requestStep('patch'),
  delete: requestStep('delete'),
  advance: Strict({ advance: Duration, ...optional({ name }) }),
  expect: Strict({ expect: Pattern, ...optional({ name, within: Duration, save }) }),
  expectNone: Strict({ expectNone: Pattern, ...optional({ name }) }),
};
export type Verb = keyof typeof STEPS;

export type StepFields = RequestFields &
  Partial<Record<Method, string>> &
  Partial<Static<typeof STEPS.advance>> &
  Partial<Static<typeof STEPS.expect>> &
  Partial<Static<typeof STEPS.expectNone>>;

const MAX_STEPS = 10_000;

/** The steps are checked one by one, since a union's errors would not say what was meant. */
export const Outline = Strict({
  ...optional({ $schema: Type.String(), name, device: NewDevice }),
  steps: Type.Array(Type.Unknown(), { minItems: 1, maxItems: MAX_STEPS }),
});

/** The same rules for editors, which also offer the given paths and event types. */
export function editorSchema(paths: Record<Method, string[]>, eventTypes: string[]): object {
  const steps = JSON.parse(JSON.stringify(STEPS));
  for (const method of METHODS) {
    steps[method].properties[method].examples = paths[method];
  }
  for (const verb of ['expect', 'expectNone']) {
    steps[verb].properties[verb].properties.type.examples = eventTypes;
  }
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Handset scenario',
    ...Outline,
    properties: {
      ...Outline.properties,
      steps: { ...Outline.properties.steps, items: { oneOf: Object.values(steps) } },
    },
  };
}
