// Bit strings as the codec has them: in hex, with the first bit on the left.

export function bitsOf(value: number, width: number): string {
  const octets = Math.ceil(width / 8);
  return (value * 2 ** (8 * octets - width)).toString(16).padStart(2 * octets, '0');
}

/** A bit past the end counts as zero. */
export function hasBit(hex: string, index: number): boolean {
  const digit = Number.parseInt(hex[index >> 2] ?? '0', 16);
  return (digit & (8 >> (index & 3))) !== 0;
}

/** A set of flags, which is sent without trailing zeros but with at least one bit. */
export function flagsOf(indexes: number[]): { hex: string; bits: number } {
  const bits = Math.max(0, ...indexes) + 1;
  const value = indexes.reduce((sum, index) => sum + 2 ** (bits - 1 - index), 0);
  return { hex: bitsOf(value, bits), bits };
}
