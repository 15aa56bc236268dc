/**
 * The encoding that a byte order mark names. UTF-16 without a mark is known by its zero bytes,
 * since every format that we read starts with ASCII.
 */
export function unicodeEncodingOf(
  bytes: Uint8Array,
): 'utf-8' | 'utf-16le' | 'utf-16be' | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) {
    return 'utf-8';
  }
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) {
    return 'utf-16le';
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) {
    return 'utf-16be';
  }
  return undefined;
}
