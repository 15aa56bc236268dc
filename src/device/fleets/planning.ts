// From a request for a fleet to its stored plan. A fleet that cannot be made is refused here, whole.
import { revealSpace } from '../../db/common/spaces.js';
import { findDeviceIds } from '../../db/device-details.js';
import { peekDevice } from '../../db/devices.js';
import { type FleetRow, fleetIds, type Mould, putFleet } from '../../db/fleets.js';
import { startClock } from '../../domain/clock.js';
import { fieldError, HandsetError, quote } from '../../domain/common/errors.js';
import { LONGEST_ID } from '../../domain/devices.js';
import { MAX_FLEETS, type NewFleet } from '../../domain/fleets.js';
import { patchLabels } from '../../domain/labels.js';
import { chooseId } from '../devices/service.js';
import { type Engine, noSuchDevice } from '../engine/engine.js';
import { DeviceHandle } from '../engine/handle.js';
import { runInSlices } from '../engine/slices.js';
import { makeMould } from './moulds.js';

const IDS_PER_READ = 1000;

export async function planFleet(engine: Engine, input: NewFleet): Promise<FleetRow> {
  const { db, runner, sweeper } = engine;
  const { from, count, stagger = 0, offset = 0, total = offset + count } = input;
  const id = chooseId(engine, 'fleet', input.id);
  const labels = patchLabels({ fleet: id }, input.labels);
  const templates = [from].flat().map((name) => templateNamed(engine, name));

  checkFields(id, { ...input, offset, total });
  startClock(input.clock ?? {}, 0);
  checkRoomFor(engine, id);
  await runInSlices(checkIdsAreFree(engine, id, count));

  const moulds: Mould[] = [];
  try {
    for (const template of templates) {
      moulds.push(await makeMould(template));
    }
    return await runner.submit({ lane: 'command' }, () => {
      checkRoomFor(engine, id);
      const [first] = moulds as [Mould];
      const fleet: FleetRow = {
        ...{ id, from, count, stagger, offset, total, labels, moulds },
        state: 'running',
        created: 0,
        seed: first.origin.seed,
        clock: startClock({ ...first.clock, ...input.clock }, engine.options.systemClock.now()),
      };
      putFleet(db, fleet);
      for (const { space } of moulds) {
        revealSpace(db, space);
      }
      return fleet;
    });
  } catch (error) {
    for (const { space } of moulds) {
      sweeper.discard(space);
    }
    throw error;
  }
}

/** On a node, the name may lack the prefix that the device was given. */
function templateNamed(engine: Engine, name: string): DeviceHandle {
  const { node } = engine.options.settings;
  const candidates = node === undefined ? [name] : [name, `${node}.${name}`];
  const deviceId = candidates.find((id) => peekDevice(engine.db, id));
  if (deviceId === undefined) {
    throw fieldError('KErrNotFound', 'from', noSuchDevice(name).message);
  }
  return new DeviceHandle(engine, { deviceId });
}

function checkFields(id: string, input: NewFleet & { offset: number; total: number }): void {
  const { count, offset, total, labels } = input;
  if (`${id}-${count}`.length > LONGEST_ID) {
    const detail = `The last copy's id would be over ${LONGEST_ID} characters. Choose a shorter one.`;
    throw fieldError('KErrArgument', 'id', detail);
  }
  if (total < offset + count) {
    throw fieldError('KErrArgument', 'total', '"total" must be at least "offset" plus "count".');
  }
  if (labels && Object.hasOwn(labels, 'fleet')) {
    throw fieldError('KErrArgument', 'labels', 'The label "fleet" is always the id of the fleet.');
  }
}

function checkRoomFor({ db }: Engine, id: string): void {
  const others = fleetIds(db);
  if (others.includes(id)) {
    throw fieldError('KErrAlreadyExists', 'id', `There is a fleet ${quote(id)} already.`);
  }
  if (others.length >= MAX_FLEETS) {
    const detail = `A server has at most ${MAX_FLEETS} fleets. Delete one first.`;
    throw new HandsetError('KErrOverflow', detail);
  }
}

function* checkIdsAreFree({ db }: Engine, id: string, count: number): Generator<void> {
  const prefix = `${id}-`;
  const isWanted = (rest: string) => /^[1-9]\d*$/.test(rest) && Number(rest) <= count;

  let ids = findDeviceIds(db, { prefix }, '', IDS_PER_READ);
  while (ids.length > 0) {
    const taken = ids.find((other) => isWanted(other.slice(prefix.length)));
    if (taken !== undefined) {
      const detail = `There is a device ${quote(taken)} already, and a copy would have that id.`;
      throw fieldError('KErrAlreadyExists', 'id', detail);
    }
    yield;
    ids = findDeviceIds(db, { prefix }, ids.at(-1) as string, IDS_PER_READ);
  }
}
