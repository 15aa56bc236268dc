// A receiver's view of RRLP and LPP, written from the standards' units and not from Handset's
// code, so that what is sent on the wire can be held against `GET /v1/sky`.
import fc from 'fast-check';

const WEEK = 604_800;
const SPIN = 7.292_115_146_7e-5;
const MU = { G: 3.986_005e14, E: 3.986_004_418e14, R: 3.986_004_4e14 };
export const LIGHT = 299_792_458;

export async function skyOf(server, time, { latitude, longitude, altitude = 0 }) {
  const query = new URLSearchParams({ time, latitude, longitude, altitude });
  return (await server.get(`v1/sky?${query}`)).items;
}

export const distance = (a, b) => Math.hypot(...a.map((value, axis) => value - b[axis]));

export function ecefOf({ latitude, longitude, altitude = 0 }) {
  const [lat, lon] = [latitude, longitude].map((degrees) => (degrees * Math.PI) / 180);
  const normal = 6_378_137 / Math.sqrt(1 - 0.006_694_379_99 * Math.sin(lat) ** 2);
  const fromAxis = (normal + altitude) * Math.cos(lat);
  const z = (normal * (1 - 0.006_694_379_99) + altitude) * Math.sin(lat);
  return [fromAxis * Math.cos(lon), fromAxis * Math.sin(lon), z];
}

export const metresBetween = (a, b) => distance(ecefOf(a), ecefOf(b));

/** Anywhere, and often at a pole or at 180°. */
export const places = fc.record({
  latitude: fc.oneof(
    fc.integer({ min: -9e6, max: 9e6 }).map((n) => n / 1e5),
    fc.constantFrom(-90, 90, 0),
  ),
  longitude: fc.oneof(
    fc.integer({ min: -18e6, max: 18e6 }).map((n) => n / 1e5),
    fc.constantFrom(-180, 180),
  ),
  altitude: fc.integer({ min: -400, max: 9000 }),
});

/** The start of GPS time, its roll-overs, leap seconds, GLONASS's midnight and LPP's last day. */
const EDGES = [
  '1980-01-06T00:00:00Z',
  '1999-08-21T23:59:47Z',
  '2016-12-31T23:59:59Z',
  '2019-04-06T23:59:42Z',
  '2027-01-09T23:59:42Z',
  '2027-12-31T21:00:00Z',
  '2038-11-20T23:59:42Z',
  '2069-09-22T23:59:42Z',
].map(Date.parse);

/** Any time that a clock can have since 1980, and often one near an edge. */
export const times = fc
  .oneof(
    fc.integer({ min: EDGES[0], max: Date.UTC(2100, 0) }),
    fc.integer({ min: EDGES[0], max: Date.UTC(8999, 0) }),
    fc
      .tuple(fc.constantFrom(...EDGES), fc.constantFrom(0, -1000, 1000, -1.8e6, 1.8e6))
      .map(([edge, shift]) => edge + shift),
  )
  .map((time) => new Date(time).toISOString());

export const EDGE_TIMES = EDGES.map((time) => new Date(time).toISOString());

/** From `from` to `to`, the short way round a clock that rolls over. */
export const since = (from, to, period = WEEK) =>
  to - from - period * Math.round((to - from) / period);

function onOrbit(radius, argument, inclination, node) {
  const [x, y] = [radius * Math.cos(argument), radius * Math.sin(argument)];
  const level = y * Math.cos(inclination);
  const [sin, cos] = [Math.sin(node), Math.cos(node)];
  return [x * cos - level * sin, x * sin + level * cos, y * Math.sin(inclination)];
}

/** IS-GPS-200, table 20-IV. */
function kepler(letter, orbit, tow) {
  const { toe, sqrtA, e, m0, omega, omega0, omegaDot, i0, deltaN = 0, iDot = 0 } = orbit;
  const { crs = 0, crc = 0, cus = 0, cuc = 0, cis = 0, cic = 0 } = orbit;
  const tk = since(toe, tow);
  const mean = m0 + (Math.sqrt(MU[letter] / sqrtA ** 6) + deltaN) * tk;
  let anomaly = mean;
  for (let round = 0; round < 30; round++) {
    anomaly = mean + e * Math.sin(anomaly);
  }
  const phi = 2 * Math.atan(Math.sqrt((1 + e) / (1 - e)) * Math.tan(anomaly / 2)) + omega;
  const [sin, cos] = [Math.sin(2 * phi), Math.cos(2 * phi)];
  const position = onOrbit(
    sqrtA ** 2 * (1 - e * Math.cos(anomaly)) + crs * sin + crc * cos,
    phi + cus * sin + cuc * cos,
    i0 + iDot * tk + cis * sin + cic * cos,
    omega0 + (omegaDot - SPIN) * tk - SPIN * toe,
  );
  return { position, relativity: -4.442_807_633e-10 * e * sqrtA * Math.sin(anomaly) };
}

const semicircles = (value, power) => value * 2 ** power * Math.PI;

/** `field` reads a term by LPP's name for it, without its prefix. */
function broadcastState(letter, field, clock, tow) {
  const timeUnit = letter === 'G' ? 16 : 60;
  const orbit = {
    toe: field('Toe') * timeUnit,
    sqrtA: field('APowerHalf') * 2 ** -19,
    e: field('E') * 2 ** -33,
    m0: semicircles(field('M0'), -31),
    i0: semicircles(field('I0'), -31),
    omega: semicircles(field('W') ?? field('Omega'), -31),
    omega0: semicircles(field('OmegaA0') ?? field('Omega0'), -31),
    omegaDot: semicircles(field('OmegaADot') ?? field('OmegaDot'), -43),
    deltaN: semicircles(field('DeltaN'), -43),
    iDot: semicircles(field('IDot'), -43),
  };
  for (const name of ['Crs', 'Crc', 'Cus', 'Cuc', 'Cis', 'Cic']) {
    orbit[name.toLowerCase()] = field(name) * 2 ** (name[1] === 'r' ? -5 : -29);
  }
  const { position, relativity } = kepler(letter, orbit, tow);
  const [toc, af0, af1, af2] = clock;
  const [p0, p1, p2] = letter === 'G' ? [-31, -43, -55] : [-34, -46, -59];
  const dt = since(toc * timeUnit, tow);
  return {
    position,
    clockBias: af0 * 2 ** p0 + af1 * 2 ** p1 * dt + af2 * 2 ** p2 * dt ** 2 + relativity,
  };
}

export function rrlpState(model, tow) {
  const clock = [model.ephemToc, model.ephemAF0, model.ephemAF1, model.ephemAF2];
  return broadcastState('G', (name) => model[`ephem${name}`], clock, tow);
}

/** By the midpoint rule, in steps short enough to make up for it. */
function glonassState(orbit, { gloTau, gloGamma }, seconds) {
  const read = (suffix, power) =>
    ['X', 'Y', 'Z'].map((axis) => orbit[`glo${axis}${suffix}`] * 2 ** power * 1000);
  const pull = read('dotdot', -30);
  const spin = 7.292_115e-5;
  const rates = ([x, y, z, vx, vy, vz]) => {
    const r = Math.hypot(x, y, z);
    const j2 = (1.5 * 1.082_625_7e-3 * MU.R * 6_378_136 ** 2) / r ** 5;
    const c = -MU.R / r ** 3 - j2 * (1 - (5 * z * z) / r ** 2);
    const level = c + spin ** 2;
    return [
      vx,
      vy,
      vz,
      level * x + 2 * spin * vy + pull[0],
      level * y - 2 * spin * vx + pull[1],
      (c - 2 * j2) * z + pull[2],
    ];
  };
  const moved = (state, by, step) => state.map((value, index) => value + by[index] * step);

  let state = [...read('', -11), ...read('dot', -20)];
  for (let step = 0; step < 1000; step++) {
    state = moved(state, rates(moved(state, rates(state), seconds / 2000)), seconds / 1000);
  }
  return {
    position: state.slice(0, 3),
    clockBias: -gloTau * 2 ** -30 + gloGamma * 2 ** -40 * seconds,
  };
}

const moscowSecondsOf = (time) => ((Date.parse(time) + 10_800_000) % 86_400_000) / 1000;

/** `tow` is the GPS time of week, and `time` the same instant in UTC. */
export function lppState({ iod, 'gnss-ClockModel': clock, 'gnss-OrbitModel': orbit }, tow, time) {
  if (orbit['glonass-ECEF']) {
    const tb = (Number.parseInt(iod, 16) >> 5) * 900;
    const seconds = since(tb, moscowSecondsOf(time), 86_400);
    return glonassState(orbit['glonass-ECEF'], clock['glonass-ClockModel'], seconds);
  }
  if (orbit.keplerianSet) {
    const [{ stanClockToc, stanClockAF0, stanClockAF1, stanClockAF2 }] =
      clock.standardClockModelList;
    const terms = [stanClockToc, stanClockAF0, stanClockAF1, stanClockAF2];
    return broadcastState('E', (name) => orbit.keplerianSet[`kepler${name}`], terms, tow);
  }
  const { navToc, navaf0, navaf1, navaf2 } = clock['nav-ClockModel'];
  const field = (name) => orbit['nav-KeplerianSet'][`nav${name}`];
  return broadcastState('G', field, [navToc, navaf0, navaf1, navaf2], tow);
}

/** Takes the terms in the order e, Δi, Ω rate, √A, Ω0, ω, M0. */
export function gpsAlmanacPosition([e, deltaI, omegaDot, sqrtA, omega0, omega, m0], toa, tow) {
  const orbit = {
    toe: toa * 4096,
    sqrtA: sqrtA * 2 ** -11,
    e: e * 2 ** -21,
    i0: semicircles(deltaI, -19) + 0.3 * Math.PI,
    omegaDot: semicircles(omegaDot, -38),
    omega0: semicircles(omega0, -23),
    omega: semicircles(omega, -23),
    m0: semicircles(m0, -23),
  };
  return kepler('G', orbit, tow).position;
}

function galileoAlmanacPosition(set, toa, tow) {
  const orbit = {
    toe: toa * 600,
    sqrtA: Math.sqrt(29_600_000) + set.kepAlmanacAPowerHalf * 2 ** -9,
    e: set.kepAlmanacE * 2 ** -16,
    i0: semicircles(set.kepAlmanacDeltaI, -14) + (56 / 180) * Math.PI,
    omegaDot: semicircles(set.kepAlmanacOmegaDot, -33),
    omega0: semicircles(set.kepAlmanacOmega0, -15),
    omega: semicircles(set.kepAlmanacW, -15),
    m0: semicircles(set.kepAlmanacM0, -15),
  };
  return kepler('E', orbit, tow).position;
}

/** To the first order of the eccentricity, and with only the steady effect of the Earth's bulge. */
function glonassAlmanacPosition(set, time) {
  const moscow = new Date(Date.parse(time) + 10_800_000);
  const year = moscow.getUTCFullYear();
  const ofCycle = (moscow - Date.UTC(year - (year % 4), 0)) / 1000;
  const atNode = (set['gloAlm-NA'] - 1) * 86_400 + set.gloAlmtlambdaA * 2 ** -5;
  const seconds = since(atNode, ofCycle, 1461 * 86_400);

  const rate = (2 * Math.PI) / (43_200 + set.gloAlmDeltaTA * 2 ** -9);
  const a = Math.cbrt(MU.R / rate ** 2);
  const [e, omega] = [set.gloAlmEpsilonA * 2 ** -20, semicircles(set.gloAlmOmegaA, -15)];
  const inclination = semicircles(set.gloAlmDeltaIa, -20) + (63 / 180) * Math.PI;
  const nodeRate = -1.5 * 1.082_625_7e-3 * (6_378_136 / a) ** 2 * rate * Math.cos(inclination);
  const mean = -omega + 2 * e * Math.sin(omega) + rate * seconds;
  const node = semicircles(set.gloAlmLambdaA, -20) + (nodeRate - SPIN) * seconds;
  return onOrbit(
    a * (1 - e * Math.cos(mean)),
    omega + mean + 2 * e * Math.sin(mean),
    inclination,
    node,
  );
}

export const idOf = (letter, satelliteId) => letter + String(satelliteId + 1).padStart(2, '0');

/** Each satellite of an LPP almanac, as its id and position. */
export function lppAlmanacPositions(almanac, tow, time) {
  const toa = almanac.toa ?? almanac.ext1?.['toa-ext-v1240'];
  return almanac['gnss-AlmanacList'].map((entry) => {
    const [set] = Object.values(entry);
    if (entry.keplerianGLONASS) {
      return [idOf('R', set.gloAlmnA - 1), glonassAlmanacPosition(set, time)];
    }
    if (entry.keplerianAlmanacSet) {
      return [idOf('E', set.svID['satellite-id']), galileoAlmanacPosition(set, toa, tow)];
    }
    const names = ['E', 'DeltaI', 'OMEGADOT', 'SqrtA', 'OMEGAo', 'Omega', 'Mo'];
    const terms = names.map((name) => set[`navAlm${name}`]);
    return [idOf('G', set.svID['satellite-id']), gpsAlmanacPosition(terms, toa, tow)];
  });
}
