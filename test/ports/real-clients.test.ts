// Programs that we did not write, on a phone's ports.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { needProgram } from '../support/outside.js';
import { freePort } from '../support/proxy.js';
import { ownServer, temporaryFolder } from '../support/server.js';
import { skyOf } from '../support/sky.js';
import { collection, EASTWARD, NO_COVERAGE, stretch, timedTrack } from '../support/zones.js';

/** Gives a function that reads all that the program has printed so far. */
function start(program, args) {
  const child = spawn(program, args.map(String));
  const closed = once(child, 'close');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk;
    });
  }
  onTestFinished(async () => {
    child.kill();
    await closed;
  });
  return () => output;
}

test('gpsd reads the NMEA port, and gpspipe reports position, speed, heading and satellites', async (context) => {
  const [gpsd, gpspipe] = ['gpsd', 'gpspipe'].map((name) => needProgram(context, name));
  const server = await ownServer();
  const phone = await server.phone();
  await phone.put('world/route', timedTrack([-70.6, -33.4, 0], [-70.61, -33.41, 100]));
  const { port } = await phone.post('ports', { type: 'nmea' });

  const gpsdPort = await freePort();
  const log = start(gpsd, ['-N', '-n', '-D', 3, '-S', gpsdPort, `tcp://127.0.0.1:${port}`]);
  await expect.poll(log).toMatch(/identified as type NMEA0183/);
  const output = start(gpspipe, ['--json', `127.0.0.1:${gpsdPort}`]);
  await expect.poll(output).toContain('"class":"WATCH"');

  async function reportFor(seconds) {
    const { now } = await phone.advance(seconds);
    const { position } = await phone.get('world');
    // gpsd closes a second when the next one begins.
    await phone.advance(1);
    const isIt = (line) => line.includes('"TPV"') && line.includes(now.replace('Z', '.000Z'));
    const find = () => output().split('\n').slice(0, -1).findLast(isIt);
    await expect.poll(find).toBeDefined();
    return { position, report: JSON.parse(find()) };
  }

  const { position, report } = await reportFor(10);
  expect(report).toMatchObject({
    mode: 3,
    lat: expect.closeTo(position.latitude, 6),
    lon: expect.closeTo(position.longitude, 6),
    altHAE: 20,
    speed: expect.closeTo(position.speed, 1),
    track: expect.closeTo(position.heading, 1),
  });
  expect([report.lat, report.speed]).toEqual([expect.closeTo(-33.401, 5), expect.closeTo(14.5, 0)]);

  const inView = (await skyOf(server, report.time, position)).filter(
    ({ id, elevation }) => id[0] === 'G' && elevation >= 5,
  );
  const sky = JSON.parse(
    output()
      .split('\n')
      .slice(0, -1)
      .findLast((line) => line.includes('"satellites"')),
  );
  const near = (degrees) => expect.toSatisfy((value) => Math.abs(value - degrees) < 0.6);
  expect(sky.satellites.toSorted((a, b) => a.PRN - b.PRN)).toMatchObject(
    inView.map(({ id, azimuth, elevation }) => ({
      PRN: Number(id.slice(1)),
      az: near(azimuth),
      el: near(elevation),
      used: true,
    })),
  );
  // gpsd works GDOP out from the directions, and takes PDOP as it is told.
  expect(sky.pdop).toBeCloseTo(Math.sqrt(sky.gdop ** 2 - sky.tdop ** 2), 0);

  await phone.world({ gps: { seesSatellites: false } });
  await phone.advance(3);
  await expect.poll(() => output().split('"TPV"').at(-1)).toContain('"mode":1');
});

test('mosquitto_sub loses its broker in the tunnel, and comes back after it', async (context) => {
  const [mosquitto, sub, pub] = ['mosquitto', 'mosquitto_sub', 'mosquitto_pub'].map((name) =>
    needProgram(context, name),
  );
  const brokerPort = await freePort();
  const config = join(temporaryFolder(), 'mosquitto.conf');
  writeFileSync(config, `listener ${brokerPort} 127.0.0.1\nallow_anonymous true\nlog_type all\n`);
  const log = start(mosquitto, ['-c', config]);
  await expect.poll(log).toContain('running');
  const publish = (text) =>
    promisify(execFile)(pub, [
      '-h',
      '127.0.0.1',
      '-p',
      brokerPort,
      '-q',
      1,
      '-t',
      'jobs',
      '-m',
      text,
    ]);

  const phone = await (await ownServer()).phone();
  await phone.put('world/zones', collection(stretch('Tunnel', 20, 30, NO_COVERAGE)));
  await phone.put('world/route', EASTWARD);
  const { port } = await phone.post('ports', { type: 'forward', to: `127.0.0.1:${brokerPort}` });
  const session = ['-i', 'van', '--disable-clean-session', '-q', 1];
  const heard = start(sub, ['-h', '127.0.0.1', '-p', port, ...session, '-t', 'jobs']);
  await expect.poll(log).toContain('Sending SUBACK to van');
  await publish('before');
  await expect.poll(log).toContain('Received PUBACK from van');

  await phone.advance(25);
  await expect.poll(log).toMatch(/Client van (closed its connection|disconnected)/);
  await publish('in the tunnel');
  // It has tried again, and been reset.
  await expect.poll(async () => (await phone.get('ports/1')).lastError).toContain('no cellular');
  expect(heard()).toBe('before\n');

  await phone.advance(10);
  await expect.poll(heard).toBe('before\nin the tunnel\n');
});
