// ASN.1 unaligned PER (ITU-T X.691), driven by a schema. Nothing about a value is taken on trust.
// Each type is turned into a function when it is first used, so its schema is walked only once.
import { quote } from '../../domain/common/errors.js';
import { suggest } from '../../domain/common/validation.js';
import type { Asn, Bounds, Member, Shape } from '../../domain/supl/asn1/types.js';
import { BitWriter, FRAGMENT, HOST_ALPHABET, TIME_FORM, widthOf } from './bits.js';
import { asCodecError, Refusal, refuse, within } from './refusal.js';

type Composite = Extract<Shape, { kind: 'record' | 'choice' }>;
type Fields = Record<string, unknown>;
type Write = (out: BitWriter, value: unknown) => void;

export function encode(type: Asn, value: unknown): Buffer {
  try {
    return Buffer.from(alone(writerOf(type), value));
  } catch (error) {
    throw asCodecError(error);
  }
}

function alone(write: Write, value: unknown): number[] {
  const out = new BitWriter();
  write(out, value);
  return out.finish();
}

const writers = new WeakMap<Asn, Write>();

function writerOf(type: Asn): Write {
  let write = writers.get(type);
  if (!write) {
    write = compile(type);
    writers.set(type, write);
  }
  return write;
}

function compile(type: Asn): Write {
  switch (type.kind) {
    case 'bool':
      return (out, value) =>
        out.writeFlag(typeof value === 'boolean' ? value : refuse('must be true or false'));
    case 'null':
      return (_out, value) => value === null || refuse('must be null');
    case 'int':
      return integerWriter(type, 'must be a whole number');
    case 'bits':
      return bitsWriter(type.size);
    case 'octets':
      return octetsWriter(type.size);
    case 'text':
    case 'host':
      return textWriter(type.size, type.kind === 'host');
    case 'time':
      return writeTime;
    case 'opaque':
      return (out, value) => writeWithLength(out, bytesOf(value));
    case 'list':
      return listWriter(type.size, type.item);
    case 'enum':
      return nameWriter(type.names, type.additions);
    case 'record':
      return recordWriter(type);
    case 'choice':
      return choiceWriter(type);
  }
}

function integerWriter({ min, max }: Bounds, predicate: string): Write {
  const width = widthOf(max - min + 1);
  return (out, value) => {
    if (typeof value !== 'number' || !Number.isInteger(value) || value < min || value > max) {
      const given = typeof value === 'number' ? `, not ${value}` : '';
      refuse(`${predicate} from ${min} to ${max}${given}`);
    }
    out.write(value - min, width);
  };
}

function bytesOf(value: unknown): Buffer {
  if (typeof value !== 'string' || value.length % 2 !== 0 || /[^0-9a-f]/i.test(value)) {
    refuse('must be octets in hex');
  }
  return Buffer.from(value, 'hex');
}

function bitsWriter(size: Bounds): Write {
  const writeSize = integerWriter(size, 'must have "hex", and a number of "bits"');
  return (out, value) => {
    const { hex, bits } = size.min === size.max ? { hex: value, bits: size.min } : Object(value);
    writeSize(out, bits);
    const bytes = bytesOf(hex);
    const padding = bytes.length * 8 - bits;
    if (padding < 0 || padding > 7 || (bytes[bytes.length - 1] ?? 0) % (1 << padding) !== 0) {
      refuse(`must be ${bits} bits in hex, left-aligned and padded with zeros to whole octets`);
    }
    out.writeBits(bytes, bits);
  };
}

function octetsWriter(size: Bounds): Write {
  const writeSize = integerWriter(size, 'must have a length in octets');
  return (out, value) => {
    const bytes = bytesOf(value);
    writeSize(out, bytes.length);
    out.writeBits(bytes);
  };
}

function textWriter(size: Bounds, isHost: boolean): Write {
  const writeSize = integerWriter(size, 'must have a length');
  return (out, value) => {
    const text = typeof value === 'string' ? value : refuse('must be text');
    writeSize(out, text.length);
    for (const character of text) {
      const code = isHost ? HOST_ALPHABET.indexOf(character) : character.charCodeAt(0);
      if (code < 0 || code > 127) {
        refuse(`cannot hold the character ${quote(character)}`);
      }
      out.write(code, isHost ? 6 : 7);
    }
  };
}

const writeTimeText = textWriter({ min: 0, max: 255 }, false);

function writeTime(out: BitWriter, value: unknown): void {
  if (typeof value !== 'string' || !TIME_FORM.test(value)) {
    refuse('must be a time such as 270104090000Z');
  }
  writeTimeText(out, value);
}

function writeAt(step: string | number, write: Write, out: BitWriter, value: unknown): void {
  try {
    write(out, value);
  } catch (error) {
    throw within(step, error);
  }
}

function listWriter(size: Bounds, item: Asn): Write {
  const writeSize = integerWriter(size, 'must have a length');
  const writeItem = writerOf(item);
  return (out, value) => {
    const items: unknown[] = Array.isArray(value) ? value : refuse('must be a list');
    writeSize(out, items.length);
    for (let index = 0; index < items.length; index++) {
      writeAt(index, writeItem, out, items[index]);
    }
  };
}

function writeWithLength(out: BitWriter, bytes: Buffer | number[]): void {
  let rest = bytes;
  while (rest.length >= FRAGMENT) {
    const fragments = Math.min(4, Math.floor(rest.length / FRAGMENT));
    out.write(0xc0 + fragments, 8);
    out.writeBits(rest, fragments * FRAGMENT * 8);
    rest = rest.slice(fragments * FRAGMENT);
  }
  if (rest.length < 128) {
    out.write(rest.length, 8);
  } else {
    out.write(0x8000 + rest.length, 16);
  }
  out.writeBits(rest);
}

function positionWriter(count: number, isExtensible: boolean) {
  const width = widthOf(count);
  return (out: BitWriter, position: number) => {
    if (isExtensible) {
      out.writeFlag(position >= count);
    }
    if (position < count) {
      out.write(position, width);
    } else {
      out.write(position - count, 7);
    }
  };
}

function unknownPosition(position: unknown, known: number): number {
  const isWhole = typeof position === 'number' && Number.isInteger(position);
  if (!isWhole || position < known || position > 63) {
    refuse(`must have, as an unknown addition, a position from ${known} to 63`);
  }
  return position;
}

function nameWriter(names: string[], additions?: string[]): Write {
  const all = [...names, ...(additions ?? [])];
  const writePosition = positionWriter(names.length, additions !== undefined);

  function positionOfUnknown(value: unknown): number {
    const unknown = additions && typeof value === 'string' ? /^unknown-(\d+)$/.exec(value) : null;
    if (!unknown) {
      refuse(`must be one of: ${all.join(', ')}`);
    }
    return names.length + unknownPosition(Number(unknown[1]), all.length - names.length);
  }

  return (out, value) => {
    const position = all.indexOf(value as string);
    writePosition(out, position < 0 ? positionOfUnknown(value) : position);
  };
}

interface Field {
  name: string;
  isOptional: boolean;
  write: Write;
}

function memberOf({ name, type, isOptional }: Member): Field {
  return { name, isOptional, write: writerOf(type) };
}

/** An addition is encoded alone and sent with its length, so that older readers can skip it. */
function additionOf({ name, type }: Member): Field {
  const writeAlone = writerOf(type);
  const writeWrapped: Write = (out, value) => writeWithLength(out, alone(writeAlone, value));
  return { name, isOptional: true, write: type.kind === 'opaque' ? writeAlone : writeWrapped };
}

/** Makes the function that puts an object's values in the order of the type's names. */
function valueFinder(names: string[], takesUnknown: boolean): (value: unknown) => unknown[] {
  const positions = new Map(names.map((name, position) => [name, position]));
  if (takesUnknown && !positions.has('unknown')) {
    positions.set('unknown', names.length);
  }
  const none: unknown[] = Array.from(positions, () => undefined);

  return (value) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) {
      refuse('must be an object');
    }
    const values = none.slice();
    for (const key in value) {
      const position =
        positions.get(key) ??
        refuse(`has no field ${quote(key)}.${suggest(key, names)}`.slice(0, -1));
      values[position] = (value as Fields)[key];
    }
    return values;
  };
}

function isGiven(value: unknown): boolean {
  return value !== undefined;
}

function recordWriter(type: Composite): Write {
  const members = type.members.map(memberOf);
  const additions = type.additions?.map(additionOf);
  const names = [...members, ...(additions ?? [])].map(({ name }) => name);
  const valuesOf = valueFinder(names, false);

  return (out, value) => {
    const values = valuesOf(value);
    const isExtended = values.findLastIndex(isGiven) >= members.length;
    if (additions) {
      out.writeFlag(isExtended);
    }
    writeFields(out, members, values);

    if (additions && isExtended) {
      out.write(additions.length - 1, 7);
      writeFields(out, additions, values.slice(members.length));
    }
  };
}

/** First a flag for each that is optional, and then each that is there. */
function writeFields(out: BitWriter, fields: Field[], values: unknown[]): void {
  for (let index = 0; index < fields.length; index++) {
    const { name, isOptional } = fields[index] as Field;
    if (isOptional) {
      out.writeFlag(isGiven(values[index]));
    } else if (!isGiven(values[index])) {
      throw within(name, new Refusal('is required'));
    }
  }
  for (let index = 0; index < fields.length; index++) {
    const { name, write } = fields[index] as Field;
    if (isGiven(values[index])) {
      writeAt(name, write, out, values[index]);
    }
  }
}

function choiceWriter({ members, additions }: Composite): Write {
  const all = [...members.map(memberOf), ...(additions ?? []).map(additionOf)];
  const names = all.map(({ name }) => name);
  const valuesOf = valueFinder(names, additions !== undefined);
  const writePosition = positionWriter(members.length, additions !== undefined);

  return (out, value) => {
    const values = valuesOf(value);
    const position = values.findIndex(isGiven);
    if (position < 0 || position !== values.findLastIndex(isGiven)) {
      refuse(`must have exactly one of: ${names.join(', ')}`);
    }

    const field = all[position];
    if (field) {
      writePosition(out, position);
      writeAt(field.name, field.write, out, values[position]);
      return;
    }
    const unknown = Object(values[position]);
    const added = unknownPosition(unknown.position, all.length - members.length);
    writePosition(out, members.length + added);
    writeWithLength(out, bytesOf(unknown.hex));
  };
}
