// Values for the schemas of openapi.yaml, which lean towards those that mean something to a phone.
import fc from 'fast-check';
import { attributeSchemas } from '../../../src/domain/connectivity/method-attributes.js';
import { openapi } from '../../support/contract.js';
import { AWKWARD_NUMBERS, AWKWARD_TEXTS, AWKWARD_TIMES, junk, pathsIn, valueAt } from './damage.js';

/** What the contract calls only text, or only an object. */
const ATTRIBUTES = attributeSchemas();
const LOCAL_TIMES = ['2027-01-04', '2027-01-06T10:00', '2027-03-28T03:30:00', '2027-02-30'];
const HINTS = {
  attribute: Object.keys(ATTRIBUTES),
  timeZone: ['UTC', 'Europe/Helsinki', 'Pacific/Kiritimati', 'Australia/Lord_Howe'],
  rrule: ['FREQ=DAILY;COUNT=3', 'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30', 'FREQ=HOURLY;INTERVAL=7'],
};

function resolved(schema) {
  return schema.$ref ? valueAt(openapi, schema.$ref.split('/').slice(1)) : schema;
}

/** The plain values in a document, by the name of their field. */
export function valuesByName(document) {
  const byName = new Map();
  for (const path of pathsIn(document)) {
    const value = valueAt(document, path);
    const name = path.findLast((key) => !/^\d+$/.test(key));
    if (typeof value !== 'object') {
      byName.set(name, [...new Set([...(byName.get(name) ?? []), value])]);
    }
  }
  return byName;
}

function mostly(likely, otherwise) {
  if (likely.length === 0) {
    return otherwise;
  }
  return fc.oneof({ weight: 4, arbitrary: fc.constantFrom(...likely) }, otherwise);
}

function numbers({ minimum = -1e308, maximum = Number.MAX_VALUE }, isWhole, known) {
  const suits = (value) =>
    value >= minimum && value <= maximum && (!isWhole || Number.isInteger(value));
  const likely = [...known.filter((value) => typeof value === 'number'), 1, 2, 3, 60];
  const edges = [minimum, maximum, ...AWKWARD_NUMBERS].filter(suits);
  return fc.oneof(fc.constantFrom(...edges), fc.constantFrom(minimum, ...likely.filter(suits)));
}

function texts({ format, pattern, minLength = 0, maxLength, description = '' }, known) {
  const likely = known.filter((value) => typeof value === 'string');
  if (format === 'date-time') {
    return fc.constantFrom(...AWKWARD_TIMES, ...likely.filter((text) => text.endsWith('Z')));
  }
  if (description.includes('ISO 8601')) {
    return mostly(likely, fc.constantFrom(...AWKWARD_TIMES, ...LOCAL_TIMES));
  }
  if (pattern) {
    return mostly(likely, fc.stringMatching(new RegExp(pattern)));
  }

  const listed = /(?:one of|from): ([^.]+)/.exec(description)?.[1].split(', ') ?? [];
  const longest = ['x', '📱'].map((letter) => letter.repeat(Math.min(maxLength ?? 2, 5000)));
  const any = fc.oneof(
    fc.constantFrom(...AWKWARD_TEXTS, ...longest),
    fc.string({ unit: 'binary', minLength, maxLength: Math.min(maxLength ?? 20, 20) }),
  );
  return mostly([...likely, ...listed], any);
}

/** Most optional fields are left out, or nearly every request would break some rule. */
function objects({ properties, required = [], additionalProperties }, known) {
  if (!properties) {
    const member = typeof additionalProperties === 'object' ? additionalProperties : {};
    const keys = fc.constantFrom('x', 'constructor', ...known.keys());
    return fc.dictionary(keys, valuesOf(member, '', known), { maxKeys: 3, noNullPrototype: true });
  }

  const field = (name) => fc.tuple(fc.constant(name), valuesOf(properties[name], name, known));
  const optional = Object.keys(properties).filter((name) => !required.includes(name));
  const extras = optional.length === 0 ? fc.constant([]) : someOf(optional.map(field));
  return fc
    .tuple(fc.tuple(...required.map(field)), extras)
    .map((fields) => Object.fromEntries(fields.flat()));
}

export function someOf(arbitraries) {
  return fc.array(fc.oneof(...arbitraries), { maxLength: 3 });
}

/** `known` has the values that were seen in fields, by their name. */
export function valuesOf(reference, name, known) {
  const schema = resolved(reference);
  const seen = [...(known.get(name) ?? []), ...(Object.hasOwn(HINTS, name) ? HINTS[name] : [])];
  const choices = schema.anyOf ?? schema.oneOf;

  if ('const' in schema || schema.enum) {
    return fc.constantFrom(...(schema.enum ?? [schema.const]));
  }
  if (choices) {
    return fc.oneof(...choices.map((choice) => valuesOf(choice, name, known)));
  }
  if (name === 'attributes' && !schema.properties) {
    return objects({ properties: ATTRIBUTES }, known);
  }

  const { items = {}, minItems = 0, maxItems = Infinity } = schema;
  const lengths = { minLength: minItems, maxLength: Math.min(maxItems, minItems + 3) };
  const byType = {
    null: () => fc.constant(null),
    boolean: () => fc.boolean(),
    integer: () => numbers(schema, true, seen),
    number: () => numbers(schema, false, seen),
    string: () => texts(schema, seen),
    array: () => fc.array(valuesOf(items, name, known), lengths),
    object: () => objects(schema, known),
  };
  const types = [schema.type ?? []].flat();
  return types.length === 0 ? junk : fc.oneof(...types.map((type) => byType[type]()));
}
