import { dirname, resolve } from 'node:path';
import type { Static, TSchema } from 'typebox';
import { HandsetError, quote } from '../../domain/common/errors.js';
import { suggest, validator } from '../../domain/common/validation.js';
import type { EventType } from '../../domain/events.js';
import { isObject } from '../match.js';
import type { Schemas } from '../types.js';
import { shorten } from './failure.js';
import { checkPattern } from './patterns.js';
import { namesUsed } from './references.js';
import { Outline, STEPS, type StepFields, type Verb } from './schema.js';
import { type Path, Source, whyUnreadable } from './source.js';

export interface Scenario {
  file: string;
  name: string;
  device: Schemas['NewDevice'];
  steps: Step[];
  source: Source;
}

export interface Step {
  verb: Verb;
  title: string;
  line: number;
  /** As written, except that `file` is an absolute path. */
  fields: StepFields;
}

/** The largest body that any operation takes. */
const MAX_UPLOAD = 256 * 1024 * 1024;
const VERBS = Object.keys(STEPS) as Verb[];
const validators = new Map<TSchema, ReturnType<typeof validator>>();

/** Throws `BadScenario` for whatever can be found wrong without running it. */
export function loadScenario(file: string, events: EventType[]): Scenario {
  const source = new Source(file);
  if (!isObject(source.value) || Array.isArray(source.value)) {
    throw source.faultAt([], 'A scenario is a mapping with "steps", and usually a "device".');
  }
  const { name, device = {}, steps } = check(source, Outline, source.value, []);

  const saved = new Set(['device']);
  const read = steps.map((value, index) => {
    const step = readStep(source, value, ['steps', index], saved);
    const pattern = step.fields.expect ?? step.fields.expectNone;
    const fault = pattern && checkPattern(pattern, events);
    if (fault) {
      throw source.faultAt(['steps', index, step.verb, ...fault.path], fault.cause);
    }
    return step;
  });
  return { file, name: name || file, device: device as Schemas['NewDevice'], steps: read, source };
}

function readStep(source: Source, value: unknown, path: Path, saved: Set<string>): Step {
  const verb = verbOf(source, value, path);
  const fields = { ...(check(source, STEPS[verb], value, path) as StepFields) };

  const { name: _name, file: _file, ...filled } = fields;
  const unknown = namesUsed(filled, path).find(({ name }) => !saved.has(name));
  if (unknown) {
    const hint = suggest(unknown.name, [...saved]);
    throw source.faultAt(unknown.path, `No earlier step saves ${quote(unknown.name)}.${hint}`);
  }
  if (fields.save) {
    saved.add(fields.save);
  }

  const payloads = (['body', 'file'] as const).filter((key) => fields[key] !== undefined);
  if (payloads.length > (verb === 'get' ? 0 : 1)) {
    const cause = verb === 'get' ? 'A get has no body.' : 'A step has a body or a file, not both.';
    throw source.faultAt([...path, ...payloads.slice(-1)], cause);
  }
  if (fields.file !== undefined) {
    // A scenario that was written on Windows must also run elsewhere.
    fields.file = resolve(dirname(source.file), fields.file.replaceAll('\\', '/'));
    const reason = whyUnreadable(fields.file, MAX_UPLOAD);
    if (reason) {
      throw source.faultAt([...path, 'file'], `Cannot send ${fields.file}. ${reason}`);
    }
  }

  return { verb, title: fields.name || titleOf(verb, fields), line: source.lineOf(path), fields };
}

function verbOf(source: Source, step: unknown, path: Path): Verb {
  const keys = isObject(step) && !Array.isArray(step) ? Object.keys(step) : [];
  const [verb, second] = keys.filter((key): key is Verb => VERBS.includes(key as Verb));
  if (second) {
    const cause = `This step has both "${verb}" and "${second}". Start each step with "- ".`;
    throw source.faultAt([...path, second], cause);
  }
  if (!verb) {
    const stranger = keys.find((key) => !Object.hasOwn(STEPS.post.properties, key));
    const hint = stranger ? ` ${quote(stranger)} is unknown.${suggest(stranger, VERBS)}` : '';
    throw source.faultAt(path, `A step needs one of: ${VERBS.join(', ')}.${hint}`);
  }
  return verb;
}

function titleOf(verb: Verb, fields: StepFields): string {
  const subject = fields[verb];
  if (!isObject(subject)) {
    return `${verb} ${subject}`.trimEnd();
  }
  const { channel, type, ...rest } = subject;
  const name = [channel, type].filter(Boolean).join('.');
  const details = Object.keys(rest).length > 0 ? shorten(JSON.stringify(rest), 60) : '';
  return [verb, name, details].filter(Boolean).join(' ');
}

function check<T extends TSchema>(source: Source, schema: T, value: unknown, path: Path) {
  const validate = validators.get(schema) ?? validator(schema);
  validators.set(schema, validate);
  try {
    // Left alone, a misspelt key would be told as the absence of the key that was meant.
    checkKeys(source, schema, value, path);
    return validate(value) as Static<T>;
  } catch (error) {
    if (!(error instanceof HandsetError)) {
      throw error;
    }
    throw source.faultAt([...path, ...pathOf(error.errors?.[0]?.pointer)], error.message);
  }
}

function checkKeys(source: Source, schema: TSchema, value: unknown, path: Path): void {
  const known = Object.keys(Reflect.get(schema, 'properties'));
  const stranger = Object.keys(value as object).find((key) => !known.includes(key));
  if (stranger !== undefined) {
    const cause = `Unknown field ${quote(stranger)}.${suggest(stranger, known)}`;
    throw source.faultAt([...path, stranger], cause);
  }
}

/** From a JSON Pointer. */
export function pathOf(pointer = ''): Path {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}
