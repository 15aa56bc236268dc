import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nominalSky } from '../../src/domain/sky/nominal.js';
import { receive } from '../../src/domain/sky/reception.js';
import { CHANNELS, writeSecond } from '../../src/formats/nmea/sentences.js';
import { readNmea } from '../../src/formats/tracks/nmea.js';
import { START } from '../support/client.js';
import { clientOf } from '../support/proxy.js';
import { ownServer, SteppedClock, sharedServer } from '../support/server.js';
import { skyOf } from '../support/sky.js';
import { collection, EASTWARD, stretch } from '../support/zones.js';

const server = sharedServer();

/** A client of the phone's NMEA port. `next` gives the fields of its next RMC sentences. */
async function listen(phone, port = undefined) {
  const client = clientOf(port ?? (await phone.post('ports', { type: 'nmea' })).port);
  let text = '';
  client.on('data', (chunk) => {
    text += chunk;
  });
  const unread = () => text.match(/\$GPRMC.*?\$GPVTG.*?\r\n/gs) ?? [];

  async function nextText(count) {
    await expect.poll(() => unread().length, { interval: 5 }).toBeGreaterThanOrEqual(count);
    const seconds = unread();
    text = '';
    return seconds;
  }
  const next = async (count) => (await nextText(count)).map((second) => second.split(','));
  return { client, nextText, next };
}

const clocksOf = (sentences) => sentences.map(([, clock]) => clock.slice(0, 6));

test('a new client gets the current second at once, and then each one that passes', async () => {
  const phone = await server.phone();
  await phone.put('world/route', EASTWARD);
  const first = await listen(phone);
  const [second] = await first.nextText(1);
  expect(second).toContain(
    '$GPRMC,090000.00,A,0000.00000,N,01000.00000,E,216.39,90.00,040127,,,A*',
  );
  expect(second).toMatch(
    /\$GPGGA,090000.00,0000.00000,N,01000.00000,E,1,\d\d,[\d.]+,20.0,M,0.0,M,,\*/,
  );
  expect(second).toContain('$GPVTG,90.00,T,,M,216.39,N,400.75,K,A*');

  await phone.advance(2.5);
  expect((await first.next(2)).map((fields) => fields[5])).toEqual(['01000.06000', '01000.12000']);
  const later = await listen(phone, (await phone.get('ports/1')).port);
  expect(clocksOf(await later.next(1))).toEqual(['090002']);
  await phone.advance(0.5);
  expect(clocksOf(await first.next(1))).toEqual(['090003']);
  expect(clocksOf(await later.next(1))).toEqual(['090003']);
});

test('the seconds in a tunnel are void, within one advance', async () => {
  const phone = await server.phone();
  const tunnel = stretch('Tunnel', 2.5, 4.5, { gps: { seesSatellites: false } });
  await phone.put('world/zones', collection(tunnel));
  await phone.put('world/route', EASTWARD);
  const { next, nextText } = await listen(phone);
  await next(1);

  await phone.advance(6);
  const seconds = await nextText(6);
  expect(seconds.map((second) => second.split(',')[2]).join('')).toBe('AAVVAA');
  expect(seconds[2]).toContain('$GPRMC,090003.00,V,,,,,,,040127,,,N*');
  expect(seconds[2]).toContain('$GPGGA,090003.00,,,,,0,00,');
  expect(seconds[2]).toContain(`$GPGSA,A,1${','.repeat(15)}*`);
  expect(seconds[2]).toContain('$GPGSV,1,1,00*');
  expect(seconds[2]).toContain('$GPVTG,,T,,M,,N,,K,N*');
});

test('GSA, GSV and GGA tell of the satellites above the mask, second by second', async () => {
  const phone = await server.phone();
  const street = stretch('Street', 0.5, 1.5, { gps: { elevationMask: 25 } });
  const shaft = stretch('Shaft', 1.5, 2.5, { gps: { elevationMask: 65 } });
  await phone.put('world/zones', collection(street, shaft));
  await phone.put('world/route', EASTWARD);
  const { nextText } = await listen(phone);
  await nextText(1);
  await phone.advance(3);
  const seconds = await nextText(3);
  const sky = await skyOf(server, START, { latitude: 0, longitude: 10 });

  const hdops = [25, 65, 5].map((mask, index) => {
    const sentences = seconds[index].split('\r\n').map((line) => line.slice(3, -3).split(','));
    const named = (name) => sentences.filter(([first]) => first === name);
    const [[gga], [gsa]] = [named('GGA'), named('GSA')];
    const above = sky.filter(({ id, elevation }) => id[0] === 'G' && elevation >= mask);
    const used =
      above.length < 4 ? [] : above.toSorted((a, b) => b.elevation - a.elevation).slice(0, 12);

    const listed = named('GSV').flatMap((fields) => fields.slice(4).map(Number));
    const near = (degrees) => expect.toSatisfy((value) => Math.abs(value - degrees) < 0.6);
    expect(listed).toEqual(
      above.flatMap(({ id, elevation, azimuth }) => [
        Number(id.slice(1)),
        near(elevation),
        near(azimuth),
        expect.any(Number),
      ]),
    );
    expect(gsa.slice(3, 15).filter(Boolean)).toEqual(used.map(({ id }) => id.slice(1)).sort());
    expect([Number(gga[7]), gga[8]]).toEqual([used.length, gsa[16]]);
    return gga[8];
  });
  expect(Number(hdops[0])).toBeGreaterThan(Number(hdops[2]));
  expect([hdops[1], seconds[1].split(',')[2]]).toEqual(['', 'V']);
});

test('a long advance gives its last 3,600 seconds, however many slices it takes', async () => {
  const phone = await server.phone();
  await phone.put('tracker', { interval: 2 });
  const { next } = await listen(phone);
  await next(1);

  await phone.advance(5 * 3600);
  const clocks = clocksOf(await next(3600));
  expect([clocks.length, clocks[0], clocks.at(-1)]).toEqual([3600, '130001', '140000']);
});

test('setting the date and resetting give only the new second', async () => {
  const phone = await server.phone();
  const { next } = await listen(phone);
  await next(1);
  await phone.patch('clock', { now: '2027-01-04T09:30:00Z' });
  expect(clocksOf(await next(1))).toEqual(['093000']);
  await phone.post('reset');
  expect(clocksOf(await next(1))).toEqual(['090000']);
});

test('a real-time clock gives its seconds by itself', async () => {
  const time = new SteppedClock();
  const clock = { now: '2027-01-04T09:00:00Z', rate: 2 };
  const { next } = await listen(await (await ownServer({}, time)).phone({ clock }));
  await next(1);
  time.pass(0.5);
  expect(clocksOf(await next(1))).toEqual(['090001']);
  time.pass(1);
  expect(clocksOf(await next(2))).toEqual(['090002', '090003']);
});

test('a client that does not read misses seconds, and the port counts them', async () => {
  const phone = await server.phone();
  const { client, next } = await listen(phone);
  await next(1);
  client.pause();
  const skipped = async () => {
    await phone.advance(3600);
    return (await phone.get('ports/1')).skippedSeconds ?? 0;
  };
  await expect.poll(skipped, { interval: 1, timeout: 25_000 }).toBeGreaterThan(0);
});

test('any position is written in sentences of legal length that read back', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const positions = fc.record({
    latitude: between(-90, 90),
    longitude: between(-180, 180),
    altitude: between(-32_767, 32_767),
    speed: between(0, 1e9),
    heading: between(0, 360),
  });
  const readsBack = (position) => {
    const receiver = { systems: ['gps'], channels: CHANNELS };
    const reception = receive(nominalSky(0), { seesSatellites: true }, position, receiver);
    const text = writeSecond({ time: Date.UTC(2027, 0, 4), position, reception });
    const steps = readNmea(text);
    let step = steps.next();
    while (!step.done) {
      step = steps.next();
    }
    expect(Math.max(...text.split('\n').map((line) => line.length + 1))).toBeLessThanOrEqual(82);
    expect(step.value).toMatchObject([
      {
        latitude: expect.closeTo(position.latitude, 6),
        longitude: expect.closeTo(position.longitude, 6),
      },
    ]);
  };
  fc.assert(fc.property(positions, readsBack), { seed: 14, numRuns: 200 });
});
