// What an outside client is sent, held against the model by a receiver that shares no code with it.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  ACQUISITION,
  ALL_EPHEMERIDES,
  assistanceRequest,
  beginSession,
  carrying,
  gnssIn,
  LETTERS,
  rrlpIn,
  unwrapped,
} from '../support/lpp.js';
import { needCorpus } from '../support/outside.js';
import { ownServer, sharedServer } from '../support/server.js';
import {
  distance,
  EDGE_TIMES,
  gpsAlmanacPosition,
  idOf,
  LIGHT,
  lppAlmanacPositions,
  lppState,
  places,
  rrlpState,
  since,
  skyOf,
  times,
} from '../support/sky.js';
import { dissectLpp } from '../support/tshark.js';

const server = sharedServer({ slpPort: 0 });

const WAVELENGTH = 0.190_293_673;
const EVERYTHING = {
  ...ALL_EPHEMERIDES,
  ...ACQUISITION,
  'gnss-TimeModelsReq': [{ 'gnss-TO-IDsReq': 1, deltaTreq: true }],
  'gnss-RealTimeIntegrityReq': {},
  'gnss-AlmanacReq': {},
  'gnss-UTCModelReq': {},
  'gnss-AuxiliaryInformationReq': {},
};
const RRLP_PARTS = [
  'almanac',
  'utcModel',
  'ionosphericModel',
  'dgpsCorrections',
  'referenceLocation',
  'referenceTime',
  'acquisitionAssistance',
  'realTimeIntegrity',
  'navigationModel',
];

async function askByLpp(on, time, defaultPosition, parts = EVERYTHING) {
  await on.patch('v1/slp', { time, defaultPosition });
  const client = await beginSession(on, { suplpos: carrying(assistanceRequest(parts)) });
  const [reply] = await client.nextLpp();
  client.socket.destroy();
  return { ...gnssIn(reply), pdu: client.received.at(-1) };
}

async function askByRrlp(on, time, defaultPosition) {
  await on.patch('v1/slp', { time, defaultPosition });
  const requestedAssistData = Object.fromEntries(
    RRLP_PARTS.map((name) => [`${name}Requested`, true]),
  );
  const options = { technology: 'agpsSETBased', protocols: ['rrlp'], requestedAssistData };
  const client = await beginSession(on, options);
  const pdu = await client.next();
  client.socket.destroy();
  expect(pdu.length).toBeLessThan(8192);
  return rrlpIn(pdu).assistanceData['gps-AssistData'].controlHeader;
}

const byId = (sky) => Object.fromEntries(sky.map((item) => [item.id, item]));

function expectSame(state, item) {
  expect(distance(state.position, item.position), item.id).toBeLessThan(0.05);
  expect(Math.abs(state.clockBias - item.clockBias), item.id).toBeLessThan(1e-11);
}

/** They are all above the horizon, and none that is healthy and well above it is missing. */
function expectInView(ids, sky, letter) {
  const above = (mask) =>
    sky
      .filter(({ id, healthy, elevation }) => id[0] === letter && healthy && elevation > mask)
      .map(({ id }) => id);
  expect(above(0)).toEqual(expect.arrayContaining(ids));
  expect(ids).toEqual(expect.arrayContaining(above(2)));
}

/** A value that is rounded down, where the place is good to two metres. */
function expectFloor(code, unit, value, period = Infinity) {
  const rest = period === Infinity ? value - code * unit : since(code * unit, value, period);
  expect(rest / unit).toBeGreaterThan(-0.02);
  expect(rest / unit).toBeLessThan(1.02);
}

const hasAzimuth = (place, { elevation }) => Math.abs(place.latitude) < 89 && elevation < 89;

async function checkLpp(on, time, place) {
  const { common, systems, cause, pdu } = await askByLpp(on, time, place);
  const sky = await skyOf(on, time, place);
  const later = byId(await skyOf(on, new Date(Date.parse(time) + 2000).toISOString(), place));
  const model = byId(sky);
  const clock = common['gnss-ReferenceTime']['gnss-SystemTime'];
  const ofDay = clock['gnss-TimeOfDay'] + clock['gnss-TimeOfDayFrac-msec'] / 1000;
  const leap = systems.gps['gnss-UTC-Model'].utcModel1['gnss-Utc-DeltaTls'];
  const gpsSeconds = (Date.parse(time) - Date.UTC(1980, 0, 6)) / 1000 + leap;
  const tow = ((Math.floor(gpsSeconds / 86_400) + 7) % 7) * 86_400 + ofDay;
  expect(since(gpsSeconds, clock['gnss-DayNumber'] * 86_400 + ofDay, 32_768 * 86_400)).toBeCloseTo(
    0,
    3,
  );
  expect([cause, pdu.length / 2 <= 16_384]).toEqual([undefined, true]);

  for (const [name, letter] of Object.entries(LETTERS)) {
    const system = systems[name];
    const idIn = ({ svID, badSVID }) => idOf(letter, (svID ?? badSVID)['satellite-id']);
    const own = sky.filter(({ id }) => id[0] === letter);
    const satellites = system['gnss-NavigationModel']['gnss-SatelliteList'];
    expect(satellites.map(idIn)).toEqual(own.map(({ id }) => id));
    for (const satellite of satellites) {
      const flags = satellite.svHealth + (satellite.ext1?.['svHealthExt-v1240'] ?? '');
      expectSame(lppState(satellite, tow, time), model[idIn(satellite)]);
      expect(/^0+$/.test(flags)).toBe(model[idIn(satellite)].healthy);
    }

    const bad = system['gnss-RealTimeIntegrity']?.['gnss-BadSignalList'].map(idIn) ?? [];
    expect(bad).toEqual(own.filter(({ healthy }) => !healthy).map(({ id }) => id));
    const almanac = lppAlmanacPositions(system['gnss-Almanac'], tow, time);
    expect(almanac.length).toBeGreaterThanOrEqual(own.length - bad.length);
    for (const [id, position] of almanac) {
      expect(distance(position, model[id].position), id).toBeLessThan(
        letter === 'R' ? 20_000 : 5000,
      );
    }

    const acquisitions = system['gnss-AcquisitionAssistance']['gnss-AcquisitionAssistList'];
    expectInView(acquisitions.map(idIn), sky, letter);
    for (const each of acquisitions) {
      const item = model[idIn(each)];
      const phase = each.codePhase1023 ? 1023 : each.codePhase;
      expectFloor(phase, 1 / 1024, each.intCodePhase - (item.pseudorange / LIGHT) * 1000);
      expect(Math.abs(each.doppler0 * 0.5 + item.rangeRate)).toBeLessThan(0.26);
      const slope = (item.rangeRate - later[item.id].rangeRate) / 2;
      // Two seconds of UTC may be three of GPS time.
      const tolerance = time.startsWith('2016-12-31') ? 0.1 : 0.006;
      expect(Math.abs((each.doppler1 - 42) / 210 - Math.max(-0.2, slope))).toBeLessThan(tolerance);
      expectFloor(each.elevation, 0.703_125, item.elevation);
      if (hasAzimuth(place, item)) {
        expectFloor(each.azimuth, 0.703_125, item.azimuth, 360);
      }
    }
  }
  return pdu;
}

async function checkRrlp(on, exactTime, place) {
  // RRLP's time has steps of 80 ms, so the model is asked about the step that was named.
  const data = await askByRrlp(on, exactTime, place);
  const leap = data.utcModel.utcDeltaTls * 1000;
  const exact = Date.parse(exactTime) - Date.UTC(1980, 0, 6) + leap;
  const gpsTime = Math.floor(exact / 80) * 80;
  const sky = await skyOf(
    on,
    new Date(Date.parse(exactTime) - (exact - gpsTime)).toISOString(),
    place,
  );
  const model = byId(sky);
  const { gpsWeek, gpsTOW23b } = data.referenceTime.gpsTime;
  const tow = gpsTOW23b * 0.08;
  expect(Math.abs(since(gpsTime, gpsWeek * 604_800_000 + gpsTOW23b * 80, 1024 * 604_800_000))).toBe(
    0,
  );

  for (const { satelliteID, satStatus } of data.navigationModel.navModelList) {
    const item = model[idOf('G', satelliteID)];
    expectSame(rrlpState(satStatus.newSatelliteAndModelUC, tow), item);
    expect(item.elevation).toBeGreaterThan(0);
  }
  const unhealthy = sky.filter(({ id, healthy }) => id[0] === 'G' && !healthy).map(({ id }) => id);
  expect((data.realTimeIntegrity ?? []).map((id) => idOf('G', id))).toEqual(unhealthy);
  expect([data.almanac.almanacList.length, data.almanac.alamanacWNa]).toEqual([32, gpsWeek % 256]);
  for (const entry of data.almanac.almanacList) {
    const terms = ['E', 'Ksii', 'OmegaDot', 'APowerHalf', 'Omega0', 'W', 'M0'].map(
      (name) => entry[`almanac${name}`],
    );
    const item = model[idOf('G', entry.satelliteID)];
    expect(distance(gpsAlmanacPosition(terms, entry.alamanacToa, tow), item.position)).toBeLessThan(
      2000,
    );
    expect(entry.almanacSVhealth === 0).toBe(item.healthy);
  }

  const { timeRelation, acquisList } = data.acquisAssist;
  expect(timeRelation.gpsTOW).toBe(gpsTOW23b);
  expectInView(
    acquisList.map(({ svid }) => idOf('G', svid)),
    sky,
    'G',
  );
  for (const each of acquisList) {
    const item = model[idOf('G', each.svid)];
    // The millisecond in which the signal left, and how much of it lay ahead then.
    const sentIn = each.gpsBitNumber * 20 + each.intCodePhase;
    expectFloor(each.codePhase, 1 / 1023, sentIn + 1 + (item.pseudorange / LIGHT) * 1000, 80);
    expect(Math.abs(each.doppler0 * 2.5 + item.rangeRate / WAVELENGTH)).toBeLessThan(1.3);
    expectFloor(each.addionalAngle.elevation, 11.25, item.elevation);
    if (hasAzimuth(place, item)) {
      expectFloor(each.addionalAngle.azimuth, 11.25, item.azimuth, 360);
    }
  }
}

describe.each([
  ['RRLP', checkRrlp],
  ['LPP', checkLpp],
])('assistance in %s', (_protocol, check) => {
  test('matches the nominal sky at any place and date', async () => {
    const corner = { latitude: -90, longitude: 180, altitude: 2835 };
    const property = fc.asyncProperty(times, places, async (time, place) => {
      await check(server, time, place);
    });
    const examples = EDGE_TIMES.map((time) => [time, corner]);
    await fc.assert(property, { seed: 16, numRuns: 36, examples, endOnFailure: true });
  });

  test('matches a real sky, with its unhealthy satellites', async (context) => {
    const corpus = needCorpus(context, 'rinex');
    const own = await ownServer({ slpPort: 0 });
    await own.put('v1/sky/ephemerides', corpus.bytes('v400-mixed-2023-03-12.rnx'));
    for (const time of ['2023-03-12T12:09:42Z', '2023-03-12T12:51:42Z']) {
      await check(own, time, { latitude: 60.17, longitude: 24.94, altitude: 30 });
    }
  });
});

test('assistance in RRLP matches a real sky across the end of a week', async (context) => {
  const own = await ownServer({ slpPort: 0 });
  await own.put('v1/sky/ephemerides', needCorpus(context, 'rinex').bytes('v2-gps-2022-01-01.22n'));
  const place = { latitude: 37.422, longitude: -122.084, altitude: 10 };
  await checkRrlp(own, '2022-01-01T23:59:00Z', place);

  const { systems, cause } = await askByLpp(own, '2022-01-02T00:29:42Z', place);
  const model = byId(await skyOf(own, '2022-01-02T00:29:42Z', place));
  for (const satellite of systems.gps['gnss-NavigationModel']['gnss-SatelliteList']) {
    expectSame(lppState(satellite, 1800), model[idOf('G', satellite.svID['satellite-id'])]);
  }
  expect([Object.keys(systems), cause]).toEqual([
    ['gps'],
    expect.stringContaining('CurrentlyNotAvailable'),
  ]);
});

test('a real sky is sent as the numbers that another encoder made of it', async (context) => {
  const vectors = needCorpus(context, 'lpp').json('vectors.json');
  const [navigation, acquisition] = [
    'provide-assistance-real',
    'provide-assistance-real-acquisition',
  ].map((name) => gnssIn(unwrapped(vectors.find((vector) => vector.name === name).value)));
  const own = await ownServer({ slpPort: 0 });
  await own.put(
    'v1/sky/ephemerides',
    needCorpus(context, 'rinex').bytes('v400-mixed-2023-03-12.rnx'),
  );
  const place = { latitude: 60.17, longitude: 24.94, altitude: 30 };
  const { common, systems, pdu } = await askByLpp(own, '2023-03-12T12:09:42Z', place);

  expect(navigation.common).toMatchObject({
    'gnss-ReferenceTime': common['gnss-ReferenceTime'],
    'gnss-IonosphericModel': common['gnss-IonosphericModel'],
  });
  const listOf = (system) => system['gnss-NavigationModel']['gnss-SatelliteList'];
  for (const [name, system] of Object.entries(navigation.systems)) {
    expect(listOf(systems[name])).toEqual(expect.arrayContaining(listOf(system)));
  }
  const channelsOf = ({ glonass }) => glonass['gnss-AuxiliaryInformation']['gnss-ID-GLONASS'];
  expect(channelsOf(systems)).toEqual(expect.arrayContaining(channelsOf(navigation.systems)));

  const predictionsOf = ({ gps }) =>
    gps['gnss-AcquisitionAssistance']['gnss-AcquisitionAssistList'].map((each) => [
      each.svID,
      each.doppler0,
      each.codePhase,
      each.intCodePhase,
      each.azimuth,
      each.elevation,
    ]);
  expect(predictionsOf(systems)).toEqual(
    expect.arrayContaining(predictionsOf(acquisition.systems)),
  );
  expect(dissectLpp(context, [pdu])).toEqual([[1, '']]);
});

test.each([
  ['1980-06-01T00:00:00Z', 0],
  ['1999-08-22T00:00:00Z', 13],
  ['2016-12-31T23:59:59Z', 17],
  ['2017-01-01T00:00:00Z', 18],
])('at %s, GPS time is %i seconds ahead of UTC', async (time, seconds) => {
  const { systems } = await askByLpp(server, time, { latitude: 0, longitude: 0 });
  const utc = systems.gps['gnss-UTC-Model'].utcModel1;
  expect(utc['gnss-Utc-DeltaTls']).toBe(seconds);
  expect(systems.glonass['gnss-TimeModels'][0].deltaT).toBe(0 - seconds);
  if (seconds === 18) {
    expect(utc).toMatchObject({ 'gnss-Utc-WNlsf': 1929 % 256, 'gnss-Utc-DN': 7 });
  }
});
