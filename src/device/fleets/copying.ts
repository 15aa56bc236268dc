import { copySpace, measureSpace } from '../../db/common/space-copies.js';
import { abandonSpace, revealSpace } from '../../db/common/spaces.js';
import { addDetails } from '../../db/device-details.js';
import { type FleetRow, lastNumber, type Mould, putFleet } from '../../db/fleets.js';
import { worldStore } from '../../db/world.js';
import { startClock } from '../../domain/clock.js';
import { HandsetError, problemOf } from '../../domain/common/errors.js';
import { formatTime, SECOND } from '../../domain/common/time.js';
import { imsiOfCopy, seedOfCopy } from '../../domain/fleets.js';
import { changeClock } from '../clock/service.js';
import { DEVICES_AT_ONCE } from '../devices/crowds.js';
import { dropSockets, newPhone } from '../devices/service.js';
import type { Engine } from '../engine/engine.js';
import type { Phone } from '../engine/phone.js';
import { followZones } from '../world/surroundings.js';
import { shiftTrack } from '../world/track.js';

type Ending = Pick<FleetRow, 'result' | 'detail'>;

/** Makes the copies that a fleet lacks, each in a command of its own. */
export class Copying {
  /** Resolves when the copying has ended, or the server is shutting down. */
  readonly ended: Promise<void>;
  private ending?: Ending;
  /** By the space of each mould, those that have rows in it. */
  private readonly tables = new Map<number, string[]>();

  constructor(
    private readonly engine: Engine,
    private readonly fleet: FleetRow,
  ) {
    this.ended = this.run().catch((error) => {
      if (!engine.runner.isDraining) {
        engine.options.report(error);
      }
    });
  }

  cancel(): Promise<void> {
    this.ending ??= { result: 'KErrCancel' };
    return this.ended;
  }

  private async run(): Promise<void> {
    const { db, runner, sweeper } = this.engine;
    const { fleet } = this;

    while (!this.ending && this.made() < fleet.count) {
      const length = Math.min(DEVICES_AT_ONCE, fleet.count - this.made());
      const copies = Array.from({ length }, () => this.copy().catch((error) => this.fail(error)));
      await Promise.all(copies);
      // Nothing has ended, so the next start goes on from here.
      if (runner.isDraining) {
        return;
      }
      fleet.created = this.made();
    }

    const { moulds } = fleet;
    const isWhole = this.made() === fleet.count;
    const ending: Ending = isWhole ? { result: 'KErrNone' } : { ...this.ending };
    await runner.submit({ lane: 'command' }, () => {
      putFleet(db, { ...fleet, ...ending, state: 'done', created: this.made(), moulds: [] });
      for (const { space } of moulds) {
        abandonSpace(db, space);
      }
    });
    sweeper.start();
  }

  private made(): number {
    return Math.max(this.fleet.created, lastNumber(this.engine.db, this.fleet.id));
  }

  private fail(error: unknown): void {
    if (!this.ending && !(error instanceof HandsetError)) {
      this.engine.options.report(error);
    }
    const { code: result, detail } = problemOf(error);
    this.ending ??= { result, detail };
  }

  /** The number is read inside the command, so that no failure can leave a gap. */
  private copy(): Promise<void> {
    const { engine, fleet } = this;
    let number = 0;
    const open = () => {
      number = this.made() + 1;
      return this.cast(number);
    };
    return engine.execute({ lane: 'slice' }, open, (phone) => {
      setApart(phone, fleet, number);
      const details = { createdAt: phone.systemNow, expiresAt: null, labels: fleet.labels };
      addDetails(phone.db, phone.row.id, details, { fleet: fleet.id, number });
    });
  }

  /** Its clock stands where the mould's did, until it has been set apart. */
  private cast(number: number): Phone {
    const { engine, fleet } = this;
    const { db } = engine;
    const mould = fleet.moulds[(fleet.offset + number - 1) % fleet.moulds.length] as Mould;
    const tables = this.tables.get(mould.space) ?? measureSpace({ db, ...mould }, 1).tables;
    this.tables.set(mould.space, tables);

    const space = copySpace(db, mould.space, tables);
    revealSpace(db, space);
    const clock = startClock({ now: mould.clock.now, mode: 'manual' }, fleet.clock.readAt);
    const state = { space, clock, origin: mould.origin, counters: { ...mould.counters } };
    return newPhone(engine, `${fleet.id}-${number}`, state);
  }
}

/**
 * Gives a copy what is its own. However late it is made, it begins at the instant that the fleet was
 * asked for, so what it does never depends on how fast the copying went.
 */
function setApart(phone: Phone, fleet: FleetRow, number: number): void {
  const place = fleet.offset + number;
  const { origin } = phone.row;
  const world = worldStore.get(phone);
  const sim = { imsi: imsiOfCopy(world.sim.imsi, origin.seed, place) };
  // Past the hooks, since this is no change of SIM. It is in the origin, so that a reset keeps it.
  worldStore.set(phone, { ...world, sim });
  const seed = seedOfCopy(origin.seed, place);
  phone.row.origin = { ...origin, seed, world: { ...origin.world, sim } };

  if (phone.now !== fleet.clock.reading) {
    changeClock(phone, { now: formatTime(fleet.clock.reading) });
  }

  const phase = fleet.stagger > 0 ? (place - 1) / fleet.total : 0;
  for (const service of phone.platform.services) {
    service.copied?.(phone, phase);
  }
  dropSockets(phone);
  if (phase > 0) {
    shiftTrack(phone, -Math.round(phase * fleet.stagger * SECOND));
    followZones(phone);
    phone.settle();
  }

  phone.events.length = 0;
  phone.row.clock = fleet.clock;
}
