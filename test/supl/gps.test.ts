import { describe, expect, test } from 'vitest';
import { START } from '../support/client.js';
import { sharedServer } from '../support/server.js';
import { ladder, messagesOf, SESSION, withSession } from '../support/supl.js';

const server = sharedServer();
const RUN = `${SESSION}/run`;
const HERE = { latitude: expect.closeTo(60.1699, 4), longitude: expect.closeTo(24.9384, 4) };

async function withReceiver(service) {
  const phone = await withSession(server, service);
  await phone.world({ gps: { receiver: true } });
  return phone;
}

async function rrlpOf(phone) {
  return (await phone.all(`${SESSION}/trace`)).flatMap(({ rrlp }) => rrlp ?? []);
}
const summaryOf = ({ referenceNumber, component }) =>
  `${referenceNumber} ${Object.keys(component)}`;

describe.each(['1.0', '2.0'])('in ULP %s', (service) => {
  test('a SET-based session gets assistance, and the phone works out its own fix', async () => {
    const phone = await withReceiver(service);
    await phone.refuses('KErrNotFound', 'GET', 'supl/assistance');
    expect(await phone.post(RUN, { requestId: 7 })).toMatchObject({ result: 'KErrNone' });

    const rrlp = await rrlpOf(phone);
    expect(rrlp.map(summaryOf)).toEqual([
      '1 assistanceData',
      '1 assistanceDataAck',
      '2 msrPositionReq',
      '2 msrPositionRsp',
    ]);
    expect(rrlp[3].component.msrPositionRsp.locationInfo.posEstimate).toMatch(/^90.{26}$/);
    const messages = await messagesOf(phone);
    expect(messages[2].message.msSUPLPOSINIT.requestedAssistData).toMatchObject({
      navigationModelRequested: true,
    });
    expect(messages.at(-1).message).toEqual({ msSUPLEND: {} });
    const position = await phone.get(`${SESSION}/position`);
    expect(position).toMatchObject({ ...HERE, time: START, altitude: 20 });
    expect(position.horizontalAccuracy).toBeLessThan(20);

    const { requestId, referenceLocation, data } = await phone.get('supl/assistance');
    expect([requestId, referenceLocation]).toMatchObject([7, HERE]);
    expect(data).toEqual(rrlp[0].component.assistanceData['gps-AssistData'].controlHeader);
    expect(rrlp[0].component.assistanceData.moreAssDataToBeSent).toBe('noMoreMessages');
    expect(data.navigationModel.navModelList.length).toBeLessThanOrEqual(16);
    // Monday 09:00:18 of GPS week 2452.
    expect(data.referenceTime.gpsTime).toEqual({ gpsWeek: 404, gpsTOW23b: 118_818 / 0.08 });
    expect(Math.max(...messages.map(({ length }) => length))).toBeLessThan(8192);
    expect(await phone.heard('channels=supl')).toEqual([
      { event: 'requestCompleted', sessionId: 1, result: 'KErrNone' },
    ]);
  });

  test('a SET-assisted session sends measurements, and gets the true position', async () => {
    const phone = await withReceiver(service);
    await phone.post(RUN, { caps: ['setAssistedGps'] });

    expect(await ladder(phone)).toEqual([
      '→START',
      '←RESPONSE',
      '→POSINIT',
      '←POS',
      '→POS',
      '←END',
    ]);
    const [request, response] = (await rrlpOf(phone)).map(({ component }) => component);
    expect(request.msrPositionReq.positionInstruct.methodType).toHaveProperty('msAssisted');
    expect(request.msrPositionReq['gps-AssistData'].controlHeader).toHaveProperty('acquisAssist');
    expect(response.msrPositionRsp).toHaveProperty('gps-MeasureInfo');
    expect(await phone.get(`${SESSION}/position`)).toMatchObject(HERE);
  });
});

test.each([
  [0, { agpsSETassisted: false, agpsSETBased: true, autonomousGPS: true }, 'agpsSETBasedPreferred'],
  [0x01, { agpsSETassisted: true, agpsSETBased: false, ecid: false }, 'agpsSETassistedPreferred'],
  [0xff, { agpsSETassisted: true, ecid: true, aflt: true, eotd: true }, 'agpsSETBasedPreferred'],
  [0, { aflt: false, eotd: false, otdoa: false }, 'agpsSETBasedPreferred'],
  [0x90, { agpsSETassisted: false, agpsSETBased: false, ecid: true }, 'noPreference'],
])('caps %i are offered as asked', async (caps, posTechnology, prefMethod) => {
  const phone = await withReceiver();
  await phone.post(RUN, { caps });
  const [start] = await messagesOf(phone);
  expect(start.message.msSUPLSTART.sETCapabilities).toMatchObject({
    posTechnology,
    prefMethod,
    posProtocol: { rrlp: prefMethod !== 'noPreference' },
  });
});

test('autonomous GPS gives a GPS fix without assistance, or a cell fix without a receiver', async () => {
  const phone = await withReceiver();
  await phone.post(RUN, { caps: ['autonomousGps'] });
  expect((await messagesOf(phone))[1].message.msSUPLRESPONSE.posMethod).toBe('autonomousGPS');
  expect((await rrlpOf(phone)).map(summaryOf)).toEqual(['2 msrPositionReq', '2 msrPositionRsp']);
  const position = await phone.get(`${SESSION}/position`);
  expect(position).toMatchObject(HERE);
  expect(position.horizontalAccuracy).toBeLessThan(20);

  await phone.world({ gps: { receiver: false } });
  await phone.post(RUN, { caps: ['autonomousGps'] });
  expect(await phone.get(`${SESSION}/position`)).toMatchObject({ horizontalAccuracy: 487 });
});

test.each(['aflt', 'eotd', 'otdoa'])('%s is offered, and answered with a cell fix', async (cap) => {
  const phone = await withSession(server);
  expect(await phone.post(RUN, { caps: [cap] })).toMatchObject({ result: 'KErrNone' });
  const [start, response] = (await messagesOf(phone)).map(({ message }) => message);
  const offered = Object.entries(start.msSUPLSTART.sETCapabilities.posTechnology);
  expect(offered.filter(([, isOffered]) => isOffered)).toEqual([[cap, true]]);
  expect(response.msSUPLRESPONSE.posMethod).toBe('eCID');
});

test.each([
  ['setBasedGps', 520, 5],
  ['setAssistedGps', -480, -5],
  ['autonomousGps', 20, undefined],
])('a %s fix on the way to %i m has the vertical speed %s', async (cap, altitude, climb) => {
  const phone = await withReceiver();
  await phone.put('world/route', {
    type: 'Feature',
    properties: { coordTimes: [START, '2027-01-04T09:01:40Z'] },
    geometry: {
      type: 'LineString',
      coordinates: [
        [24.94, 60.17, 20],
        [24.94, 60.18, altitude],
      ],
    },
  });
  await phone.advance(10);
  await phone.post(RUN, { caps: [cap] });

  const fix = await phone.get(`${SESSION}/position`);
  expect(fix.horizontalSpeed).toBeCloseTo(11.1, 0);
  expect([fix.verticalSpeed, fix.verticalSpeedError]).toEqual([climb, climb && 1 / 3.6]);
});

test('a trigger offers SET-assisted GPS too by default', async () => {
  const phone = await withReceiver();
  await phone.post(`${SESSION}/trigger`, { numberOfFixes: 1, interval: 1 });
  const [start] = await messagesOf(phone);
  const { posTechnology } = start.message.msSUPLTRIGGEREDSTART.sETCapabilities;
  expect(posTechnology).toMatchObject({ agpsSETassisted: true, agpsSETBased: true });
});

test('without satellites the phone says so, and has no fix', async () => {
  const phone = await withReceiver();
  await phone.world({ gps: { seesSatellites: false } });
  expect(await phone.post(RUN)).toMatchObject({
    result: 'KErrCompletion',
    statusCode: 'posMethodFailure',
  });
  expect((await rrlpOf(phone)).at(-1).component.msrPositionRsp).toEqual({
    locationError: { locErrorReason: 'notEnoughSats' },
  });
  await phone.refuses('KErrNotFound', 'GET', `${SESSION}/position`);
});

test('two phones with one seed exchange the same bytes', async () => {
  const phones = [await withReceiver(), await withReceiver()];
  const traces = [];
  for (const phone of phones) {
    await phone.post(RUN);
    await phone.post(RUN, { caps: ['setAssistedGps'] });
    traces.push(await phone.all(`${SESSION}/trace`));
  }
  expect(traces[0]).toHaveLength(14);
  expect(traces[1]).toEqual(traces[0]);
});

describe('the last fix', () => {
  async function sendsFor(qop, change) {
    const phone = await withSession(server);
    await phone.post(RUN);
    await phone.advance(60);
    await change?.(phone);
    expect(await phone.post(RUN, { qop })).toMatchObject({ result: 'KErrNone' });
    const { time } = await phone.get(`${SESSION}/position`);
    const hasSent = (await ladder(phone)).length > 4;
    expect(time === START).toBe(!hasSent);
    return hasSent;
  }

  test('is given again without traffic while it is young enough', async () => {
    expect(await sendsFor({ maxLocationAge: 60 })).toBe(false);
    expect(await sendsFor({ maxLocationAge: 59 })).toBe(true);
    expect(await sendsFor({ maxLocationAge: 0 })).toBe(true);
  });

  test('is not given if it is too coarse, or from another cell', async () => {
    expect(await sendsFor({ maxLocationAge: 60, horizontalAccuracy: 100 })).toBe(true);
    const move = (phone) => phone.world({ cellular: { cellId: 2 } });
    expect(await sendsFor({ maxLocationAge: 60 }, move)).toBe(true);
  });
});

describe('taking the fixes of a trigger', () => {
  const NEXT = `${SESSION}/next-fix`;

  test('gives the oldest, waits for the next, and ends after the last', async () => {
    const phone = await withSession(server);
    await phone.refuses('KErrNotFound', 'POST', NEXT);
    await phone.post(`${SESSION}/trigger`, { numberOfFixes: 2, interval: 60 });
    expect(await phone.post(NEXT)).toMatchObject({ state: 'done', position: { time: START } });
    expect(await phone.post(NEXT)).toEqual({ state: 'running' });

    const waiting = phone.post(`${NEXT}?wait=60`);
    await phone.advance(60);
    expect((await waiting).position.time).toBe('2027-01-04T09:01:00Z');
    await phone.refuses('KErrNotFound', 'POST', NEXT);
  });

  test('holds one request at a time, and can be polled again after it', async () => {
    const phone = await withSession(server);
    await phone.post(`${SESSION}/trigger`, { numberOfFixes: 2, interval: 60, start: 60 });
    const both = [1, 2].map(() => phone.send('POST', `${NEXT}?wait=60`));
    expect((await Promise.race(both)).body.code).toBe('ESuplDuplicateRequest');
    await phone.refuses('ESuplDuplicateRequest', 'POST', NEXT);

    await phone.advance(60);
    expect((await Promise.all(both)).map(({ status }) => status).sort()).toEqual([200, 409]);
    for (const query of ['?wait=0.01', '?wait=0.01', '']) {
      expect(await phone.post(NEXT + query)).toEqual({ state: 'running' });
    }
  });

  test('keeps the latest 100, and needs Location', async () => {
    const phone = await withSession(server);
    await phone.post(`${SESSION}/trigger`, { numberOfFixes: 105, interval: 1 });
    await phone.advance(200);
    expect((await phone.post(NEXT)).position.time).toBe('2027-01-04T09:00:05Z');
    await (await phone.app('CommDD')).refuses('KErrPermissionDenied', 'POST', NEXT);
  });
});
