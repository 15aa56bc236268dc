// Bits in and out of bytes. Fields may be wider than 32 bits, so the widest use arithmetic, not shifts.
import { Refusal } from './refusal.js';

export { CodecError } from './refusal.js';

export const HOST_ALPHABET = '-.0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
export const TIME_FORM = /^\d{10}(\d\d)?(Z|[+-]\d{4})$/;

/** Content of this many octets or more is sent in fragments. */
export const FRAGMENT = 16_384;

/** With up to seven bits left over from the field before, this many still fit a small integer. */
const NARROW = 22;

const HEX_OF_BYTE = Array.from({ length: 256 }, (_item, byte) =>
  byte.toString(16).padStart(2, '0'),
);

/** The fewest bits that tell `count` values apart. */
export function widthOf(count: number): number {
  return count <= 2 ** 32 ? 32 - Math.clz32(count - 1) : Math.ceil(Math.log2(count));
}

export class BitWriter {
  private readonly bytes: number[] = [];
  /** The bits that do not fill a byte yet, and how many they are. */
  private pending = 0;
  private pendingWidth = 0;

  write(value: number, width: number): void {
    if (width > NARROW) {
      this.write(Math.floor(value / 2 ** NARROW), width - NARROW);
      this.write(value % 2 ** NARROW, NARROW);
      return;
    }

    const bits = (this.pending << width) | value;
    let left = this.pendingWidth + width;
    while (left >= 8) {
      left -= 8;
      this.bytes.push((bits >> left) & 0xff);
    }
    this.pending = bits & ((1 << left) - 1);
    this.pendingWidth = left;
  }

  writeFlag(flag: boolean): void {
    this.write(flag ? 1 : 0, 1);
  }

  /** The first `count` bits of some bytes. */
  writeBits(bytes: ArrayLike<number>, count = bytes.length * 8): void {
    for (let index = 0; index * 8 < count; index++) {
      const width = Math.min(8, count - index * 8);
      this.write((bytes[index] as number) >> (8 - width), width);
    }
  }

  /** Padded with zero bits, and never empty. */
  finish(): number[] {
    if (this.pendingWidth > 0 || this.bytes.length === 0) {
      this.write(0, 8 - this.pendingWidth);
    }
    return this.bytes;
  }
}

export class BitReader {
  private position = 0;

  constructor(private readonly bytes: Uint8Array) {}

  read(width: number): number {
    this.checkLeft(width);
    let value = 0;
    let left = width;
    while (left > 0) {
      const unread = 8 - (this.position & 7);
      const taken = Math.min(left, unread);
      const byte = this.bytes[this.position >> 3] as number;
      value = value * (1 << taken) + ((byte >> (unread - taken)) & ((1 << taken) - 1));
      this.position += taken;
      left -= taken;
    }
    return value;
  }

  readFlag(): boolean {
    return this.read(1) === 1;
  }

  /** A count is checked before anything is allocated for it. */
  readOctets(count: number): Buffer {
    this.checkLeft(count * 8);
    const bytes = Buffer.allocUnsafe(count);
    for (let index = 0; index < count; index++) {
      bytes[index] = this.read(8);
    }
    return bytes;
  }

  /** `count` bits, left-aligned in whole octets. */
  readHex(count: number): string {
    this.checkLeft(count);
    let hex = '';
    for (let left = count; left > 0; left -= 8) {
      const width = Math.min(8, left);
      hex += HEX_OF_BYTE[this.read(width) << (8 - width)];
    }
    return hex;
  }

  private checkLeft(count: number): void {
    if (count > this.bytes.length * 8 - this.position) {
      throw new Refusal('is cut short', 'dataMissing');
    }
  }
}
