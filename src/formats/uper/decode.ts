// ASN.1 unaligned PER (ITU-T X.691), driven by a schema. Bad bytes only ever give a CodecError.
// Each type is turned into a function when it is first used, so its schema is walked only once.
import type { Asn, Bounds, Member, Shape, ValueOf } from '../../domain/supl/asn1/types.js';
import { BitReader, FRAGMENT, HOST_ALPHABET, TIME_FORM, widthOf } from './bits.js';
import { asCodecError, refuse, within } from './refusal.js';

type Composite = Extract<Shape, { kind: 'record' | 'choice' }>;
type Read<T = unknown> = (source: BitReader) => T;

export function decode<A extends Asn>(type: A, bytes: Uint8Array): ValueOf<A> {
  try {
    return readerOf(type)(new BitReader(bytes)) as ValueOf<A>;
  } catch (error) {
    throw asCodecError(error);
  }
}

const readers = new WeakMap<Asn, Read>();

function readerOf(type: Asn): Read {
  let read = readers.get(type);
  if (!read) {
    read = compile(type);
    readers.set(type, read);
  }
  return read;
}

function compile(type: Asn): Read {
  switch (type.kind) {
    case 'bool':
      return (source) => source.readFlag();
    case 'null':
      return () => null;
    case 'int':
      return integerReader(type, 'is');
    case 'bits':
      return bitsReader(type.size);
    case 'octets': {
      const readSize = sizeReader(type.size);
      return (source) => source.readHex(readSize(source) * 8);
    }
    case 'text':
    case 'host': {
      const readSize = sizeReader(type.size);
      const isHost = type.kind === 'host';
      return (source) => readText(source, readSize(source), isHost);
    }
    case 'time':
      return readTime;
    case 'opaque':
      return (source) => readWithLength(source).toString('hex');
    case 'list':
      return listReader(type.size, type.item);
    case 'enum':
      return nameReader(type.names, type.additions);
    case 'record':
      return recordReader(type);
    case 'choice':
      return choiceReader(type);
  }
}

function integerReader({ min, max }: Bounds, verb: string): Read<number> {
  const width = widthOf(max - min + 1);
  return (source) => {
    const value = min + source.read(width);
    return value <= max ? value : refuse(`${verb} ${value}, outside ${min} to ${max}`);
  };
}

function sizeReader(size: Bounds): Read<number> {
  return integerReader(size, 'has the length');
}

function positionReader(count: number): Read<number> {
  return integerReader({ min: 0, max: count - 1 }, 'has the position');
}

/** The position of an addition, or the count of them less one. */
function readSmallNumber(source: BitReader): number {
  return source.readFlag() ? refuse('has more than 64 additions') : source.read(6);
}

function bitsReader(size: Bounds): Read {
  const readSize = sizeReader(size);
  const isFixed = size.min === size.max;
  return (source) => {
    const bits = readSize(source);
    const hex = source.readHex(bits);
    return isFixed ? hex : { hex, bits };
  };
}

function readText(source: BitReader, length: number, isHost: boolean): string {
  let text = '';
  for (let index = 0; index < length; index++) {
    text += isHost ? HOST_ALPHABET[source.read(6)] : String.fromCharCode(source.read(7));
  }
  return text;
}

function readTime(source: BitReader): string {
  const text = readText(source, source.read(8), false);
  return TIME_FORM.test(text) ? text : refuse('is not a time such as 270104090000Z');
}

function readWithLength(source: BitReader): Buffer {
  const parts: Buffer[] = [];
  let first = source.read(8);
  while (first >= 0xc0) {
    const fragments = first - 0xc0;
    if (fragments < 1 || fragments > 4) {
      refuse(`has ${fragments} fragments at once, outside 1 to 4`);
    }
    parts.push(source.readOctets(fragments * FRAGMENT));
    first = source.read(8);
  }
  const last = source.readOctets(first < 0x80 ? first : (first - 0x80) * 256 + source.read(8));
  return parts.length === 0 ? last : Buffer.concat([...parts, last]);
}

function readAt(step: string | number, read: Read, source: BitReader): unknown {
  try {
    return read(source);
  } catch (error) {
    throw within(step, error);
  }
}

function listReader(size: Bounds, item: Asn): Read {
  const readSize = sizeReader(size);
  const readItem = readerOf(item);
  return (source) => {
    const items: unknown[] = [];
    const length = readSize(source);
    while (items.length < length) {
      items.push(readAt(items.length, readItem, source));
    }
    return items;
  };
}

function nameReader(names: string[], additions?: string[]): Read {
  const readPosition = positionReader(names.length);
  return (source) => {
    if (additions && source.readFlag()) {
      const position = readSmallNumber(source);
      return additions[position] ?? `unknown-${position}`;
    }
    return names[readPosition(source)];
  };
}

interface Field extends Member {
  read: Read;
}

function fieldOf({ name, type, isOptional }: Member): Field {
  return { name, type, isOptional, read: readerOf(type) };
}

function unwrap({ name, type, read }: Field, bytes: Buffer): unknown {
  return type.kind === 'opaque' ? bytes.toString('hex') : readAt(name, read, new BitReader(bytes));
}

function recordReader(type: Composite): Read {
  const members = type.members.map(fieldOf);
  const additions = type.additions?.map(fieldOf);
  const hasOptional = members.some(({ isOptional }) => isOptional);

  return (source) => {
    const isExtended = additions !== undefined && source.readFlag();
    const present = hasOptional
      ? members.filter(({ isOptional }) => !isOptional || source.readFlag())
      : members;
    const fields: Record<string, unknown> = {};
    for (const { name, read } of present) {
      fields[name] = readAt(name, read, source);
    }
    if (isExtended) {
      readAdditions(source, additions, fields);
    }
    return fields;
  };
}

/** Those from a later version of the standard are skipped. */
function readAdditions(source: BitReader, known: Field[], fields: Record<string, unknown>): void {
  const count = readSmallNumber(source) + 1;
  const present: (Field | undefined)[] = [];
  for (let position = 0; position < count; position++) {
    if (source.readFlag()) {
      present.push(known[position]);
    }
  }

  for (const addition of present) {
    const bytes = readWithLength(source);
    if (addition) {
      fields[addition.name] = unwrap(addition, bytes);
    }
  }
}

function choiceReader(type: Composite): Read {
  const members = type.members.map(fieldOf);
  const additions = type.additions?.map(fieldOf);
  const readPosition = positionReader(members.length);

  return (source) => {
    const chosen: Record<string, unknown> = {};
    if (additions && source.readFlag()) {
      const position = readSmallNumber(source);
      const bytes = readWithLength(source);
      const addition = additions[position];
      chosen[addition?.name ?? 'unknown'] = addition
        ? unwrap(addition, bytes)
        : { position, hex: bytes.toString('hex') };
    } else {
      const { name, read } = members[readPosition(source)] as Field;
      chosen[name] = readAt(name, read, source);
    }
    return chosen;
  };
}
