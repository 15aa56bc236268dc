// Text and JSON with holes in them, such as {data.position.latitude}, that an event fills.
import { fieldError, quote } from '../common/errors.js';
import { KILOBYTE } from '../common/sizes.js';
import { instant, SECOND } from '../common/time.js';
import { suggest } from '../common/validation.js';
import { Event, type EventType } from '../events.js';

const LARGEST_TEMPLATE = 16 * KILOBYTE;
const DEEPEST_TEMPLATE = 16;
const MAX_PLACEHOLDERS = 200;

/** A doubled brace is a brace. */
const TOKEN = /(\{\{|\}\}|\{[^{}]*\})/;

export type Fill = (event: Event) => string;
type Lookup = (event: Event) => unknown;

/** The parts of a JSON Schema that say which fields there are. */
interface Shape {
  type?: string | string[];
  properties?: Record<string, Shape>;
  additionalProperties?: Shape | boolean;
  items?: Shape;
  anyOf?: Shape[];
}

/** Reads the placeholders of one field of a sink, and refuses any that none of its events could fill. */
export class Placeholders {
  count = 0;
  private readonly shapes: Shape[];

  constructor(
    private readonly field: string,
    events: EventType[],
  ) {
    const head = { ...Event.properties, unixTime: { type: 'integer' } };
    this.shapes = events.map(({ data }) => ({ properties: { ...head, data } }) as Shape);
  }

  /** `encode` makes a value safe where it lands. A value that an event lacks is empty. */
  text(text: string, encode: (value: string) => string): Fill {
    const parts = this.partsOf(text);
    return (event) =>
      parts.map((part) => (typeof part === 'string' ? part : encode(textOf(part(event))))).join('');
  }

  /** Gives JSON text. A string that is one placeholder keeps the value's type. */
  json(template: unknown): Fill {
    const fill = this.value(template, 0);
    if (Buffer.byteLength(JSON.stringify(template)) > LARGEST_TEMPLATE) {
      const detail = `A template is at most ${LARGEST_TEMPLATE / KILOBYTE} kB.`;
      throw fieldError('KErrTooBig', this.field, detail);
    }
    return fill;
  }

  private value(template: unknown, depth: number): Fill {
    if (typeof template === 'string') {
      const [only, ...others] = template.split(TOKEN).filter((token) => token !== '');
      if (only === undefined || others.length > 0 || !isPlaceholder(only)) {
        return this.string(template);
      }
      const lookUp = this.lookupOf(only);
      return (event) => JSON.stringify(lookUp(event) ?? null);
    }
    if (typeof template !== 'object' || template === null) {
      return () => JSON.stringify(template);
    }
    if (depth === DEEPEST_TEMPLATE) {
      const detail = `A template is at most ${DEEPEST_TEMPLATE} levels deep.`;
      throw fieldError('KErrTooBig', this.field, detail);
    }

    if (Array.isArray(template)) {
      const items = template.map((item) => this.value(item, depth + 1));
      return (event) => `[${items.map((item) => item(event))}]`;
    }
    const members = Object.entries(template).map(([key, value]) => ({
      key: this.string(key),
      value: this.value(value, depth + 1),
    }));
    return (event) => `{${members.map(({ key, value }) => `${key(event)}:${value(event)}`)}}`;
  }

  private string(text: string): Fill {
    const fill = this.text(text, (value) => value);
    return (event) => JSON.stringify(fill(event));
  }

  private partsOf(text: string): (string | Lookup)[] {
    return text.split(TOKEN).map((token) => {
      if (isPlaceholder(token)) {
        return this.lookupOf(token);
      }
      return token === '{{' || token === '}}' ? token.slice(1) : token;
    });
  }

  private lookupOf(placeholder: string): Lookup {
    if (++this.count > MAX_PLACEHOLDERS) {
      const detail = `"${this.field}" has more than ${MAX_PLACEHOLDERS} placeholders.`;
      throw fieldError('KErrTooBig', this.field, detail);
    }

    const path = placeholder.slice(1, -1).split('.');
    let shapes = this.shapes;
    for (const name of path) {
      const choices = shapes.flatMap((shape) => shape.anyOf ?? shape);
      shapes = choices.flatMap((shape) => fieldOf(shape, name) ?? []);
      if (shapes.length === 0) {
        const known = new Set(choices.flatMap((shape) => Object.keys(shape.properties ?? {})));
        const detail = `None of this sink's events has the placeholder ${quote(placeholder)}.${suggest(name, [...known])}`;
        throw fieldError('KErrArgument', this.field, detail);
      }
    }

    if (path[0] === 'unixTime') {
      return ({ time }) => Math.floor(instant(time) / SECOND);
    }
    return (event) => path.reduce<unknown>(ownValue, event);
  }
}

/** With `stand-in` for each placeholder, so that what is around them can be checked. */
export function withStandIns(text: string): string {
  const tokens = text.split(TOKEN);
  return tokens.map((token) => (isPlaceholder(token) ? 'stand-in' : token)).join('');
}

function isPlaceholder(token: string): boolean {
  return /^\{[^{}]*\}$/.test(token);
}

function fieldOf(shape: Shape, name: string): Shape | undefined {
  const { type, properties, additionalProperties, items } = shape;
  if (properties) {
    return Object.hasOwn(properties, name) ? properties[name] : undefined;
  }
  if (items) {
    return /^\d+$/.test(name) ? items : undefined;
  }
  if (typeof additionalProperties === 'object') {
    return additionalProperties;
  }
  // A schema that lists no fields allows any.
  return type === undefined || type.includes('object') ? {} : undefined;
}

function ownValue(holder: unknown, name: string): unknown {
  const isHeld = typeof holder === 'object' && holder !== null && Object.hasOwn(holder, name);
  return isHeld ? Reflect.get(holder, name) : undefined;
}

function textOf(value: unknown): string {
  if (value === undefined || value === null) {
    return '';
  }
  return typeof value === 'string' ? value : JSON.stringify(value);
}
