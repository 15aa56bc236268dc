// `${name.field}` in a step stands for part of a result that an earlier step saved.
import { isObject } from '../match.js';
import { StepFailure } from './failure.js';
import type { Path } from './source.js';

/** A doubled dollar sign is an escape. */
const REFERENCE = /\$(\$?)\{([^{}]*)\}/g;

export type Values = Map<string, unknown>;

function stepsOf(expression: string): string[] {
  return expression
    .trim()
    .replace(/\[(\d+)\]/g, '.$1')
    .split('.');
}

/** The saved names that a value uses, each with where it does. */
export function namesUsed(value: unknown, path: Path): { name: string; path: Path }[] {
  if (isObject(value)) {
    return Object.entries(value).flatMap(([key, part]) => namesUsed(part, [...path, key]));
  }
  return [...(typeof value === 'string' ? value.matchAll(REFERENCE) : [])]
    .filter(([, isEscaped]) => !isEscaped)
    .map(([, , expression = '']) => ({ name: stepsOf(expression)[0] ?? '', path }));
}

/** A text that is one reference and nothing else becomes the value itself, whatever its type. */
export function fill(value: unknown, values: Values): unknown {
  if (Array.isArray(value)) {
    return value.map((item) => fill(item, values));
  }
  if (isObject(value)) {
    return Object.fromEntries(
      Object.entries(value).map(([key, part]) => [key, fill(part, values)]),
    );
  }
  if (typeof value !== 'string') {
    return value;
  }
  const whole = /^\$\{([^{}]*)\}$/.exec(value)?.[1];
  return whole === undefined ? fillText(value, values) : lookUp(whole, values);
}

export function fillText(text: string, values: Values, encode = (part: string) => part): string {
  return text.replace(REFERENCE, (reference, isEscaped, expression) => {
    if (isEscaped) {
      return reference.slice(1);
    }
    const value = lookUp(expression, values);
    return encode(typeof value === 'string' ? value : JSON.stringify(value));
  });
}

function lookUp(expression: string, values: Values): unknown {
  const [name = '', ...fields] = stepsOf(expression);
  let value = values.get(name);
  for (const field of fields) {
    if (!isObject(value) || !Object.hasOwn(value, field)) {
      const others = isObject(value) ? Object.keys(value).slice(0, 30).join(', ') : '';
      throw new StepFailure(
        `\${${expression}} has no value: there is no "${field}"${others && ` among ${others}`}.`,
      );
    }
    value = value[field];
  }
  return value ?? null;
}
