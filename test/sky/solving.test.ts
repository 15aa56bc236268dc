import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodePosition } from '../../src/domain/supl/positions.js';
import { encodeRrlp } from '../../src/formats/supl/ulp.js';
import { START } from '../support/client.js';
import { beginSession, carrying, gnssId, lpp, rrlpIn } from '../support/lpp.js';
import { needCorpus } from '../support/outside.js';
import { ownServer, sharedServer } from '../support/server.js';
import { EDGE_TIMES, LIGHT, metresBetween, places, skyOf, times } from '../support/sky.js';
import { SESSION, withSession } from '../support/supl.js';

const server = sharedServer({ slpPort: 0 });
const RUN = `${SESSION}/run`;
const HELSINKI = { latitude: 60.1699, longitude: 24.9384, altitude: 20 };
/** A cell that no other phone of this file is in. */
const CELL = { mcc: 1, mnc: 1, cellId: 9 };

async function withReceiver(world = {}, now = START) {
  const phone = await withSession(server, '2.0', { clock: { mode: 'manual', now } });
  await phone.world({ ...world, gps: { receiver: true, ...world.gps } });
  return phone;
}

describe.each(['rrlp', 'lpp'])('in %s', (protocol) => {
  const assisted = { protocol, caps: ['setAssistedGps'] };

  test('the server finds the true position and velocity, from a cell 50 km away', async () => {
    const motions = fc.record({ speed: fc.integer({ min: 5, max: 250 }), heading: fc.nat(359) });
    const property = fc.asyncProperty(times, places, motions, async (now, place, motion) => {
      const latitude = place.latitude + (place.latitude > 0 ? -0.45 : 0.45);
      await server.patch('v1/slp', { cells: [{ ...CELL, latitude, longitude: place.longitude }] });
      const phone = await withReceiver({ position: { ...place, ...motion }, cellular: CELL }, now);
      expect(await phone.post(RUN, assisted)).toMatchObject({ result: 'KErrNone' });

      const fix = await phone.get(`${SESSION}/position`);
      expect(metresBetween(fix, place)).toBeLessThan(5);
      expect(Math.abs(fix.horizontalSpeed - motion.speed)).toBeLessThan(0.3);
      // At a pole, north is wherever the longitude says.
      if (Math.abs(place.latitude) < 89) {
        expect(Math.abs(((fix.heading - motion.heading + 540) % 360) - 180)).toBeLessThanOrEqual(1);
      }
    });
    const corner = [
      { latitude: 90, longitude: -180, altitude: 0 },
      { speed: 5, heading: 0 },
    ];
    const examples = EDGE_TIMES.map((time) => [time, ...corner]);
    await fc.assert(property, { seed: 16, numRuns: 40, examples, endOnFailure: true });
  });

  test("from a cell that is too far away, it gives only that cell's place", async () => {
    const far = { latitude: 65, longitude: 25.5 };
    await server.patch('v1/slp', { cells: [{ ...CELL, ...far, accuracy: 3000 }] });
    const phone = await withReceiver({ cellular: CELL });
    await phone.post(RUN, assisted);
    const fix = await phone.get(`${SESSION}/position`);
    expect(metresBetween(fix, far)).toBeLessThan(5);
    expect(fix.horizontalAccuracy).toBeGreaterThan(2500);
  });

  test.each(['setAssistedGps', 'setBasedGps'])(
    'a mask worsens the accuracy of %s, until too few are left',
    async (cap) => {
      const phone = await withReceiver();
      const accuracies = [];
      for (const elevationMask of [0, 35]) {
        await phone.world({ gps: { elevationMask } });
        await phone.post(RUN, { protocol, caps: [cap] });
        accuracies.push(await phone.get(`${SESSION}/position`));
      }
      const [open, street] = accuracies;
      expect(street.horizontalAccuracy).toBeGreaterThan(open.horizontalAccuracy);
      expect(street.verticalAccuracy).toBeGreaterThan(open.verticalAccuracy);
      expect(metresBetween(street, HELSINKI)).toBeLessThan(5);

      await phone.world({ gps: { elevationMask: 80 } });
      await phone.skipEvents();
      expect(await phone.post(RUN, { protocol, caps: [cap] })).toMatchObject({
        statusCode: 'posMethodFailure',
      });
      expect(JSON.stringify(await phone.all(`${SESSION}/trace`))).toContain(
        protocol === 'lpp' ? 'thereWereNotEnoughSatellitesReceived' : 'notEnoughSats',
      );
      expect(await phone.heard('channels=supl')).toEqual([
        { event: 'requestCompleted', sessionId: 1, result: 'KErrCompletion' },
      ]);
    },
  );
});

test('the mask holds for the tracker too, and has its bounds', async () => {
  const phone = await server.phone();
  await phone.refuses('KErrArgument', 'PATCH', 'world', { gps: { elevationMask: 91 } });
  await phone.put('tracker', { interval: 1 });
  for (const elevationMask of [35, 80, 5]) {
    await phone.world({ gps: { elevationMask } });
    await phone.advance(1);
  }
  const [street, open, ...more] = (await phone.heard('channels=tracker')).map(
    ({ position }) => position,
  );
  expect([street.time, open.time, more]).toEqual([
    '2027-01-04T09:00:01Z',
    '2027-01-04T09:00:03Z',
    [],
  ]);
  expect(street.horizontalAccuracy).toBeGreaterThan(open.horizontalAccuracy);
});

describe("an outside client's measurements", () => {
  const TAMPERE = { latitude: 61.4978, longitude: 23.761, altitude: 120 };
  const NEAR = { latitude: 61.2, longitude: 23.3 };
  /** 09:00:18 in GPS time, and the receiver's clock is off by 0.237 ms. */
  const OF_DAY = 32_418_000;
  const travelOf = ({ pseudorange }) => (pseudorange / LIGHT) * 1000 + 0.237;

  async function gpsSeenAt(place) {
    return (await skyOf(server, START, place)).filter(
      ({ id, elevation }) => id[0] === 'G' && elevation > 10,
    );
  }

  async function outcomeOf(client) {
    const { position, statusCode } = (await client.next()).message.msSUPLEND;
    return statusCode ?? decodePosition(position, Date.parse(START));
  }

  async function sendByRrlp(satellites) {
    // The server's time need only be near to that of the measurements.
    await server.patch('v1/slp', { time: '2027-01-04T08:59:53Z', defaultPosition: NEAR });
    const client = await beginSession(server, {
      technology: 'agpsSETassisted',
      protocols: ['rrlp'],
    });
    expect(rrlpIn(await client.next())).toHaveProperty('msrPositionReq');
    const list = satellites.map((item) => {
      const chips = (travelOf(item) % 1) * 1023;
      return {
        satelliteID: Number(item.id.slice(1)) - 1,
        wholeChips: Math.floor(chips),
        fracChips: Math.round((chips % 1) * 1024),
        doppler: Math.round(-item.rangeRate / 0.190_293_673 / 0.2),
        ...{ cNo: 40, mpathIndic: 'low', pseuRangeRMSErr: 10 },
      };
    });
    const report = { gpsMsrSetList: [{ gpsTOW: OF_DAY % 14_400_000, 'gps-msrList': list }] };
    const component = { msrPositionRsp: { 'gps-MeasureInfo': report } };
    const rrlpPayload = encodeRrlp({ referenceNumber: 2, component }).toString('hex');
    await client.reply({ msSUPLPOS: { posPayLoad: { rrlpPayload } } });
    return outcomeOf(client);
  }

  test('are solved in RRLP, if there are four satellites', async () => {
    const satellites = await gpsSeenAt(TAMPERE);
    const fix = await sendByRrlp(satellites);
    expect(metresBetween(fix, TAMPERE)).toBeLessThan(5);
    expect(fix).toMatchObject({ time: START, horizontalSpeed: 0 });

    expect(metresBetween(await sendByRrlp(satellites.slice(0, 4)), TAMPERE)).toBeLessThan(5);
    expect(await sendByRrlp(satellites.slice(0, 3))).toBe('posMethodFailure');
    expect(await sendByRrlp([...satellites.slice(0, 3), satellites[0]])).toBe('posMethodFailure');
  });

  test("are solved from afar if they have whole milliseconds, and in GLONASS's time too", async () => {
    await server.patch('v1/slp', {
      time: START,
      defaultPosition: { latitude: 52.5, longitude: 13.4 },
    });
    const list = (await gpsSeenAt(TAMPERE)).map((item) => ({
      svID: { 'satellite-id': Number(item.id.slice(1)) - 1 },
      codePhase: Math.floor((travelOf(item) % 1) * 2 ** 21),
      integerCodePhase: Math.floor(travelOf(item)) % 20,
      ...{ cNo: 40, mpathDet: 'low', codePhaseRMSError: 10 },
    }));
    const signal = {
      'gnss-SignalID': { 'gnss-SignalID': 0 },
      'gnss-CodePhaseAmbiguity': 20,
      'gnss-SatMeasList': list,
    };
    const report = {
      measurementReferenceTime: { 'gnss-TOD-msec': 0, 'gnss-TimeID': gnssId('glonass') },
      'gnss-MeasurementList': [{ 'gnss-ID': gnssId('gps'), 'gnss-SgnMeasList': [signal] }],
    };
    const content = {
      'a-gnss-ProvideLocationInformation': { 'gnss-SignalMeasurementInformation': report },
    };
    const suplpos = carrying(lpp('provideLocationInformation', content));
    const fix = await outcomeOf(
      await beginSession(server, { technology: 'agpsSETassisted', suplpos }),
    );
    expect(metresBetween(fix, TAMPERE)).toBeLessThan(5);
    expect(fix.horizontalSpeed).toBeUndefined();
  });

  test('of a real sky, made by another program, are solved in LPP', async (context) => {
    const vectors = needCorpus(context, 'lpp').json('vectors.json');
    const hexOf = (name) => vectors.find((vector) => vector.name === name).hex;
    const own = await ownServer({ slpPort: 0 });
    await own.put(
      'v1/sky/ephemerides',
      needCorpus(context, 'rinex').bytes('v400-mixed-2023-03-12.rnx'),
    );
    await own.patch('v1/slp', {
      time: '2023-03-12T12:09:42Z',
      defaultPosition: { latitude: 60.4, longitude: 24.5 },
    });

    const suplpos = carrying(hexOf('provide-capabilities'));
    const client = await beginSession(own, { technology: 'agpsSETassisted', suplpos });
    const kinds = (await client.nextLpp()).map(({ kind }) => kind);
    expect(kinds).toEqual(['provideAssistanceData', 'requestLocationInformation']);
    await client.sendLpp(hexOf('provide-location-real-measurements'));
    const fix = await outcomeOf(client);
    expect(metresBetween(fix, { latitude: 60.17, longitude: 24.94, altitude: 30 })).toBeLessThan(3);
    expect(fix.horizontalSpeed).toBe(0);
  });
});
