import fc from 'fast-check';

const made = new Map();

function lengthsOf({ min, max }) {
  return { minLength: min, maxLength: Math.min(max, min + 2) };
}

function hexOf(lengths) {
  return fc.uint8Array(lengths).map((bytes) => Buffer.from(bytes).toString('hex'));
}

/** Only the first bit varies, since the rest of the last octet must be zero. */
function bitStrings({ min, max }) {
  return fc.tuple(fc.integer({ min, max }), fc.boolean()).map(([bits, isSet]) => {
    const hex = (isSet && bits > 0 ? '8' : '').padEnd(2 * Math.ceil(bits / 8), '0');
    return min === max ? hex : { hex, bits };
  });
}

function records({ members, additions = [] }) {
  const fields = [...members, ...additions].map(({ name, type }) => [name, asnValues(type)]);
  const requiredKeys = members.filter(({ isOptional }) => !isOptional).map(({ name }) => name);
  return fc.record(Object.fromEntries(fields), { requiredKeys, noNullPrototype: true });
}

function choices({ members, additions = [] }) {
  const choiceOf = ({ name, type }) => asnValues(type).map((value) => ({ [name]: value }));
  return fc.oneof(...[...members, ...additions].map(choiceOf));
}

const BY_KIND = {
  bool: () => fc.boolean(),
  null: () => fc.constant(null),
  time: () => fc.constantFrom('270104090000Z', '991231235959Z'),
  opaque: () => hexOf({ minLength: 1, maxLength: 4 }),
  int: ({ min, max }) => fc.oneof(fc.integer({ min, max }), fc.constantFrom(min, max)),
  bits: ({ size }) => bitStrings(size),
  octets: ({ size }) => hexOf(lengthsOf(size)),
  text: ({ size }) => fc.string(lengthsOf(size)),
  host: ({ size }) => fc.string({ unit: fc.constantFrom(...'aZ09.-'), ...lengthsOf(size) }),
  list: ({ size, item }) => fc.array(asnValues(item), lengthsOf(size)),
  enum: ({ names, additions = [] }) => fc.constantFrom(...names, ...additions),
  record: records,
  choice: choices,
};

/** Valid values of an ASN.1 type. */
export function asnValues(type) {
  if (!made.has(type)) {
    made.set(type, BY_KIND[type.kind](type));
  }
  return made.get(type);
}
