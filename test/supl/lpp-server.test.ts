// LPP as outside clients meet it on the built-in SLP's port.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeUlp, encodeUlp } from '../../src/formats/supl/ulp.js';
import {
  ALL_EPHEMERIDES,
  assistanceRequest,
  beginSession,
  carrying,
  gnssId,
  gnssIn,
  lpp,
  lppIn,
  ownTransaction,
  rrlpIn,
} from '../support/lpp.js';
import { needCorpus } from '../support/outside.js';
import { ownServer, SteppedClock, sharedServer } from '../support/server.js';
import { portOf } from '../support/supl.js';
import { dissectLpp } from '../support/tshark.js';
import { dialSlp } from '../support/ulp-peer.js';

const time = new SteppedClock();
const server = sharedServer({ slpPort: 0 }, time);

const kindsOf = (messages) => messages.map(({ kind }) => kind);
const endOf = async (client) => (await client.next()).message.msSUPLEND;
const latitudeOf = ({ position }) =>
  Math.round((position.positionEstimate.latitude * 90) / 2 ** 23);

const GNSS_CAPABILITIES = {
  'a-gnss-ProvideCapabilities': {
    'gnss-SupportList': ['gps', 'bds', 'galileo'].map((name) => ({
      'gnss-ID': gnssId(name),
      'agnss-Modes': { posModes: { hex: '60', bits: 3 } },
      'gnss-Signals': { 'gnss-SignalIDs': '80' },
      'adr-Support': false,
      velocityMeasurementSupport: true,
    })),
  },
};
const ECID_CAPABILITIES = {
  'ecid-ProvideCapabilities': { 'ecid-MeasSupported': { hex: 'c0', bits: 2 } },
};

/** Answers the question for capabilities. The acknowledgement shows that the server has read that. */
async function tellCapabilities(client, capabilities) {
  const [{ kind, transactionID, endTransaction }, ...more] = await client.nextLpp();
  expect([kind, endTransaction, more]).toEqual(['requestCapabilities', false, []]);
  const envelope = {
    transactionID,
    endTransaction: true,
    sequenceNumber: 9,
    acknowledgement: { ackRequested: true },
  };
  await client.sendLpp(lpp('provideCapabilities', capabilities, envelope));
  expect(await client.nextLpp()).toEqual([
    { endTransaction: false, acknowledgement: { ackRequested: false, ackIndicator: 9 } },
  ]);
}

test.for([
  ['the nominal sky', '2027-01-04T22:10:00Z'],
  ['a real sky', '2023-03-12T12:09:42Z', 'v400-mixed-2023-03-12.rnx'],
])(
  "Google's client gets all that it demands of %s, in one reply",
  async ([, now, file], context) => {
    const vectors = needCorpus(context, 'ulp').json('vectors.json');
    const own = await ownServer({ slpPort: 0 });
    await own.patch('v1/slp', { time: now, defaultPosition: { latitude: 0, longitude: 0 } });
    if (file) {
      await own.put('v1/sky/ephemerides', needCorpus(context, 'rinex').bytes(file));
    }
    const client = await dialSlp(portOf(own.running.slpUrls[0]));
    function replay(name) {
      const pdu = decodeUlp(Buffer.from(vectors.find((each) => each.name === name).hex, 'hex'));
      client.write(encodeUlp({ ...pdu, sessionID: (client.last ?? pdu).sessionID }));
      return client.next();
    }

    expect((await replay('peer-google-v2-start-wlan')).message).toHaveProperty('msSUPLRESPONSE');
    const pos = await replay('peer-google-v2-posinit-lpp');
    const [first] = lppIn(pos);
    expect(pos.length).toBeLessThanOrEqual(16_384);
    expect(first).toMatchObject({
      kind: 'provideAssistanceData',
      transactionID: ownTransaction(4),
      endTransaction: true,
    });

    const { common, systems, cause } = gnssIn(first);
    expect(cause).toBeUndefined();
    expect(common).toMatchObject({
      'gnss-ReferenceTime': { 'gnss-SystemTime': { 'gnss-TimeID': gnssId('gps') } },
      'gnss-ReferenceLocation': {
        threeDlocation: { degreesLatitude: 5_608_250, degreesLongitude: 1_162_288 },
      },
      'gnss-IonosphericModel': { klobucharModel: { dataID: '00' } },
    });
    const [gps, glonass, galileo] = ['gps', 'glonass', 'galileo'].map(
      (name) => systems[name]['gnss-NavigationModel']['gnss-SatelliteList'],
    );
    expect([gps, glonass, galileo].map(({ length }) => length)).toEqual(
      file ? [32, 26, 23] : [32, 24, 24],
    );
    for (const satellite of gps) {
      expect(satellite['gnss-OrbitModel']['nav-KeplerianSet']).toHaveProperty('addNAVparam');
    }
    for (const { svID, iod, svHealth } of glonass) {
      const channels = systems.glonass['gnss-AuxiliaryInformation']['gnss-ID-GLONASS'];
      expect(channels).toContainEqual(
        expect.objectContaining({ svID, channelNumber: expect.any(Number) }),
      );
      expect([(Number.parseInt(iod, 16) >> 5) % 2, Number.parseInt(svHealth, 16) & 0x40]).toEqual([
        1, 0,
      ]);
    }
    for (const satellite of galileo) {
      expect(satellite['gnss-ClockModel'].standardClockModelList).toMatchObject([
        { stanClockTgd: expect.any(Number), stanModelID: 0 },
      ]);
    }

    expect((await replay('peer-google-v2-pos-lpp')).message).toEqual({ msSUPLEND: {} });
    expect(dissectLpp(context, client.received)).toEqual([
      [0, ''],
      [2, ''],
      [0, ''],
    ]);
  },
);

describe("Ericsson's client", () => {
  const request = assistanceRequest(ALL_EPHEMERIDES, ['gps', 'bds', 'galileo'], {
    sequenceNumber: 1,
  });

  async function expectAssistance(client) {
    const [reply, ...more] = await client.nextLpp();
    const { systems, cause } = gnssIn(reply);
    expect([reply.transactionID, reply.sequenceNumber, more]).toEqual([
      ownTransaction(7),
      undefined,
      [],
    ]);
    expect([Object.keys(systems), cause]).toEqual([
      ['gps', 'galileo'],
      'undeliveredAssistanceDataIsNotSupportedByServer',
    ]);
  }

  test('is asked for its capabilities, and then has time to ask for assistance', async (context) => {
    const client = await beginSession(server);
    await tellCapabilities(client, GNSS_CAPABILITIES);
    for (let round = 0; round < 2; round++) {
      time.pass(4.9);
      await client.sendLpp(request);
      await expectAssistance(client);
    }
    time.pass(5);
    expect(latitudeOf(await endOf(client))).toBe(60);
    expect(dissectLpp(context, client.received)).toEqual(
      [0, 1, 1, 1, 1, 0].map((count) => [count, '']),
    );
  });

  test('downloads ephemerides with a request in POS INIT', async () => {
    await expectAssistance(await beginSession(server, { suplpos: carrying(request) }));
  });

  test('is told that there is no RTK', async (context) => {
    const vectors = needCorpus(context, 'lpp').json('vectors.json');
    const { hex, value } = vectors.find(({ name }) => name === 'request-assistance-r15');
    const [reply] = await (await beginSession(server, { suplpos: carrying(hex) })).nextLpp();
    expect([reply.transactionID, gnssIn(reply).cause]).toEqual([
      value.transactionID,
      expect.stringContaining('NotSupported'),
    ]);
  });
});

test.for([
  ['agpsSETBased', 'gnss-NavigationModel', 'locationEstimateRequired'],
  ['agpsSETassisted', 'gnss-AcquisitionAssistance', 'locationMeasurementsRequired'],
])(
  'a client with %s that asks for nothing is assisted, and asked for its location',
  async ([technology, part, type], context) => {
    const client = await beginSession(server, { technology });
    await tellCapabilities(client, GNSS_CAPABILITIES);
    time.pass(1);
    const [assistance, request] = await client.nextLpp();
    expect(gnssIn(assistance).systems).toEqual({
      gps: { 'gnss-ID': gnssId('gps'), [part]: expect.anything() },
      galileo: { 'gnss-ID': gnssId('galileo'), [part]: expect.anything() },
    });
    expect([assistance.endTransaction, request.endTransaction]).toEqual([true, false]);
    expect(assistance.transactionID).not.toEqual(request.transactionID);
    expect(request.content.commonIEsRequestLocationInformation.locationInformationType).toBe(type);

    await client.sendLpp(assistanceRequest(ALL_EPHEMERIDES));
    expect(kindsOf(await client.nextLpp())).toEqual(['provideAssistanceData']);
    time.pass(10);
    expect(await endOf(client)).toEqual({ statusCode: 'unspecified' });
    expect(dissectLpp(context, client.received)).toEqual(
      [0, 1, 1, 2, 1, 0].map((count) => [count, '']),
    );
  },
);

test('ECID gives the place of the measured cell, or else that of the session', async (context) => {
  const { hex } = needCorpus(context, 'lpp')
    .json('vectors.json')
    .find(({ name }) => name === 'provide-location-ecid');
  const own = await ownServer({ slpPort: 0 });
  const latitudes = [];
  for (const cellId of [0x1a2d001, 5]) {
    await own.patch('v1/slp', {
      cells: [{ mcc: 244, mnc: 5, cellId, latitude: 10, longitude: 0 }],
    });
    const suplpos = carrying(lpp('provideCapabilities', ECID_CAPABILITIES));
    const client = await beginSession(own, { technology: 'ecid', suplpos });
    expect((await client.nextLpp())[0].content).toHaveProperty('ecid-RequestLocationInformation');
    await client.sendLpp(hex);
    latitudes.push(latitudeOf(await endOf(client)));
  }
  expect(latitudes).toEqual([10, 60]);
});

test('a client that offers both protocols gets the one that it first uses, or else RRLP', async () => {
  const both = { technology: 'agpsSETBased', protocols: ['rrlp', 'lpp'] };
  const request = assistanceRequest(ALL_EPHEMERIDES);
  const early = await beginSession(server, { ...both, suplpos: carrying(request) });
  expect(kindsOf(await early.nextLpp())).toEqual(['provideAssistanceData']);
  await early.reply({ msSUPLPOS: { posPayLoad: { rrlpPayload: '26' } } });
  expect(await endOf(early)).toEqual({ statusCode: 'posProtocolMismatch' });

  const late = await beginSession(server, both);
  expect(rrlpIn(await late.next())).toHaveProperty('msrPositionReq');
  await late.sendLpp(request);
  expect(kindsOf(await late.nextLpp())).toEqual(['provideAssistanceData']);

  const onlyRrlp = await beginSession(server, { ...both, protocols: ['rrlp'] });
  await onlyRrlp.next();
  await onlyRrlp.sendLpp(request);
  expect(await endOf(onlyRrlp)).toEqual({ statusCode: 'posProtocolMismatch' });
});

describe('a message', () => {
  const transactionID = ownTransaction(3);
  async function answerTo(...payloads) {
    const client = await beginSession(server, { technology: 'agpsSETBased' });
    await client.next();
    await client.sendLpp(...payloads);
    await client.next();
    return client;
  }

  test('that is undecodable or out of turn gets an error, and the session goes on', async (context) => {
    const cutShort = assistanceRequest(ALL_EPHEMERIDES).slice(0, 20);
    const client = await answerTo(
      'ff',
      cutShort,
      lpp('provideAssistanceData', {}, { transactionID }),
    );
    expect(
      lppIn(client.last).map((each) => [
        each.transactionID,
        each.content.commonIEsError.errorCause,
      ]),
    ).toEqual([
      [undefined, 'lppMessageHeaderError'],
      [ownTransaction(7), 'lppMessageBodyError'],
      [transactionID, 'undefined'],
    ]);
    await client.sendLpp(assistanceRequest(ALL_EPHEMERIDES));
    expect(kindsOf(await client.nextLpp())).toEqual(['provideAssistanceData']);
    expect(dissectLpp(context, client.received)).toEqual([0, 1, 3, 1].map((count) => [count, '']));
  });

  test.each([
    ['an abort', lpp('abort', { commonIEsAbort: { abortCause: 'targetDeviceAbort' } })],
    ['an error', lpp('error', { commonIEsError: { errorCause: 'undefined' } })],
    [
      'an abort that is cut short',
      lpp('abort', { commonIEsAbort: { abortCause: 'undefined' } }).slice(0, 4),
    ],
  ])('that is %s ends the session, and gets no error', async (_name, payload) => {
    expect((await answerTo(payload)).last.message).toEqual({
      msSUPLEND: { statusCode: 'posMethodFailure' },
    });
  });

  test('that asks for an acknowledgement gets it in its reply, or before END', async () => {
    const envelope = { sequenceNumber: 200, acknowledgement: { ackRequested: true } };
    const acknowledgement = { ackRequested: false, ackIndicator: 200 };
    const client = await answerTo(assistanceRequest(ALL_EPHEMERIDES, ['gps'], envelope));
    expect(lppIn(client.last)).toMatchObject([{ kind: 'provideAssistanceData', acknowledgement }]);
    await client.sendLpp(lpp('provideLocationInformation', {}, envelope));
    expect(await client.nextLpp()).toEqual([{ endTransaction: false, acknowledgement }]);
    expect(await endOf(client)).toEqual({});
  });

  test('that names satellites gets only those, and one for OTDOA gets its error', async () => {
    const some = { 'gnss-NavigationModelReq': { reqNavList: { svReqList: '8800000000000001' } } };
    const otdoa = lpp('requestAssistanceData', {
      'otdoa-RequestAssistanceData': { physCellId: 1 },
    });
    const [first, second] = lppIn((await answerTo(assistanceRequest(some, ['gps']), otdoa)).last);
    const satellites = gnssIn(first).systems.gps['gnss-NavigationModel']['gnss-SatelliteList'];
    expect(satellites.map(({ svID }) => svID['satellite-id'])).toEqual([0, 4]);
    expect(second.content).toEqual({
      'otdoa-ProvideAssistanceData': {
        'otdoa-Error': {
          locationServerErrorCauses: { cause: 'assistanceDataNotSupportedByServer' },
        },
      },
    });
  });

  test('with three large requests is answered in PDUs of at most 16,384 octets', async () => {
    const request = assistanceRequest(
      { ...ALL_EPHEMERIDES, 'gnss-AlmanacReq': {} },
      Array(5).fill(['gps', 'glonass', 'galileo']).flat(),
    );
    const client = await answerTo(request, request, request);
    const pdus = [client.last, await client.next()];
    expect(pdus.map((pdu) => [lppIn(pdu).length, pdu.length <= 16_384])).toEqual([
      [2, true],
      [1, true],
    ]);
  });

  test('of any kind, damaged or not, never makes the server drop the line', async (context) => {
    const vectors = needCorpus(context, 'lpp').json('vectors.json');
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 3 });
    const property = fc.asyncProperty(
      fc.constantFrom(...vectors),
      damage,
      async ({ hex }, changes) => {
        const bytes = Buffer.from(hex, 'hex');
        for (const [position, byte] of changes) {
          bytes[position % bytes.length] = byte;
        }
        const suplpos = carrying(bytes.toString('hex'));
        const client = await beginSession(server, { technology: 'agpsSETassisted', suplpos });
        expect(Object.keys((await client.next()).message)[0]).toMatch(/^msSUPL(POS|END)$/);
        client.socket.destroy();
      },
    );
    await fc.assert(property, {
      seed: 16,
      numRuns: 300,
      examples: vectors.map((vector) => [vector, []]),
    });
  });
});

test("the listener's time can be pinned and freed", async () => {
  const own = await ownServer({ slpPort: 0 }, new SteppedClock());
  const stampOf = async () =>
    (await endOf(await beginSession(own, { protocols: [] }))).position.timestamp;
  expect([(await own.get('v1/slp')).time, await stampOf()]).toEqual([null, '300101000000Z']);
  expect(await own.patch('v1/slp', { time: '2023-03-12T14:00:00+02:00' })).toMatchObject({
    time: '2023-03-12T12:00:00Z',
  });
  await own.patch('v1/slp', { address: 'slp.test' });
  expect(await stampOf()).toBe('230312120000Z');
  await own.patch('v1/slp', { time: null });
  expect(await stampOf()).toBe('300101000000Z');
});
