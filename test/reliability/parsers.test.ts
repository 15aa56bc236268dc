import './support/offline.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { HandsetError } from '../../src/domain/common/errors.js';
import { RRLPPDU } from '../../src/domain/supl/asn1/rrlp.js';
import { ULP_PDU, ULP_PDU_V1 } from '../../src/domain/supl/asn1/ulp.js';
import { decodeRrlp, decodeUlp, encodeRrlp, encodeUlp } from '../../src/formats/supl/ulp.js';
import { decode } from '../../src/formats/uper/decode.js';
import { encode } from '../../src/formats/uper/encode.js';
import { CALENDAR, ENTRIES } from '../support/calendar.js';
import { damagedBytes, damagedJson, damagedText } from './support/damage.js';
import { offlineServer } from './support/offline.js';
import { asnValues } from './support/pdus.js';
import { expectToWork } from './support/phones.js';
import { CALENDARS, INITS, PROVISIONING, TRACKS } from './support/samples.js';
import { draw, sized, tryEach } from './support/size.js';

const server = offlineServer();
const FILES_PER_PHONE = 20;

function damagedFile(sample, relatives) {
  if (typeof sample === 'string') {
    return damagedText(
      sample,
      relatives.filter((other) => typeof other === 'string'),
    );
  }
  const text = damagedText(JSON.stringify(sample, null, 1));
  return fc.oneof(
    text,
    damagedJson(sample).map((value) => Buffer.from(JSON.stringify(value))),
  );
}

/** Sends each file, and has `use` try whatever was accepted. */
async function upload(method, path, files, use) {
  const outcomes = new Set();

  for (let start = 0; start < files.length; start += FILES_PER_PHONE) {
    const phone = await server.phone({ timeZone: 'Europe/Helsinki' });
    async function attempt(file) {
      const { status, body } = await phone.send(method, path, file);
      expect([200, 400, 409, 422], body.detail).toContain(status);
      outcomes.add(status);
      if (status === 200) {
        await use(phone, body);
      }
    }
    const describeFile = (file) => JSON.stringify(file.toString('latin1'));
    await tryEach(files.slice(start, start + FILES_PER_PHONE), attempt, describeFile);
    await expectToWork(server, phone);
    await phone.delete();
  }
  expect(outcomes).toContain(200);
}

describe('a damaged file is refused, or read into something that works', () => {
  test.each(Object.keys(CALENDARS))('as %s', async (name) => {
    const files = draw(
      name,
      damagedFile(CALENDARS[name], Object.values(CALENDARS)),
      sized(40, 2000),
    );
    const other = await server.phone();

    await upload('POST', `${CALENDAR}/import`, files, async (phone) => {
      await phone.get(`${CALENDAR}/instances?limit=20`);
      await phone.get(ENTRIES);
      await other.put('snapshot', await phone.get('snapshot'));
      for (const format of ['ICal', 'VCal']) {
        await other.post(
          `${CALENDAR}/import`,
          await phone.get(`${CALENDAR}/export?format=${format}`),
        );
      }
      await phone.post(`${CALENDAR}/delete`, { deleteAll: true });
    });
  });

  test.each(Object.keys(TRACKS))('as %s', async (name) => {
    const files = draw(name, damagedFile(TRACKS[name], Object.values(TRACKS)), sized(30, 2000));
    const other = await server.phone();

    await upload('PUT', 'world/route?loop=true', files, async (phone) => {
      await phone.advance(70);
      await phone.get('world');
      await phone.get('world/route/points');
      await other.put('snapshot', await phone.get('snapshot'));
    });
  });

  test('as a provisioning document', async () => {
    const files = draw('provisioning', damagedText(PROVISIONING), sized(60, 8000));
    await upload('POST', 'supl/provisioning', files, (phone) => phone.all('slp-hosts'));
  });

  test('as a SUPL INIT, in any envelope', async () => {
    const files = draw('inits', fc.oneof(...INITS.map(damagedBytes)), sized(120, 15_000));
    await upload('POST', 'supl/inbox', files, async (phone, { sessionId }) => {
      if (sessionId !== undefined) {
        await phone.get(`supl/sessions/${sessionId}/trace`);
      }
    });
  });
});

describe.each([
  ['ULP 1.0', ULP_PDU_V1, decodeUlp, encodeUlp],
  ['ULP 2.0', ULP_PDU, decodeUlp, encodeUlp],
  ['RRLP', RRLPPDU, decodeRrlp, encodeRrlp],
])('%s', (name, type, decodePdu, encodePdu) => {
  const count = sized(300, 30_000);

  function unlessRefused(work) {
    try {
      return work();
    } catch (error) {
      if (error instanceof HandsetError) {
        return undefined;
      }
      throw error;
    }
  }

  test('reads back any value that it writes', async () => {
    await tryEach(draw(`${name} values`, asnValues(type), count), (value) => {
      expect(decode(type, encode(type, value))).toEqual(value);
    });
  });

  test('refuses damaged bytes, or reads a value that it can write again', async () => {
    const damaged = asnValues(type).chain((value) => damagedBytes(encode(type, value)));
    let read = 0;
    function attempt(bytes) {
      unlessRefused(() => decodePdu(bytes));
      const value = unlessRefused(() => decode(type, bytes));
      if (value) {
        read++;
        expect(decode(type, encode(type, value))).toEqual(value);
      }
    }
    await tryEach(draw(`${name} bytes`, damaged, count), attempt, (bytes) => bytes.toString('hex'));
    expect(read).toBeGreaterThan(0);
  });

  test('refuses a damaged value, or writes bytes that it can read', async () => {
    const damaged = asnValues(type).chain(damagedJson);
    await tryEach(draw(`${name} damaged values`, damaged, count), (value) => {
      const json = JSON.parse(JSON.stringify(value));
      unlessRefused(() => encodePdu(json));
      const bytes = unlessRefused(() => encode(type, json));
      if (bytes) {
        expect(encode(type, decode(type, bytes))).toEqual(bytes);
      }
    });
  });
});
