import { describe, expect, test } from 'vitest';
import { START } from '../support/client.js';
import { carrying, gnssId, lpp, lppIn, unwrapped } from '../support/lpp.js';
import { ownServer, SteppedClock, sharedServer } from '../support/server.js';
import { metresBetween } from '../support/sky.js';
import { messagesOf, SESSION, useServer, withSession } from '../support/supl.js';
import { dissect, dissectLpp } from '../support/tshark.js';
import { scriptedSlp } from '../support/ulp-peer.js';

const server = sharedServer();
const RUN = `${SESSION}/run`;
const HELSINKI = { latitude: 60.1699, longitude: 24.9384, altitude: 20 };
const LTE = { mode: 'lte', mcc: 244, mnc: 5, lac: 0x1234, cellId: 0x1a2d001, signalStrength: 86 };

async function withReceiver(on = server) {
  const phone = await withSession(on);
  await phone.world({ gps: { receiver: true }, cellular: LTE });
  await phone.skipEvents();
  return phone;
}

/** Each PDU, with the kinds of the LPP messages in it. */
async function flowOf(phone) {
  return (await phone.all(`${SESSION}/trace`)).map(({ message, lpp: messages = [] }) =>
    [
      Object.keys(message.message)[0].slice(6),
      ...messages.map((each) => unwrapped(each).kind),
    ].join(' '),
  );
}

const ASKED = 'requestLocationInformation';

test.for([
  ['setBasedGps', 'provideCapabilities requestAssistanceData', `provideAssistanceData ${ASKED}`],
  ['setAssistedGps', 'provideCapabilities', `provideAssistanceData ${ASKED}`],
  ['autonomousGps', 'provideCapabilities', ASKED],
  ['enhancedCell', 'provideCapabilities', ASKED],
])('a run with %s gives a fix, and Wireshark reads it', async ([cap, opening, reply], context) => {
  const phone = await withReceiver();
  expect(await phone.post(RUN, { protocol: 'lpp', caps: [cap] })).toMatchObject({
    result: 'KErrNone',
  });
  const flow = [
    'START',
    'RESPONSE',
    `POSINIT ${opening}`,
    `POS ${reply}`,
    'POS provideLocationInformation',
    'END',
  ];
  expect(await flowOf(phone)).toEqual(flow);
  expect(
    (await messagesOf(phone))[0].message.msSUPLSTART.sETCapabilities.posProtocol,
  ).toMatchObject({
    rrlp: false,
    'ver2-PosProtocol-extension': { lpp: true },
  });

  const fix = await phone.get(`${SESSION}/position`);
  expect(metresBetween(fix, HELSINKI)).toBeLessThan(5);
  expect([fix.time, fix.horizontalAccuracy < 10]).toEqual([START, cap !== 'enhancedCell']);
  expect(await phone.heard('channels=supl')).toEqual([
    { event: 'requestCompleted', sessionId: 1, result: 'KErrNone' },
  ]);

  const { bytes } = await phone.send('GET', `${SESSION}/trace.pcap`);
  const rows = dissect(context, bytes, ['frame.protocols']);
  expect(rows.map(([protocols, complaint]) => [protocols.split(':lpp').length, complaint])).toEqual(
    flow.map((pdu) => [pdu.split(' ').length, '']),
  );
});

test('the assistance that came is kept, in a snapshot too', async () => {
  const phone = await withReceiver();
  await phone.post(RUN, { protocol: 'lpp', requestId: 3 });
  const assistance = await phone.get('supl/assistance');
  const sent = unwrapped((await phone.all(`${SESSION}/trace`))[3].lpp[0]).content;
  expect(assistance).toMatchObject({ requestId: 3, protocol: 'lpp' });
  expect(assistance.data).toEqual(sent['a-gnss-ProvideAssistanceData']);
  expect(metresBetween(assistance.referenceLocation, HELSINKI)).toBeLessThan(5);

  await phone.patch('world/slp', { delay: 1 });
  await phone.post(RUN, { protocol: 'lpp', caps: ['setAssistedGps'] });
  await phone.advance(1);
  const copy = await server.phone({ snapshot: await phone.get('snapshot') });
  await copy.advance(2);
  expect(metresBetween(await copy.get(`${SESSION}/position`), HELSINKI)).toBeLessThan(5);
});

test('a trigger goes on past a fix without satellites', async () => {
  const phone = await withReceiver();
  const trigger = { protocol: 'lpp', caps: ['setAssistedGps'], numberOfFixes: 3, interval: 60 };
  await phone.post(`${SESSION}/trigger`, trigger);
  for (const seesSatellites of [false, true]) {
    await phone.world({ gps: { seesSatellites } });
    await phone.advance(60);
  }
  const events = await phone.heard('channels=supl');
  expect(events.map(({ event }) => event)).toEqual([
    'requestCompleted',
    'triggerFired',
    'triggerMissed',
    'triggerFired',
    'triggerEnded',
  ]);
  expect(metresBetween(events[3].position, HELSINKI)).toBeLessThan(5);
  expect((await flowOf(phone)).filter((pdu) => pdu.includes(ASKED))).toHaveLength(3);
});

test('without a receiver or an LTE cell, the fix is that of the cell', async () => {
  const phone = await withSession(server);
  expect(await phone.post(RUN, { protocol: 'lpp' })).toMatchObject({ result: 'KErrNone' });
  expect(await flowOf(phone)).toEqual(['START', 'RESPONSE', 'POSINIT provideCapabilities', 'END']);
});

test('service 1.0 has no LPP', async () => {
  const phone = await withSession(server, '1.0');
  await phone.refuses('KErrNotSupported', 'POST', RUN, { protocol: 'lpp' });
  expect(await phone.post(RUN, { protocol: 'rrlp' })).toMatchObject({ result: 'KErrNone' });
});

test.each(['lte', 'nr'])(
  'on %s, 2.0 reports an LTE cell and 1.0 a WCDMA one, and the table finds both',
  async (mode) => {
    const cell = { mcc: 310, mnc: 26, cellId: 0x1a2d001 };
    await server.patch('v1/slp', { cells: [{ ...cell, latitude: 10, longitude: 0 }] });
    const cells = [];
    for (const service of ['2.0', '1.0']) {
      const phone = await withSession(server, service);
      await phone.world({ cellular: { ...LTE, ...cell, mode } });
      await phone.post(RUN);
      cells.push((await messagesOf(phone))[0].message.msSUPLSTART.locationId.cellInfo);
      expect((await phone.get(`${SESSION}/position`)).latitude).toBeCloseTo(10, 3);
    }
    const lteCell = {
      cellGlobalIdEUTRA: {
        'plmn-Identity': { mcc: [3, 1, 0], mnc: [0, 2, 6] },
        cellIdentity: '1a2d0010',
      },
      physCellId: 0x1a2d001 % 504,
      trackingAreaCode: '1234',
      rsrpResult: 55,
    };
    expect(cells).toEqual([
      { 'ver2-CellInfo-extension': { lteCell } },
      { wcdmaCell: { refMCC: 310, refMNC: 26, refUC: 0x1a2d001 } },
    ]);
  },
);

describe('against another server', () => {
  const transactionID = { initiator: 'locationServer', transactionNumber: 40 };
  const askFor = (locationInformationType, wishes = {}, hex = '10') => ({
    commonIEsRequestLocationInformation: { locationInformationType, ...wishes },
    'a-gnss-RequestLocationInformation': {
      'gnss-PositioningInstructions': {
        'gnss-Methods': { 'gnss-ids': { hex, bits: 6 } },
        ...{
          fineTimeAssistanceMeasReq: false,
          adrMeasReq: false,
          multiFreqMeasReq: false,
          assistanceAvailability: true,
        },
      },
    },
  });

  async function untilPosInit(on = server) {
    const [phone, slp] = [await withReceiver(on), await scriptedSlp()];
    await useServer(phone, slp.port);
    await phone.post(RUN, { protocol: 'lpp' });
    const peer = await slp.accept();
    await peer.next();
    await peer.reply({ msSUPLRESPONSE: { posMethod: 'ver2-agnssSETbased' } });
    await peer.next();
    const tell = (...payloads) => peer.reply({ msSUPLPOS: carrying(...payloads) });
    async function ask(kind, content) {
      await tell(lpp(kind, content, { transactionID }));
      const [answer] = lppIn(await peer.next());
      expect(answer).toMatchObject({ transactionID, endTransaction: true });
      return answer.content;
    }
    return { phone, peer, tell, ask };
  }

  test('the phone answers what it is asked, in a form that the server takes', async (context) => {
    const { phone, peer, tell, ask } = await untilPosInit();
    expect(
      Object.keys(await ask('requestCapabilities', { 'ecid-RequestCapabilities': {} })),
    ).toEqual(['ecid-ProvideCapabilities']);
    for (const name of ['gps', 'galileo']) {
      const data = { 'gnss-GenericAssistData': [{ 'gnss-ID': gnssId(name) }] };
      await tell(
        lpp('provideAssistanceData', { 'a-gnss-ProvideAssistanceData': data }),
        lpp('abort', {}),
      );
    }

    const unsupported = { locationError: { locationfailurecause: 'requestedMethodNotSupported' } };
    for (const request of [
      askFor('locationMeasurementsRequired'),
      askFor('locationEstimateRequired', {}, '04'),
    ]) {
      expect(await ask(ASKED, request)).toEqual({
        commonIEsProvideLocationInformation: unsupported,
      });
    }
    const cells = await ask(ASKED, {
      'ecid-RequestLocationInformation': { requestedMeasurements: { hex: 'c0', bits: 2 } },
      'otdoa-RequestLocationInformation': { assistanceAvailability: false },
    });
    expect(cells).toMatchObject({
      'ecid-ProvideLocationInformation': {
        'ecid-SignalMeasurementInformation': { primaryCellMeasuredResults: { 'rsrp-Result': 55 } },
        'ecid-Error': { targetDeviceErrorCauses: { rsrqMeasurementNotPossible: null } },
      },
      'otdoa-ProvideLocationInformation': { 'otdoa-Error': {} },
    });
    expect(await ask('requestAssistanceData', {})).toEqual({
      commonIEsError: { errorCause: 'undefined' },
    });

    await phone.world({ position: { speed: 10, heading: 90 } });
    const shapes = [
      'Point',
      'PointWithUncertaintyCircle',
      'PointWithUncertaintyEllipse',
      'PointWithAltitude',
      'PointWithAltitudeAndUncertaintyEllipsoid',
    ].map((name) => `ellipsoid${name}`);
    for (const shape of shapes) {
      const names = [...shapes, 'polygon', 'ellipsoidArc'];
      const wishes = {
        qos: { verticalCoordinateRequest: true, velocityRequest: true },
        locationCoordinateTypes: Object.fromEntries(names.map((name) => [name, name === shape])),
      };
      expect(await ask(ASKED, askFor('locationMeasurementsPreferred', wishes))).toMatchObject({
        commonIEsProvideLocationInformation: {
          locationEstimate: { [shape]: { degreesLatitude: 5_608_241 } },
          velocityEstimate: {
            horizontalWithVerticalVelocity: { bearing: 90, horizontalSpeed: 36 },
          },
        },
        'a-gnss-ProvideLocationInformation': {
          'gnss-LocationInformation': { 'agnss-List': { 'gnss-ids': { hex: '10', bits: 4 } } },
        },
      });
    }

    await peer.reply({ msSUPLEND: {} });
    expect(await phone.get(`${SESSION}?wait=30`)).toMatchObject({ result: 'KErrNone' });
    expect(metresBetween(await phone.get(`${SESSION}/position`), HELSINKI)).toBeLessThan(5);
    expect((await phone.get('supl/assistance')).data['gnss-GenericAssistData']).toHaveLength(2);
    expect(dissectLpp(context, peer.received)).toEqual(
      [0, 2, ...Array(10).fill(1)].map((count) => [count, '']),
    );
  });

  test('an undecodable message gets an error, and RRLP ends the session', async () => {
    const { phone, peer, tell } = await untilPosInit();
    await tell('ff');
    expect(lppIn(await peer.next())).toMatchObject([{ kind: 'error' }]);
    await peer.reply({ msSUPLPOS: { posPayLoad: { rrlpPayload: '26' } } });
    expect(await phone.get(`${SESSION}?wait=30`)).toMatchObject({
      statusCode: 'posProtocolMismatch',
    });
    expect((await phone.all(`${SESSION}/trace`))[3].error).toContain('transactionID');
  });

  test('silence after a message that needs no answer times out', async () => {
    const time = new SteppedClock();
    const { phone, tell } = await untilPosInit(await ownServer({}, time));
    await tell(lpp('provideAssistanceData', { 'a-gnss-ProvideAssistanceData': {} }));
    await expect.poll(async () => (await phone.send('GET', 'supl/assistance')).status).toBe(200);
    time.pass(10);
    expect(await phone.get(`${SESSION}?wait=30`)).toMatchObject({ result: 'KErrTimedOut' });
  });

  test('a trace of large messages comes in shorter pages', async () => {
    const { phone, peer, tell } = await untilPosInit();
    const epdu = [{ 'ePDU-Identifier': { 'ePDU-ID': 1 }, 'ePDU-Body': '00'.repeat(50_000) }];
    for (let count = 0; count < 7; count++) {
      await tell(lpp('provideAssistanceData', { 'epdu-Provide-Assistance-Data': epdu }));
    }
    await peer.reply({ msSUPLEND: {} });
    await phone.get(`${SESSION}?wait=30`);
    expect((await phone.get(`${SESSION}/trace`)).items).toHaveLength(8);
    expect(await phone.all(`${SESSION}/trace`)).toHaveLength(11);
  });
});
