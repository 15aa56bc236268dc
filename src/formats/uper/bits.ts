import { HandsetError } from '../../domain/common/errors.js';

/** A value that cannot be written, or bytes that cannot be read. `reason` is ULP's name for it. */
export class CodecError extends HandsetError {
  constructor(
    readonly reason: 'dataMissing' | 'unexpectedDataValue' | 'protocolError',
    path: readonly (string | number)[],
    predicate: string,
  ) {
    const detail = `${path.join('.') || 'The PDU'} ${predicate}.`;
    const pointer = path.map((step) => `/${step}`).join('');
    super('KErrArgument', detail, { errors: [{ pointer, detail }] });
  }
}

export const HOST_ALPHABET = '-.0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
export const TIME_FORM = /^\d{10}(\d\d)?(Z|[+-]\d{4})$/;

/** Content of this many octets or more is sent in fragments. */
export const FRAGMENT = 16_384;

/** The fewest bits that tell `count` values apart. */
export function widthOf(count: number): number {
  return count <= 2 ** 32 ? 32 - Math.clz32(count - 1) : Math.ceil(Math.log2(count));
}

// Both classes use arithmetic on values, because a field may be 32 bits wide and shifts are signed.

export class BitWriter {
  private readonly bytes: number[] = [];
  private free = 0;

  write(value: number, width: number): void {
    let left = width;
    while (left > 0) {
      if (this.free === 0) {
        this.bytes.push(0);
        this.free = 8;
      }
      const taken = Math.min(left, this.free);
      left -= taken;
      this.free -= taken;
      const part = Math.floor(value / 2 ** left) % (1 << taken);
      this.bytes.push((this.bytes.pop() ?? 0) | (part << this.free));
    }
  }

  writeFlag(flag: boolean): void {
    this.write(flag ? 1 : 0, 1);
  }

  /** The first `count` bits of some bytes. */
  writeBits(bytes: Uint8Array, count = bytes.length * 8): void {
    for (const [index, byte] of bytes.entries()) {
      const width = Math.min(8, count - index * 8);
      this.write(byte >> (8 - width), width);
    }
  }

  /** Padded with zero bits, and never empty. */
  finish(): Buffer {
    return Buffer.from(this.bytes.length > 0 ? this.bytes : [0]);
  }
}

export class BitReader {
  private position = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly ranOut: () => Error,
  ) {}

  get bitsLeft(): number {
    return this.bytes.length * 8 - this.position;
  }

  read(width: number): number {
    if (width > this.bitsLeft) {
      throw this.ranOut();
    }
    let value = 0;
    let left = width;
    while (left > 0) {
      const unread = 8 - (this.position & 7);
      const taken = Math.min(left, unread);
      const byte = this.bytes[this.position >> 3] ?? 0;
      value = value * (1 << taken) + ((byte >> (unread - taken)) & ((1 << taken) - 1));
      this.position += taken;
      left -= taken;
    }
    return value;
  }

  readFlag(): boolean {
    return this.read(1) === 1;
  }

  /** Left-aligned in whole octets. A count is checked before anything is allocated for it. */
  readBits(count: number): Buffer {
    if (count > this.bitsLeft) {
      throw this.ranOut();
    }
    const bytes = Buffer.alloc(Math.ceil(count / 8));
    for (let index = 0; index < bytes.length; index++) {
      const width = Math.min(8, count - index * 8);
      bytes[index] = this.read(width) << (8 - width);
    }
    return bytes;
  }
}
