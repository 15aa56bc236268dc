import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lppMessageType } from '../../src/domain/supl/asn1/lpp/message.js';
import { RRLPPDU } from '../../src/domain/supl/asn1/rrlp.js';
import { extensibleRecord, int, opaque } from '../../src/domain/supl/asn1/types.js';
import { ULP_PDU } from '../../src/domain/supl/asn1/ulp.js';
import { CodecError } from '../../src/formats/uper/bits.js';
import { decode } from '../../src/formats/uper/decode.js';
import { encode } from '../../src/formats/uper/encode.js';
import { needCorpus } from '../support/outside.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();

const decoded = async (hex, protocol) =>
  (await server.post('v1/ulp/decode', { hex, protocol })).value;
const encoded = async (value, protocol) =>
  (await server.post('v1/ulp/encode', { value, protocol })).hex;
const pdu = (message, maj = 2) => ({
  version: { maj, min: 0, servind: 0 },
  sessionID: {},
  message,
});

test('every reference vector decodes to its value and encodes to its bytes', async (context) => {
  const vectors = needCorpus(context, 'ulp').json('vectors.json');
  expect(vectors).toHaveLength(40);

  for (const { name, hex, value, rrlp } of vectors) {
    expect(await decoded(hex), name).toEqual(value);
    expect(await encoded(value), name).toBe(hex);
    if (rrlp) {
      const payload = value.message.msSUPLPOS.posPayLoad.rrlpPayload;
      expect(await decoded(payload, 'rrlp'), name).toEqual(rrlp);
      expect(await encoded(rrlp, 'rrlp'), name).toBe(payload);
    }
  }
});

test('every LPP vector decodes to its value and encodes to its bytes', async (context) => {
  const vectors = needCorpus(context, 'lpp').json('vectors.json');
  expect(vectors).toHaveLength(26);

  for (const { name, hex, value, decodeOnly } of vectors) {
    expect(await decoded(hex, 'lpp'), name).toEqual(value);
    const written = await encoded(value, 'lpp');
    // A sender of another release counts its additions otherwise.
    expect(written === hex, name).toBe(!decodeOnly);
    expect(await decoded(written, 'lpp'), name).toEqual(value);
  }
});

test('damaged LPP vectors give a CodecError, or a value in proportion to their size', (context) => {
  const vectors = needCorpus(context, 'lpp').json('vectors.json');
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const property = fc.property(fc.constantFrom(...vectors), damage, ({ hex }, changes) => {
    const bytes = Buffer.from(hex, 'hex');
    for (const [position, byte] of changes) {
      bytes[position % bytes.length] = byte;
    }
    let value;
    try {
      value = decode(lppMessageType(), bytes);
    } catch (error) {
      expect(error).toBeInstanceOf(CodecError);
      return;
    }
    expect(JSON.stringify(value).length).toBeLessThan(400 * bytes.length);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

describe('an error names the field and its bounds', () => {
  const position = (changes) => ({
    timestamp: '270104090000Z',
    positionEstimate: { latitudeSign: 'north', latitude: 0, longitude: 0, ...changes },
  });

  test.each([
    [
      { position: position({ latitude: 8388608 }) },
      'position.positionEstimate.latitude must be a whole number from 0 to 8388607, not 8388608.',
    ],
    [{ position: position({ latitudeSign: 'up' }) }, 'latitudeSign must be one of: north, south.'],
    [{ position: position({ longitude: undefined }) }, 'positionEstimate.longitude is required.'],
    [{ statuscode: 'unspecified' }, 'has no field "statuscode". Did you mean "statusCode"'],
    [{ ver: '00' }, 'ver must be 64 bits'],
  ])('when encoding %j', async (end, detail) => {
    const { body } = await server.send('POST', 'v1/ulp/encode', { value: pdu({ msSUPLEND: end }) });
    expect(body).toMatchObject({ code: 'KErrArgument', detail: expect.stringContaining(detail) });
    expect(body.errors[0].pointer).toMatch(/^\/message\/msSUPLEND/);
  });

  test.each([
    ['0009 0200 00 1400', 'length is 9, but the PDU has 7 octets.'],
    ['00:05:02:00:00', 'sessionID is cut short.'],
    ['0007020000149f', 'message.msSUPLEND.statusCode has the position 31, outside 0 to 19.'],
    ['0x123', '"hex" must be whole octets in hex.'],
  ])('when decoding %s', async (hex, detail) => {
    expect((await server.send('POST', 'v1/ulp/decode', { hex })).body.detail).toBe(detail);
  });
});

test('additions from a later version are reported or skipped, and the 1.0 AUTH messages have their own bodies', async () => {
  const messages = [
    { unknown: { position: 20, hex: 'abcd' } },
    { msSUPLEND: { statusCode: 'unknown-40' } },
  ];
  for (const value of [
    ...messages.map((message) => pdu(message)),
    pdu({ msSUPLAUTHRESP: { statusCode: 'authNetFailure' } }, 1),
  ]) {
    expect(await decoded(await encoded(value))).toMatchObject(value);
  }

  const older = extensibleRecord({ a: int(0, 7) }, { b: int(0, 7) });
  const newer = extensibleRecord({ a: int(0, 7) }, { b: int(0, 7), c: opaque });
  expect(decode(older, encode(newer, { a: 1, b: 2, c: 'ff' }))).toEqual({ a: 1, b: 2 });
});

test.each([
  [127, '7f', 1],
  [128, '8080', 2],
  [16_383, 'bfff', 2],
  [16_384, 'c1', 2],
  [90_000, 'c4', 4],
])('%i octets start with %s, and take %i more for their lengths', (size, prefix, overhead) => {
  const value = 'ab'.repeat(size);
  const bytes = encode(opaque, value);
  expect(bytes.toString('hex', 0, prefix.length / 2)).toBe(prefix);
  expect(bytes.length).toBe(size + overhead);
  expect(decode(opaque, bytes)).toBe(value);
});

/** Any value of a type, with lists and strings kept short. */
function valuesOf(type) {
  const length = type.size && {
    minLength: type.size.min,
    maxLength: Math.min(type.size.max, type.size.min + 2),
  };
  const hex = (sizes) => fc.uint8Array(sizes).map((bytes) => Buffer.from(bytes).toString('hex'));
  const bits = (count) =>
    fc
      .bigInt(0n, 2n ** BigInt(count) - 1n)
      .map((value) =>
        (value << BigInt(-count & 7)).toString(16).padStart(2 * Math.ceil(count / 8), '0'),
      );
  const members = [...(type.members ?? []), ...(type.additions ?? [])];

  return {
    bool: () => fc.boolean(),
    null: () => fc.constant(null),
    int: () =>
      fc.oneof(fc.integer({ min: type.min, max: type.max }), fc.constantFrom(type.min, type.max)),
    bits: () =>
      type.size.min === type.size.max
        ? bits(type.size.min)
        : fc.record({ hex: bits(3), bits: fc.constant(3) }),
    octets: () => hex(length),
    opaque: () => hex({ maxLength: 200 }),
    text: () => fc.string(length),
    host: () => fc.string({ ...length, unit: fc.constantFrom(...'-.09AZaz') }),
    time: () => fc.constantFrom('270104090000Z', '2701040900-0330'),
    list: () => fc.array(valuesOf(type.item), length),
    enum: () => fc.constantFrom(...type.names, ...(type.additions ?? [])),
    choice: () =>
      fc.oneof(...members.map((member) => fc.record({ [member.name]: valuesOf(member.type) }))),
    record: () =>
      fc.record(Object.fromEntries(members.map((member) => [member.name, valuesOf(member.type)])), {
        requiredKeys: type.members.filter(({ isOptional }) => !isOptional).map(({ name }) => name),
      }),
  }[type.kind]();
}

describe.each([
  ['ULP', ULP_PDU],
  ['RRLP', RRLPPDU],
  ['LPP', lppMessageType()],
])('%s', (_name, type) => {
  test('decodes to whatever was encoded', () => {
    const property = fc.property(valuesOf(type), (value) => {
      expect(decode(type, encode(type, value))).toEqual(value);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test('with damaged bytes gives a CodecError, or a value that can be encoded again', () => {
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const property = fc.property(valuesOf(type), damage, fc.nat(3), (value, changes, cut) => {
      const bytes = encode(type, value);
      for (const [position, byte] of changes) {
        bytes[position % bytes.length] = byte;
      }

      let damaged;
      try {
        damaged = decode(type, bytes.subarray(0, bytes.length - cut));
      } catch (error) {
        expect(error).toBeInstanceOf(CodecError);
        return;
      }
      expect(decode(type, encode(type, damaged))).toEqual(damaged);
    });
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });
});
