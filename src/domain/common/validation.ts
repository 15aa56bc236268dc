import {
  Ajv,
  type AnySchemaObject,
  type ErrorObject,
  type Options,
  type ValidateFunction,
} from 'ajv';
import { distance } from 'fastest-levenshtein';
import type { Static, TSchema } from 'typebox';
import { type FieldError, HandsetError, quote } from './errors.js';
import { parseTime } from './time.js';

/** Marks an enum whose input may be in any letter case. Validation corrects the case in place. */
export const IGNORE_CASE = 'x-ignore-case';

/** Marks a number that is negative elsewhere, and is written here without its sign. */
export const UNSIGNED = 'x-unsigned';

const MOST_LISTED_NAMES = 50;
const MOST_SUGGESTED_NAMES = 12;

const TYPE_NAMES: Record<string, string> = {
  string: 'a string',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  array: 'an array',
  object: 'an object',
  null: 'null',
};

function createAjv(options: Options): Ajv {
  const ajv = new Ajv({
    ...options,
    verbose: true,
    strict: false,
    validateSchema: false,
  });
  ajv.addFormat('date-time', (text: string) => parseTime(text) !== undefined);
  ajv.addKeyword({
    keyword: IGNORE_CASE,
    before: 'enum',
    modifying: true,
    validate(_flag: unknown, value: unknown, schema, context) {
      const names: unknown[] = schema?.enum ?? [];
      const wanted = String(value).toLowerCase();
      const name = names.find((candidate) => String(candidate).toLowerCase() === wanted);
      if (context && typeof value === 'string' && typeof name === 'string') {
        context.parentData[context.parentDataProperty] = name;
      }
      return true;
    },
  });
  return ajv;
}

const forJson = createAjv({ strictNumbers: true });
// With strict numbers, Ajv would read "1e999" as infinite and then skip the bounds that refuse it.
const forText = createAjv({ coerceTypes: true });

/**
 * Returns a function that gives back a valid value and throws KErrArgument for any other.
 * The schema is compiled on first use, which keeps it out of the server's start-up time.
 * With `fromText`, strings are read as the numbers and booleans that they spell.
 */
export function validator<T extends TSchema>(schema: T, options: { fromText?: boolean } = {}) {
  let validate: ValidateFunction | undefined;

  return (value: unknown, pointer = ''): Static<T> => {
    validate ??= (options.fromText ? forText : forJson).compile(schema);
    if (validate(value)) {
      return value as Static<T>;
    }
    const errors = (validate.errors ?? []).map((error) =>
      explain(error, pointer, options.fromText),
    );
    const detail = errors.map((error) => error.detail).join(' ');
    throw new HandsetError('KErrArgument', detail, { errors });
  };
}

/** The valid name that `name` is a slip of the fingers for, if there is one. */
export function closeMatch(name: string, valid: readonly string[]): string | undefined {
  const given = name.slice(0, 100).toLowerCase();
  const ranked = valid
    .filter((candidate) => isClose(given, candidate.toLowerCase()))
    .sort((a, b) => distance(given, a.toLowerCase()) - distance(given, b.toLowerCase()));
  return ranked[0];
}

function isClose(given: string, wanted: string): boolean {
  const edits = distance(given, wanted);
  const shorter = Math.min(given.length, wanted.length);
  const lettersOf = (word: string) => [...word].sort().join('');
  const isSwap = edits === 2 && lettersOf(given) === lettersOf(wanted);
  const isPart = shorter >= 3 && (wanted.includes(given) || given.includes(wanted));
  return isSwap || isPart || edits <= Math.min(3, Math.floor((shorter + 1) / 4));
}

/** What to tell a caller who wrote `name`: a sentence with a space before it, or nothing. */
export function suggest(name: string, valid: readonly string[]): string {
  if (valid.length === 0) {
    return ' None is expected here.';
  }
  const meant = closeMatch(name, valid);
  if (meant !== undefined) {
    return ` Did you mean "${meant}"?`;
  }
  return valid.length <= MOST_SUGGESTED_NAMES ? ` The choices are: ${valid.join(', ')}.` : '';
}

function explain(error: ErrorObject, prefix: string, isText = false): FieldError {
  const pointer = prefix + error.instancePath;
  const subject = pointer === '' ? 'The value' : label(pointer);
  const schema = error.parentSchema ?? {};

  switch (error.keyword) {
    case 'additionalProperties': {
      return unknownField(error.params.additionalProperty, pointer, schema);
    }
    case 'required': {
      const field = `${pointer}/${error.params.missingProperty}`;
      // The field that is missing was often sent under another name.
      const sent = schema.additionalProperties === false ? Object.keys(Object(error.data)) : [];
      const stranger = sent.find((name) => !Object.hasOwn(schema.properties, name));
      const also =
        stranger === undefined ? '' : ` ${unknownField(stranger, pointer, schema).detail}`;
      return { pointer: field, detail: `${label(field)} is required.${also}` };
    }
    case 'minimum': {
      const size = -Number(error.data);
      const hint = schema[UNSIGNED] ? ` Leave out the sign: ${error.data} is written ${size}.` : '';
      return { pointer, detail: `${subject} ${error.message}.${hint}` };
    }
    case 'type': {
      const names = [error.params.type].flat().map((type) => TYPE_NAMES[type]);
      const hint = isText && Array.isArray(error.data) ? ' Give it only once.' : '';
      return { pointer, detail: `${subject} must be ${names.join(' or ')}.${hint}` };
    }
    case 'enum':
      return { pointer, detail: `${subject} ${explainEnum(error.data, schema.enum.map(String))}` };
    case 'format':
      return { pointer, detail: `${subject} must be a time such as 2027-01-04T09:00:00Z.` };
    case 'pattern':
      return { pointer, detail: `${subject} is malformed. ${schema.description ?? error.message}` };
    default:
      return { pointer, detail: `${subject} ${error.message}.` };
  }
}

function unknownField(name: string, pointer: string, schema: AnySchemaObject): FieldError {
  const field = `${pointer}/${name.replaceAll('~', '~0').replaceAll('/', '~1')}`;
  const hint = suggest(name, Object.keys(schema.properties ?? {}));
  return { pointer: field, detail: `Unknown field ${label(field)}.${hint}` };
}

function explainEnum(value: unknown, names: string[]): string {
  if (names.length > MOST_LISTED_NAMES && typeof value === 'string') {
    return `cannot be ${quote(value)}.${suggest(value, names)}`;
  }
  return `must be one of: ${names.join(', ')}.`;
}

function label(pointer: string): string {
  return quote(pointer.slice(1).replaceAll('/', '.'));
}
