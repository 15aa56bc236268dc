// The built-in SLP as outside clients meet it.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { verOf } from '../../src/domain/supl/initiation.js';
import { decodeRrlp, decodeUlp, encodeUlp } from '../../src/formats/supl/ulp.js';
import { needCorpus } from '../support/outside.js';
import { ownServer, SteppedClock, sharedServer, temporaryDatabase } from '../support/server.js';
import { portOf, SESSION, withSession } from '../support/supl.js';
import { captureOf, dissect } from '../support/tshark.js';
import { dialSlp } from '../support/ulp-peer.js';

const server = sharedServer({ slpPort: 0 });
const dial = (on = server) => dialSlp(portOf(on.running.slpUrls[0]));

const version = { maj: 2, min: 0, servind: 0 };
const setSessionID = { sessionId: 5, setId: { msisdn: '00'.repeat(8) } };
const INTRODUCTION = {
  sETCapabilities: {
    posTechnology: {
      agpsSETassisted: false,
      agpsSETBased: false,
      autonomousGPS: false,
      aflt: false,
      ecid: true,
      eotd: false,
      otdoa: false,
    },
    prefMethod: 'noPreference',
    posProtocol: { tia801: false, rrlp: false, rrc: false },
  },
  locationId: {
    cellInfo: { gsmCell: { refMCC: 244, refMNC: 5, refLAC: 7, refCI: 12 } },
    status: 'current',
  },
};
const start = (changes = {}) =>
  encodeUlp({
    version,
    sessionID: { setSessionID },
    message: { msSUPLSTART: INTRODUCTION },
    ...changes,
  });

async function started(on) {
  const client = await dial(on);
  await client.write(start());
  await client.next();
  return client;
}

async function expectEnd(client, statusCode) {
  expect((await client.next()).message).toEqual({ msSUPLEND: { statusCode } });
  expect(await client.next()).toBeUndefined();
}

describe("other programs' messages", () => {
  const deliveries = {
    whole: (client, bytes) => client.write(bytes),
    async 'a byte at a time'(client, bytes) {
      for (const byte of bytes) {
        await client.write(Buffer.of(byte));
      }
    },
  };
  const vectorsOf = (context) => {
    const vectors = needCorpus(context, 'ulp').json('vectors.json');
    return (name) => Buffer.from(vectors.find((v) => v.name === `peer-${name}`).hex, 'hex');
  };
  /** A recorded message names the session of the server that it was recorded against. */
  function inSession(bytes, client) {
    const pdu = decodeUlp(bytes);
    return encodeUlp({ ...pdu, length: undefined, sessionID: client.last.sessionID });
  }
  function expectSound(context, client) {
    const rows = dissect(context, captureOf(context, client.received, '-T', '7275,40000'), [
      'ulp.message',
    ]);
    // One client's IMSI is not valid BCD, and a server has to echo it.
    const ofImsi = /,?(Malformed IMSI|M[CN]C contains non-decimal digits)/g;
    const complaints = rows.map((row) => row.at(-1).replace(ofImsi, ''));
    expect(rows.map(([message]) => message !== '')).toEqual(client.received.map(() => true));
    expect(complaints.join('')).toBe('');
  }

  test.for(Object.keys(deliveries))(
    'supl-client gets its assistance, sent %s',
    async (how, context) => {
      const vector = vectorsOf(context);
      const client = await dial();
      await deliveries[how](client, vector('tajuma-v1-start'));
      expect(await client.next()).toMatchObject({
        version: { maj: 1 },
        sessionID: decodeUlp(vector('tajuma-v1-start')).sessionID,
        message: { msSUPLRESPONSE: { posMethod: 'agpsSETbased' } },
      });

      await deliveries[how](client, inSession(vector('tajuma-v1-posinit'), client));
      const { rrlpPayload } = (await client.next()).message.msSUPLPOS.posPayLoad;
      const { assistanceData } = decodeRrlp(Buffer.from(rrlpPayload, 'hex')).component;
      expect(assistanceData.moreAssDataToBeSent).toBe('noMoreMessages');
      expect(Object.keys(assistanceData['gps-AssistData'].controlHeader)).toEqual(
        expect.arrayContaining(['referenceTime', 'refLocation', 'navigationModel']),
      );
      expectSound(context, client);
    },
  );

  test.for(Object.keys(deliveries))(
    'an LPP client gets one POS and then END, sent %s',
    async (how, context) => {
      const vector = vectorsOf(context);
      const client = await dial();
      await deliveries[how](client, vector('google-v2-start-wlan'));
      expect((await client.next()).message).toHaveProperty('msSUPLRESPONSE');
      await deliveries[how](client, inSession(vector('google-v2-posinit-lpp'), client));
      expect((await client.next()).message.msSUPLPOS.posPayLoad).toHaveProperty(
        'ver2-PosPayLoad-extension',
      );
      await deliveries[how](client, inSession(vector('google-v2-pos-lpp'), client));
      await expectEnd(client, undefined);
      expectSound(context, client);
    },
  );

  test('two that are joined in one write each get their reply', async (context) => {
    const vector = vectorsOf(context);
    const client = await dial();
    await client.write(vector('google-v2-start-wlan'));
    await client.next();
    const rest = ['google-v2-posinit-lpp', 'google-v2-pos-lpp'];
    await client.write(Buffer.concat(rest.map((name) => inSession(vector(name), client))));
    expect((await client.next()).message).toHaveProperty('msSUPLPOS');
    await expectEnd(client, undefined);
  });

  test('one from a session that it never had gets END invalidSessionId', async (context) => {
    const bytes = vectorsOf(context)('asn1tools-v2-posinit-lte');
    const client = await dial();
    await client.write(bytes);
    await expectEnd(client, 'invalidSessionId');
    expect(client.last.sessionID).toEqual(decodeUlp(bytes).sessionID);
  });
});

test("a position comes from the cell table, else the client's own, else the default", async () => {
  const own = await ownServer({ slpPort: 0 });
  const estimate = { latitudeSign: 'north', latitude: 2 ** 23 / 2, longitude: 0 };
  const position = { timestamp: '270104090000Z', positionEstimate: estimate };
  async function locate(fields) {
    const client = await started(own);
    await client.reply({ msSUPLPOSINIT: { ...INTRODUCTION, ...fields } });
    const end = (await client.next()).message.msSUPLEND;
    return end.statusCode ?? Math.round((end.position.positionEstimate.latitude * 90) / 2 ** 23);
  }
  const cell = { mcc: 244, mnc: 5, cellId: 12, latitude: 10, longitude: 0 };

  expect([await locate(), await locate({ position })]).toEqual([60, 45]);
  await own.patch('v1/slp', { defaultPosition: null, cells: [{ ...cell, lac: 8 }] });
  expect(await locate()).toBe('posMethodFailure');
  await own.patch('v1/slp', {
    cells: [cell, { ...cell, mcc: 1, mnc: 1, cellId: 1, latitude: 20 }],
  });
  expect(await locate({ position })).toBe(10);

  const phone = await withSession(own);
  await phone.post(`${SESSION}/run`);
  expect((await phone.get(`${SESSION}/position`)).latitude).toBeCloseTo(20, 3);
});

test('its settings and its generated certificate outlive a restart', async () => {
  const config = { db: temporaryDatabase(), slpTlsPort: 0 };
  const first = await ownServer(config);
  const { tlsPort, ...settings } = await first.patch('v1/slp', { address: 'slp.test' });
  expect(tlsPort).toBe(portOf(first.running.slpUrls[0]));
  expect(settings.certificate).toContain('BEGIN CERTIFICATE');
  await first.close();
  expect(await (await ownServer(config)).get('v1/slp')).toMatchObject(settings);
});

test.each([
  ['sha1', 'localhost', undefined],
  ['sha256', 'localhost', undefined],
  ['sha256', 'other', 'authSuplinitFailure'],
])('the answer to an INIT, hashed with %s and the key %s', async (hash, key, statusCode) => {
  const init = Buffer.from((await server.post('v1/slp/init')).hex, 'hex');
  const sessionID = { ...decodeUlp(init).sessionID, setSessionID };
  const message = { msSUPLPOSINIT: { ...INTRODUCTION, ver: verOf(init, key, hash) } };
  const client = await dial();
  await client.write(encodeUlp({ version, sessionID, message }));
  expect((await client.next()).message.msSUPLEND.statusCode).toBe(statusCode);
});

describe('a client at fault', () => {
  test('gets END for a wrong version, ids or turn', async () => {
    const faults = {
      versionNotSupported: (client) => client.write(start({ version: { ...version, maj: 3 } })),
      invalidSessionId: (client) => client.write(start({ sessionID: {} })),
      unexpectedMessage: (client) =>
        client.reply({ msSUPLPOS: { posPayLoad: { rrlpPayload: '26' } } }),
    };
    for (const [statusCode, commit] of Object.entries(faults)) {
      const client = await started();
      await commit(client);
      await expectEnd(client, statusCode);
    }
  });

  test('gets END after 10 seconds of silence', async () => {
    const time = new SteppedClock();
    const client = await started(await ownServer({ slpPort: 0 }, time));
    time.pass(10);
    await expectEnd(client, 'unspecified');
  });

  test('is hung up on for a length under 6, or a PDU that stays incomplete', async () => {
    const time = new SteppedClock();
    const own = await ownServer({ slpPort: 0 }, time);
    const short = await dial(own);
    await short.write(Buffer.of(0, 5));
    expect(await short.next()).toBeUndefined();

    const accepted = time.nextWait();
    const stalled = await dial(own);
    await accepted;
    await stalled.write(start().subarray(0, 10));
    time.pass(11);
    expect(await stalled.next()).toBeUndefined();
  });

  test('cannot bring it down with mutated messages', async () => {
    const flips = fc.array(fc.tuple(fc.integer({ min: 2, max: start().length - 1 }), fc.nat(255)));
    await fc.assert(
      fc.asyncProperty(flips, async (changes) => {
        const bytes = start();
        for (const [index, byte] of changes) {
          bytes[index] = byte;
        }
        const client = await dial();
        await client.write(bytes);
        const [kind = 'msSUPLEND'] = Object.keys((await client.next())?.message ?? {});
        expect(['msSUPLRESPONSE', 'msSUPLEND']).toContain(kind);
        client.socket.destroy();
      }),
      { seed: 5, numRuns: 150 },
    );
    expect((await started()).last.message).toHaveProperty('msSUPLRESPONSE');
  });
});
