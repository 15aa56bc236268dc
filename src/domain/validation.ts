import { Ajv, type ErrorObject, type Options, type ValidateFunction } from 'ajv';
import { closest } from 'fastest-levenshtein';
import type { Static, TSchema } from 'typebox';
import { type FieldError, HandsetError, quote } from './errors.js';
import { parseTime } from './time.js';

/** Marks an enum whose input may be in any letter case. Validation corrects the case in place. */
export const IGNORE_CASE = 'x-ignore-case';

const MOST_LISTED_NAMES = 50;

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

/** Tells a caller who wrote `name` what they may have meant. */
export function suggest(name: string, valid: readonly string[]): string {
  if (valid.length === 0) {
    return 'None is expected here.';
  }
  const lowerCase = valid.map((candidate) => candidate.toLowerCase());
  const nearest = closest(name.slice(0, 100).toLowerCase(), lowerCase);
  return `Did you mean "${valid[lowerCase.indexOf(nearest)]}"?`;
}

function explain(error: ErrorObject, prefix: string, isText = false): FieldError {
  const pointer = prefix + error.instancePath;
  const subject = pointer === '' ? 'The value' : label(pointer);
  const schema = error.parentSchema ?? {};

  switch (error.keyword) {
    case 'additionalProperties': {
      const name: string = error.params.additionalProperty;
      const field = `${pointer}/${name.replaceAll('~', '~0').replaceAll('/', '~1')}`;
      const hint = suggest(name, Object.keys(schema.properties ?? {}));
      return { pointer: field, detail: `Unknown field ${label(field)}. ${hint}` };
    }
    case 'required': {
      const field = `${pointer}/${error.params.missingProperty}`;
      return { pointer: field, detail: `${label(field)} is required.` };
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

function explainEnum(value: unknown, names: string[]): string {
  if (names.length > MOST_LISTED_NAMES && typeof value === 'string') {
    return `cannot be ${quote(value)}. ${suggest(value, names)}`;
  }
  return `must be one of: ${names.join(', ')}.`;
}

function label(pointer: string): string {
  return quote(pointer.slice(1).replaceAll('/', '.'));
}
