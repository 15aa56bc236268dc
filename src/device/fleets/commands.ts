// What can be done to, and read of, all the devices of a fleet.
import { peekDevice } from '../../db/devices.js';
import { type Member, membersOf } from '../../db/fleets.js';
import { type Clock, type ClockSettings, startClock } from '../../domain/clock.js';
import { seededShare } from '../../domain/common/random.js';
import { bearerOf } from '../../domain/connectivity/bearers.js';
import { bearerInfoOf } from '../../domain/connectivity/coverage.js';
import { type Positions, thinned } from '../../domain/fleets.js';
import { DEFAULT_WORLD, patchWorld, type WorldPatch } from '../../domain/world/schema.js';
import { advanceClock, changeClock } from '../clock/service.js';
import { actualAvailability, loadSettings } from '../connectivity/state.js';
import { forEachDevice } from '../devices/crowds.js';
import type { Engine } from '../engine/engine.js';
import type { Phone } from '../engine/phone.js';
import { runInSlices } from '../engine/slices.js';
import { changeWorld, getWorld } from '../world/service.js';
import { currentPosition } from '../world/track.js';
import type { Fleets } from './runtime.js';

// Clocks are all changed as of one real instant, however long that takes, so that they still agree.

export function advanceFleet(fleets: Fleets, id: string, seconds: number) {
  const { engine } = fleets;
  return fleets.inTurn(id, async () => {
    const targets = fleets.targetsOf(id, engine.options.systemClock.now());
    let now: string | undefined;
    const count = await forEachDevice(engine, targets, async (device) => {
      const reached = await advanceClock(device, seconds);
      now ??= reached.now;
    });
    return { count, now };
  });
}

export function changeFleetClock(fleets: Fleets, id: string, settings: ClockSettings) {
  const { engine } = fleets;
  startClock(settings, 0);
  return fleets.inTurn(id, async () => {
    const targets = fleets.targetsOf(id, engine.options.systemClock.now());
    let first: Clock | undefined;
    const count = await forEachDevice(engine, targets, async (device) => {
      const clock = await device.run((phone) => changeClock(phone, settings));
      first ??= clock;
    });
    return { count, ...first };
  });
}

/** A share has the same devices each time, and a larger share has all those of a smaller. */
export function changeFleetWorld(
  fleets: Fleets,
  id: string,
  patch: WorldPatch,
  { share = 1, seed = '' }: { share?: number; seed?: string },
) {
  const { engine } = fleets;
  patchWorld(DEFAULT_WORLD, patch);
  return fleets.inTurn(id, async (fleet) => {
    const drawOf = ({ number }: Member) =>
      seededShare(`${fleet.seed}/${seed}`, fleet.offset + number);
    const members = await runInSlices(
      readMembers(engine, id, (member) => ({ ...member, draw: drawOf(member) })),
    );
    const draws = Float64Array.from(members, ({ draw }) => draw).sort();
    const cutOff = draws[Math.round(share * members.length)] ?? 1;

    const targets = members.filter(({ draw }) => draw < cutOff).map(({ id }) => ({ deviceId: id }));
    const count = await forEachDevice(engine, targets, (device) =>
      device.run((phone) => changeWorld(phone, patch)),
    );
    return { count };
  });
}

export function getPositions(fleets: Fleets, id: string, limit: number): Promise<Positions> {
  fleets.find(id);
  return runInSlices(readPositions(fleets.engine, id, limit));
}

function* readMembers<T>({ db }: Engine, id: string, take: (member: Member) => T) {
  const taken: T[] = [];
  for (const member of membersOf(db, id)) {
    yield taken.push(take(member));
  }
  return taken;
}

function* readPositions(engine: Engine, id: string, limit: number): Generator<unknown, Positions> {
  const ids = yield* readMembers(engine, id, (member) => member.id);
  const features: Positions['features'] = [];

  for (const deviceId of thinned(ids, limit)) {
    if (peekDevice(engine.db, deviceId)) {
      const phone = engine.open({ deviceId });
      const { latitude, longitude, ...motion } = currentPosition(phone);
      yield features.push({
        type: 'Feature',
        id: deviceId,
        geometry: { type: 'Point', coordinates: [longitude, latitude] },
        properties: { deviceId, bearer: internetBearer(phone), ...motion },
      });
    }
  }
  return { type: 'FeatureCollection', features };
}

function internetBearer(phone: Phone): string {
  const settings = loadSettings(phone);
  const availability = actualAvailability(phone, settings);
  const methods = settings.internet ? settings.methodsOf(settings.internet) : [];
  const method = methods.find((candidate) => availability.has(candidate));
  return method && availability.reachesInternet()
    ? bearerOf(bearerInfoOf(method.bearerType, getWorld(phone)), false)
    : 'none';
}
