import { isGeneratorObject } from 'node:util/types';
import { openSpace, revealSpace } from '../../db/common/spaces.js';
import type { Scope } from '../../db/common/store.js';
import { allTimers, timerStore } from '../../db/common/timers.js';
import type { DeviceRow } from '../../db/devices.js';
import { startClock } from '../../domain/clock.js';
import { HandsetError, quote } from '../../domain/common/errors.js';
import { batchesOf } from '../../domain/common/json.js';
import { DAY } from '../../domain/common/time.js';
import { suggest } from '../../domain/common/validation.js';
import { zoneNamed } from '../../domain/common/zones.js';
import { SNAPSHOT_VERSION, type Snapshot } from '../../domain/devices.js';
import { DEFAULT_WORLD, patchWorld } from '../../domain/world/schema.js';
import { getClock } from '../clock/service.js';
import type { Engine } from '../engine/engine.js';
import type { DeviceHandle } from '../engine/handle.js';
import type { Phone, Platform } from '../engine/phone.js';
import { runInSlices } from '../engine/slices.js';
import { Spool } from '../engine/spool.js';
import { brokenSnapshot, type LimitedStore, withRowLimit } from './checks.js';

/** A phone's state, written but not yet pointed at by a device. */
export type StagedState = Pick<DeviceRow, 'space' | 'origin' | 'clock' | 'counters'>;

/** No wait is longer than from the earliest clock to the last alarm, which is two centuries. */
const LONGEST_WAIT = 500 * 365 * DAY;

/** Each belongs to something that has a limit, and together those allow far fewer. */
const MOST_TIMERS = 20_000;

function storesOf(platform: Platform): LimitedStore[] {
  const stores = platform.services.flatMap((service) => service.stores);
  return [...stores, withRowLimit(timerStore([...platform.timerTypes.keys()]), MOST_TIMERS)];
}

/** As JSON. The caller closes the spool. */
export function takeSnapshot(device: DeviceHandle): Promise<Spool> {
  return Spool.fill((spool) => device.readInSlices((phone) => writeSnapshot(phone, spool)));
}

function* writeSnapshot(phone: Phone, spool: Spool): Generator<void> {
  const head: Omit<Snapshot, 'state'> = {
    format: 'handset-snapshot',
    version: SNAPSHOT_VERSION,
    origin: phone.row.origin,
    clock: getClock(phone),
    counters: phone.row.counters,
  };
  spool.write(`${JSON.stringify(head).slice(0, -1)},"state":{`);
  for (const [index, store] of storesOf(phone.platform).entries()) {
    spool.write(`${index > 0 ? ',' : ''}"${store.name}":`);
    yield* writeList(store.dump(phone), spool);
  }
  spool.write('}}');
}

function* writeList(rows: Iterable<unknown>, spool: Spool): Generator<void> {
  let separator = '[';
  for (const row of rows) {
    if (isGeneratorObject(row)) {
      spool.write(separator);
      yield* writeList(row, spool);
    } else if (row !== undefined) {
      spool.write(separator + JSON.stringify(row));
    }
    separator = row === undefined ? separator : ',';
    yield;
  }
  spool.write(separator === '[' ? '[]' : ']');
}

/** A snapshot that has passed its schema, the bytes that it took, and where in its body it is. */
interface SnapshotInput {
  snapshot: Snapshot;
  size: number;
  pointer: string;
}

/**
 * Writes a snapshot into a hidden space in slices, then lets `finish` put it to use. `finish` calls
 * `reveal` in the command that points a device at it. On any failure nothing has changed.
 */
export async function withStagedSnapshot<T>(
  engine: Engine,
  { snapshot, size, pointer }: SnapshotInput,
  finish: (reveal: () => StagedState) => Promise<T>,
): Promise<T> {
  const { db, runner } = engine;
  checkSnapshot(engine, snapshot);
  const space = await runner.submit({ lane: 'slice' }, () => openSpace(db));

  function reveal(): StagedState {
    const clock = startClock(snapshot.clock, engine.options.systemClock.now());
    const state = { space, origin: snapshot.origin, clock, counters: snapshot.counters };
    const row = { id: '', log: 0, wakeAt: null, nextDue: null, lastSeq: 0, channels: {} };
    const phone = engine.phoneOf({ ...row, ...state });
    verifyTimers(phone);
    for (const service of engine.services) {
      service.verify?.(phone);
    }
    revealSpace(db, space);
    return state;
  }

  try {
    const rows = loadRows({ db, space }, storesOf(engine), snapshot, pointer);
    await engine.budget.spend(size, () =>
      runInSlices(rows, (slice) => runner.submit({ lane: 'slice' }, slice)),
    );
    return await finish(reveal);
  } catch (error) {
    engine.sweeper.discard(space);
    throw error;
  }
}

function* loadRows(scope: Scope, stores: LimitedStore[], snapshot: Snapshot, pointer: string) {
  for (const store of stores) {
    let count = 0;
    // A snapshot older than a service has no section for it.
    for (const rows of batchesOf(snapshot.state[store.name] ?? [])) {
      checkRowCount(store, count + rows.length);
      for (const row of rows) {
        yield* store.load(scope, row, `${pointer}/state/${store.name}/${count++}`) ?? [undefined];
      }
      yield;
    }
  }
}

function checkRowCount({ name, mostRows = Infinity }: LimitedStore, count: number): void {
  if (count > mostRows) {
    throw brokenSnapshot(`its section ${quote(name)} has more than ${mostRows} rows.`);
  }
}

function checkSnapshot(engine: Engine, snapshot: Snapshot): void {
  if (snapshot.version > SNAPSHOT_VERSION) {
    const detail = `This snapshot is version ${snapshot.version}, from a newer Handset. Upgrade.`;
    throw new HandsetError('KErrNotSupported', detail);
  }

  const known = storesOf(engine).map((store) => store.name);
  const unknown = Object.keys(snapshot.state).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw brokenSnapshot(`it has an unknown section ${quote(unknown)}.${suggest(unknown, known)}`);
  }

  for (const store of storesOf(engine)) {
    checkRowCount(store, snapshot.state[store.name]?.length ?? 0);
  }

  zoneNamed(snapshot.origin.timeZone);
  startClock(snapshot.origin.clock, 0);
  patchWorld(DEFAULT_WORLD, snapshot.origin.world ?? {});
}

/** Timers move when the date is set, and must stay in years that a snapshot can hold. */
function verifyTimers(phone: Phone): void {
  const { reading } = phone.row.clock;
  const stray = allTimers(phone).find(({ due }) => Math.abs(due - reading) > LONGEST_WAIT);
  if (stray) {
    throw brokenSnapshot(`its timer ${stray.kind} is centuries away from its clock.`);
  }
}
