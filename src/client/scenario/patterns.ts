// Finds a pattern that no event could match. Under `expectNone` it would pass, whatever happened.
import { quote } from '../../domain/common/errors.js';
import { formatTime, parseTime } from '../../domain/common/time.js';
import { closeMatch, suggest } from '../../domain/common/validation.js';
import { Event, type EventType } from '../../domain/events.js';
import { isObject } from '../match.js';
import { namesUsed } from './references.js';
import type { Pattern } from './schema.js';
import type { Path } from './source.js';

interface Fault {
  path: Path;
  cause: string;
  /** How nearly its last step fitted: a field that exists, or one like it. From 0 to below 1. */
  nearness?: number;
}

/** As much of JSON Schema as says what shape an event has. */
interface Shape {
  type?: string | string[];
  format?: string;
  const?: unknown;
  enum?: unknown[];
  anyOf?: Shape[];
  oneOf?: Shape[];
  items?: Shape;
  properties?: Record<string, Shape>;
  patternProperties?: Record<string, Shape>;
  additionalProperties?: boolean | Shape;
}

export function checkPattern(pattern: Pattern, events: EventType[]): Fault | undefined {
  const { channel, type, data, ...envelope } = pattern;
  const inChannel = events.filter((event) => channel === undefined || event.channel === channel);
  const named = inChannel.filter(
    (event) => type === undefined || isReference(type) || event.type === type,
  );
  if (named.length === 0) {
    const types = [...new Set(inChannel.map((event) => event.type))];
    const where = channel === undefined ? '' : ` on the channel ${channel}`;
    const cause = `There is no event ${quote(type ?? '')}${where}.${suggest(type ?? '', types)}`;
    return { path: ['type'], cause };
  }
  const shapes = named.map((event) => event.data as Shape);
  return faultOf(envelope, Event as Shape, []) ?? faultOf(data, { anyOf: shapes }, ['data']);
}

/** Its value is known only when the step runs. */
function isReference(value: unknown): boolean {
  return typeof value === 'string' && namesUsed(value, []).length > 0;
}

function faultOf(value: unknown, shape: Shape, path: Path): Fault | undefined {
  if (value === undefined || isReference(value)) {
    return undefined;
  }
  const choices = shape.anyOf ?? shape.oneOf;
  if (choices) {
    return faultOfAll(choices.map((choice) => faultOf(value, choice, path)));
  }

  const wanted = whatItMustBe(value, shape);
  if (wanted !== undefined) {
    const cause = `No event has ${JSON.stringify(value)} as "${path.join('.')}". It is ${wanted}.`;
    return { path, cause, nearness: 0.5 };
  }

  for (const [key, part] of Object.entries(isObject(value) ? value : {})) {
    const inner = Array.isArray(value) ? (shape.items ?? {}) : shapeOfField(shape, key);
    const fault = inner ? faultOf(part, inner, [...path, key]) : noSuchField(shape, [...path, key]);
    if (fault) {
      return fault;
    }
  }
  return undefined;
}

/** One choice that fits is enough. Otherwise the one that came nearest says most. */
function faultOfAll(outcomes: (Fault | undefined)[]): Fault | undefined {
  const faults = outcomes.filter((fault) => fault !== undefined);
  const depthOf = ({ path, nearness = 0 }: Fault) => path.length + nearness;
  return faults.length < outcomes.length
    ? undefined
    : faults.sort((a, b) => depthOf(b) - depthOf(a))[0];
}

function shapeOfField(shape: Shape, key: string): Shape | undefined {
  const { properties = {}, patternProperties = {}, additionalProperties = true } = shape;
  if (Object.hasOwn(properties, key)) {
    return properties[key];
  }
  const [, patterned] = Object.entries(patternProperties).find(([rule]) => key.match(rule)) ?? [];
  return patterned ?? (additionalProperties === true ? {} : additionalProperties || undefined);
}

function noSuchField(shape: Shape, path: Path): Fault {
  const [name, known] = [String(path.at(-1)), Object.keys(shape.properties ?? {})];
  const cause = `No such event has the field ${quote(path.join('.'))}.${suggest(name, known)}`;
  return { path, cause, nearness: closeMatch(name, known) ? 0.25 : 0 };
}

/** Nothing if the value can be what the shape describes. */
function whatItMustBe(value: unknown, shape: Shape): string | undefined {
  const values = 'const' in shape ? [shape.const] : shape.enum;
  if (values) {
    return values.includes(value) ? undefined : `one of: ${values.join(', ')}`;
  }
  const types = [shape.type ?? []].flat();
  if (types.length > 0 && !typesOf(value).some((type) => types.includes(type))) {
    return `of type ${types.join(' or ')}`;
  }
  if (shape.format === 'date-time' && typeof value === 'string') {
    // Times are compared as text.
    const written = formatTime(parseTime(value) ?? Date.UTC(2027, 0, 4, 9));
    return written === value ? undefined : `written as ${written}`;
  }
  return undefined;
}

function typesOf(value: unknown): string[] {
  if (value === null) {
    return ['null'];
  }
  if (Array.isArray(value)) {
    return ['array'];
  }
  return Number.isInteger(value) ? ['integer', 'number'] : [typeof value];
}
