// ASN.1 unaligned PER (ITU-T X.691), driven by a schema. Nothing about a value is taken on trust.
import { quote } from '../../domain/common/errors.js';
import { suggest } from '../../domain/common/validation.js';
import type { Asn, Bounds, Member, Shape } from '../../domain/supl/asn1/types.js';
import { BitWriter, CodecError, FRAGMENT, HOST_ALPHABET, TIME_FORM, widthOf } from './bits.js';

type Composite = Extract<Shape, { kind: 'record' | 'choice' }>;
type Fields = Record<string, unknown>;

export function encode(type: Asn, value: unknown): Buffer {
  return new Encoder([]).alone(type, value);
}

class Encoder {
  private readonly out = new BitWriter();

  constructor(private readonly path: (string | number)[]) {}

  alone(type: Asn, value: unknown): Buffer {
    this.write(type, value);
    return this.out.finish();
  }

  private fail(predicate: string): never {
    throw new CodecError('unexpectedDataValue', this.path, predicate);
  }

  private at(step: string | number, write: () => void): void {
    this.path.push(step);
    write();
    this.path.pop();
  }

  private write(type: Asn, value: unknown): void {
    switch (type.kind) {
      case 'bool':
        this.out.writeFlag(typeof value === 'boolean' ? value : this.fail('must be true or false'));
        break;
      case 'null':
        if (value !== null) {
          this.fail('must be null');
        }
        break;
      case 'int':
        this.writeInteger(value, type, 'must be a whole number');
        break;
      case 'bits':
        this.writeBitString(value, type.size);
        break;
      case 'octets': {
        const bytes = this.bytesOf(value);
        this.writeInteger(bytes.length, type.size, 'must have a length in octets');
        this.out.writeBits(bytes);
        break;
      }
      case 'text':
      case 'host':
        this.writeText(value, type.size, type.kind === 'host');
        break;
      case 'time':
        this.writeTime(value);
        break;
      case 'opaque':
        this.writeWithLength(this.bytesOf(value));
        break;
      case 'list':
        this.writeList(value, type.size, type.item);
        break;
      case 'enum':
        this.writeName(value, type.names, type.additions);
        break;
      case 'record':
        this.writeRecord(this.fieldsOf(value, type), type);
        break;
      case 'choice':
        this.writeChoice(this.fieldsOf(value, type), type);
    }
  }

  private writeInteger(value: unknown, { min, max }: Bounds, predicate: string): void {
    if (typeof value !== 'number' || !Number.isInteger(value) || value < min || value > max) {
      const given = typeof value === 'number' ? `, not ${value}` : '';
      this.fail(`${predicate} from ${min} to ${max}${given}`);
    }
    this.out.write(value - min, widthOf(max - min + 1));
  }

  private bytesOf(value: unknown): Buffer {
    if (typeof value !== 'string' || value.length % 2 !== 0 || /[^0-9a-f]/i.test(value)) {
      this.fail('must be octets in hex');
    }
    return Buffer.from(value, 'hex');
  }

  private writeBitString(value: unknown, size: Bounds): void {
    const { hex, bits } = size.min === size.max ? { hex: value, bits: size.min } : Object(value);
    this.writeInteger(bits, size, 'must have "hex", and a number of "bits"');
    const bytes = this.bytesOf(hex);
    const padding = bytes.length * 8 - bits;
    if (padding < 0 || padding > 7 || (bytes.at(-1) ?? 0) % (1 << padding) !== 0) {
      this.fail(`must be ${bits} bits in hex, left-aligned and padded with zeros to whole octets`);
    }
    this.out.writeBits(bytes, bits);
  }

  private writeText(value: unknown, size: Bounds, isHost: boolean): void {
    const text = typeof value === 'string' ? value : this.fail('must be text');
    this.writeInteger(text.length, size, 'must have a length');
    for (const character of text) {
      const code = isHost ? HOST_ALPHABET.indexOf(character) : character.charCodeAt(0);
      if (code < 0 || code > 127) {
        this.fail(`cannot hold the character ${quote(character)}`);
      }
      this.out.write(code, isHost ? 6 : 7);
    }
  }

  private writeTime(value: unknown): void {
    if (typeof value !== 'string' || !TIME_FORM.test(value)) {
      this.fail('must be a time such as 270104090000Z');
    }
    this.writeText(value, { min: 0, max: 255 }, false);
  }

  private writeList(value: unknown, size: Bounds, item: Asn): void {
    const items: unknown[] = Array.isArray(value) ? value : this.fail('must be a list');
    this.writeInteger(items.length, size, 'must have a length');
    for (const [index, element] of items.entries()) {
      this.at(index, () => this.write(item, element));
    }
  }

  private writeWithLength(bytes: Buffer): void {
    let rest = bytes;
    while (rest.length >= FRAGMENT) {
      const fragments = Math.min(4, Math.floor(rest.length / FRAGMENT));
      this.out.write(0xc0 + fragments, 8);
      this.out.writeBits(rest.subarray(0, fragments * FRAGMENT));
      rest = rest.subarray(fragments * FRAGMENT);
    }
    if (rest.length < 128) {
      this.out.write(rest.length, 8);
    } else {
      this.out.write(0x8000 + rest.length, 16);
    }
    this.out.writeBits(rest);
  }

  /** An addition is encoded alone and sent with its length, so that older readers can skip it. */
  private writeWrapped({ name, type }: Member, value: unknown): void {
    this.at(name, () => {
      const bytes =
        type.kind === 'opaque' ? this.bytesOf(value) : new Encoder(this.path).alone(type, value);
      this.writeWithLength(bytes);
    });
  }

  private writePosition(position: number, count: number, isExtensible: boolean): void {
    if (isExtensible) {
      this.out.writeFlag(position >= count);
    }
    if (position < count) {
      this.out.write(position, widthOf(count));
    } else {
      this.out.write(position - count, 7);
    }
  }

  private unknownPosition(position: unknown, known: number): number {
    if (
      typeof position !== 'number' ||
      !Number.isInteger(position) ||
      position < known ||
      position > 63
    ) {
      this.fail(`must have, as an unknown addition, a position from ${known} to 63`);
    }
    return position;
  }

  private writeName(value: unknown, names: string[], additions?: string[]): void {
    const all = additions?.length ? [...names, ...additions] : names;
    const unknown = additions && typeof value === 'string' ? /^unknown-(\d+)$/.exec(value) : null;
    const position = unknown
      ? names.length + this.unknownPosition(Number(unknown[1]), all.length - names.length)
      : all.indexOf(value as string);
    if (position < 0) {
      this.fail(`must be one of: ${all.join(', ')}`);
    }
    this.writePosition(position, names.length, additions !== undefined);
  }

  private fieldsOf(value: unknown, { kind, members, additions }: Composite): Fields {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) {
      this.fail('must be an object');
    }
    for (const key of Object.keys(value)) {
      const isNamed = ({ name }: Member) => name === key;
      const isUnknownAddition = key === 'unknown' && kind === 'choice' && additions;
      if (!members.some(isNamed) && !additions?.some(isNamed) && !isUnknownAddition) {
        const names = [...members, ...(additions ?? [])].map(({ name }) => name);
        this.fail(`has no field ${quote(key)}.${suggest(key, names)}`.slice(0, -1));
      }
    }
    return value as Fields;
  }

  private writeRecord(fields: Fields, { members, additions }: Composite): void {
    const isPresent = ({ name }: Member) => fields[name] !== undefined;
    const isExtended = additions?.some(isPresent) ?? false;
    if (additions) {
      this.out.writeFlag(isExtended);
    }
    for (const member of members) {
      if (member.isOptional) {
        this.out.writeFlag(isPresent(member));
      } else if (!isPresent(member)) {
        this.at(member.name, () => this.fail('is required'));
      }
    }
    for (const { name, type } of members.filter(isPresent)) {
      this.at(name, () => this.write(type, fields[name]));
    }

    if (additions && isExtended) {
      this.out.write(additions.length - 1, 7);
      for (const addition of additions) {
        this.out.writeFlag(isPresent(addition));
      }
      for (const addition of additions.filter(isPresent)) {
        this.writeWrapped(addition, fields[addition.name]);
      }
    }
  }

  private writeChoice(fields: Fields, { members, additions }: Composite): void {
    const all = [...members, ...(additions ?? [])];
    const chosen = Object.keys(fields).filter((key) => fields[key] !== undefined);
    if (chosen.length !== 1) {
      this.fail(`must have exactly one of: ${all.map(({ name }) => name).join(', ')}`);
    }

    const position = all.findIndex(({ name }) => name === chosen[0]);
    const member = all[position];
    if (!member) {
      const unknown = Object(fields.unknown);
      const added = this.unknownPosition(unknown.position, all.length - members.length);
      this.writePosition(members.length + added, members.length, true);
      this.writeWithLength(this.bytesOf(unknown.hex));
      return;
    }

    this.writePosition(position, members.length, additions !== undefined);
    if (position < members.length) {
      this.at(member.name, () => this.write(member.type, fields[member.name]));
    } else {
      this.writeWrapped(member, fields[member.name]);
    }
  }
}
