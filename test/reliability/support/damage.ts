// Ways to spoil a good document a little, which gets further into a reader than noise does.
import fc from 'fast-check';

export const AWKWARD_NUMBERS = [
  ...[0, 1, 2, 3, -1, 0.5, 1e-9, 255, 256, 4097, 65_536],
  ...[2 ** 31 - 1, 2 ** 31, -(2 ** 31), 2 ** 32, 1e15, -1e15, 2 ** 53 - 1, 1e21, -1e308],
  Number.MAX_VALUE,
];

export const AWKWARD_TIMES = [
  ...['0000-01-01T00:00:00Z', '1900-01-01T00:00:00Z', '1969-12-31T23:59:59.999Z'],
  ...['2027-01-04T09:00:00Z', '2027-01-05T10:00:00Z', '2027-03-28T03:30:00+02:00'],
  ...[
    '2100-12-31T00:00:00Z',
    '9000-01-01T00:00:00Z',
    '9999-12-31T23:59:59Z',
    '9999-12-31T23:59:59-23:59',
  ],
];

export const AWKWARD_TEXTS = [
  ...['', ' ', 'x', '0', '00', '-1', '1e400', 'NaN', '%', '"', '\\', ',', '\0', '\r\n', '\ud800'],
  ...['__proto__', 'constructor', 'toString', 'İß', '📱'.repeat(20), 'x'.repeat(300)],
];

export const junk = fc.constantFrom(
  ...AWKWARD_NUMBERS,
  ...AWKWARD_TEXTS,
  ...[null, true, false, [], {}, [null], [[]], [1, 1], { constructor: 1 }, { toString: 1 }],
);

/** The path to every value inside a document. */
export function pathsIn(value, path = []) {
  const members = typeof value === 'object' && value !== null ? Object.entries(value) : [];
  return members.flatMap(([key, member]) => [[...path, key], ...pathsIn(member, [...path, key])]);
}

export function valueAt(document, path) {
  return path.reduce((value, key) => value?.[key], document);
}

/** An edit at one of `paths`. `similarTo` gives other values that would suit the same place. */
export function editOf(document, paths, similarTo = () => junk) {
  return fc.constantFrom(...paths).chain((path) => {
    const similar = similarTo(valueAt(document, path), path.at(-1));
    return fc.oneof(
      { weight: 5, arbitrary: similar.map((value) => ({ path, value })) },
      { weight: 1, arbitrary: junk.map((value) => ({ path, value })) },
      { weight: 2, arbitrary: fc.constant({ path, removes: true }) },
    );
  });
}

export function edited(document, edits) {
  const copy = structuredClone(document);
  for (const { path, value, removes } of edits) {
    const parent = valueAt(copy, path.slice(0, -1));
    if (removes && Array.isArray(parent)) {
      parent.splice(Number(path.at(-1)), 1);
    } else if (typeof parent === 'object' && parent !== null) {
      parent[path.at(-1)] = structuredClone(value);
    }
  }
  return copy;
}

export function damagedJson(document) {
  const paths = pathsIn(document);
  if (paths.length === 0) {
    return junk;
  }
  const edits = fc.array(editOf(document, paths), { minLength: 1, maxLength: 2 });
  return edits.map((list) => edited(document, list));
}

/** `parts` with some replaced, removed or added to. */
function spliced(parts, insertion) {
  const splice = fc.tuple(fc.nat(parts.length), fc.constantFrom(0, 1, 1, 1, 1, 4), insertion);
  return fc.array(splice, { minLength: 1, maxLength: 3 }).map((splices) => {
    return splices.reduce((result, [at, count, added]) => {
      return result.toSpliced(at, count, ...added);
    }, parts);
  });
}

export function damagedBytes(bytes) {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 0x7f, 0x80, 0xff));
  const insertion = fc.oneof(fc.tuple(byte), fc.array(byte, { maxLength: 3 }));
  const cut = fc.nat(bytes.length).map((length) => bytes.subarray(0, length));
  const changed = spliced([...bytes], insertion).map((list) => Buffer.from(list));
  return fc.oneof({ weight: 9, arbitrary: changed }, { weight: 1, arbitrary: cut });
}

const WORDS = /[A-Za-z_-]+|\d+|./gs;
const NUMBERS = ['0', '1', '13', '32', '60', '99', '367', '00000000', '99991231', '9'.repeat(400)];

/** A text file with numbers, words or lines changed, often for those of `relatives`, or bytes. */
export function damagedText(text, relatives = [text]) {
  const piecesLike = (pattern) => fc.constantFrom(...new Set(relatives.join('\n').match(pattern)));
  const word = fc.oneof(piecesLike(WORDS), fc.constantFrom(...AWKWARD_TEXTS));
  const number = fc.constantFrom(...NUMBERS, ...AWKWARD_NUMBERS.map(String));

  function withOneReplaced(pattern, replacement) {
    const matches = [...text.matchAll(pattern)];
    return fc.tuple(fc.constantFrom(...matches), replacement).map(([match, value]) => {
      return [text.slice(0, match.index), value, text.slice(match.index + match[0].length)];
    });
  }

  const changed = fc.oneof(
    withOneReplaced(/\d+|$/g, number),
    withOneReplaced(/\d|$/g, fc.nat(9)),
    withOneReplaced(/[A-Za-z_-]+|$/g, word),
    spliced(text.match(WORDS), fc.array(word, { maxLength: 2 })),
    spliced(text.match(/.*\r?\n?/g), fc.array(piecesLike(/.*\r?\n/g), { maxLength: 3 })),
  );
  return fc.oneof(
    { weight: 7, arbitrary: changed.map((parts) => Buffer.from(parts.join(''))) },
    { weight: 1, arbitrary: damagedBytes(Buffer.from(text)) },
  );
}
