// ASN.1 unaligned PER (ITU-T X.691), driven by a schema. Bad bytes only ever give a CodecError.
import type { Asn, Bounds, Member, Shape, ValueOf } from '../../domain/supl/asn1/types.js';
import { BitReader, CodecError, FRAGMENT, HOST_ALPHABET, TIME_FORM, widthOf } from './bits.js';

type Composite = Extract<Shape, { kind: 'record' | 'choice' }>;

export function decode<A extends Asn>(type: A, bytes: Uint8Array): ValueOf<A> {
  return new Decoder(bytes, []).read(type) as ValueOf<A>;
}

class Decoder {
  private readonly source: BitReader;

  constructor(
    bytes: Uint8Array,
    private readonly path: (string | number)[],
  ) {
    this.source = new BitReader(bytes, () => new CodecError('dataMissing', path, 'is cut short'));
  }

  read(type: Asn): unknown {
    switch (type.kind) {
      case 'bool':
        return this.source.readFlag();
      case 'null':
        return null;
      case 'int':
        return this.readInteger(type, 'is');
      case 'bits': {
        const bits = this.readSize(type.size);
        const hex = this.source.readBits(bits).toString('hex');
        return type.size.min === type.size.max ? hex : { hex, bits };
      }
      case 'octets':
        return this.source.readBits(this.readSize(type.size) * 8).toString('hex');
      case 'text':
      case 'host':
        return this.readText(this.readSize(type.size), type.kind === 'host');
      case 'time': {
        const text = this.readText(this.source.read(8), false);
        return TIME_FORM.test(text) ? text : this.fail('is not a time such as 270104090000Z');
      }
      case 'opaque':
        return this.readWithLength().toString('hex');
      case 'list':
        return Array.from({ length: this.readSize(type.size) }, (_item, index) =>
          this.readAt(index, type.item),
        );
      case 'enum':
        return this.readName(type.names, type.additions);
      case 'record':
        return this.readRecord(type);
      case 'choice':
        return this.readChoice(type);
    }
  }

  private fail(predicate: string): never {
    throw new CodecError('unexpectedDataValue', this.path, predicate);
  }

  private readAt(step: string | number, type: Asn, decoder: Decoder = this): unknown {
    this.path.push(step);
    const value = decoder.read(type);
    this.path.pop();
    return value;
  }

  private readInteger({ min, max }: Bounds, verb: string): number {
    const value = min + this.source.read(widthOf(max - min + 1));
    return value <= max ? value : this.fail(`${verb} ${value}, outside ${min} to ${max}`);
  }

  private readSize(size: Bounds): number {
    return this.readInteger(size, 'has the length');
  }

  private readPosition(count: number): number {
    return this.readInteger({ min: 0, max: count - 1 }, 'has the position');
  }

  /** The position of an addition, or the count of them less one. */
  private readSmallNumber(): number {
    return this.source.readFlag() ? this.fail('has more than 64 additions') : this.source.read(6);
  }

  private readText(length: number, isHost: boolean): string {
    let text = '';
    for (let index = 0; index < length; index++) {
      text += isHost
        ? HOST_ALPHABET[this.source.read(6)]
        : String.fromCharCode(this.source.read(7));
    }
    return text;
  }

  private readWithLength(): Buffer {
    const parts: Buffer[] = [];
    let first = this.source.read(8);
    while (first >= 0xc0) {
      const fragments = first - 0xc0;
      if (fragments < 1 || fragments > 4) {
        this.fail(`has ${fragments} fragments at once, outside 1 to 4`);
      }
      parts.push(this.source.readBits(fragments * FRAGMENT * 8));
      first = this.source.read(8);
    }
    const length = first < 0x80 ? first : (first - 0x80) * 256 + this.source.read(8);
    return Buffer.concat([...parts, this.source.readBits(length * 8)]);
  }

  private unwrap({ name, type }: Member, bytes: Buffer): unknown {
    return type.kind === 'opaque'
      ? bytes.toString('hex')
      : this.readAt(name, type, new Decoder(bytes, this.path));
  }

  private readName(names: string[], additions?: string[]): string | undefined {
    if (additions && this.source.readFlag()) {
      const position = this.readSmallNumber();
      return additions[position] ?? `unknown-${position}`;
    }
    return names[this.readPosition(names.length)];
  }

  private readRecord({ members, additions }: Composite): Record<string, unknown> {
    const isExtended = additions !== undefined && this.source.readFlag();
    const present = members.filter(({ isOptional }) => !isOptional || this.source.readFlag());
    const fields: Record<string, unknown> = {};
    for (const { name, type } of present) {
      fields[name] = this.readAt(name, type);
    }

    const count = isExtended ? this.readSmallNumber() + 1 : 0;
    const flags = Array.from({ length: count }, () => this.source.readFlag());
    for (const [position, isPresent] of flags.entries()) {
      const bytes = isPresent ? this.readWithLength() : undefined;
      const addition = additions?.[position];
      if (bytes && addition) {
        fields[addition.name] = this.unwrap(addition, bytes);
      }
    }
    return fields;
  }

  private readChoice({ members, additions }: Composite): Record<string, unknown> {
    if (additions && this.source.readFlag()) {
      const position = this.readSmallNumber();
      const bytes = this.readWithLength();
      const addition = additions[position];
      return addition
        ? { [addition.name]: this.unwrap(addition, bytes) }
        : { unknown: { position, hex: bytes.toString('hex') } };
    }
    const { name, type } = members[this.readPosition(members.length)] as Member;
    return { [name]: this.readAt(name, type) };
  }
}
