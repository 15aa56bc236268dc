import { abandonSpace } from '../../db/common/spaces.js';
import {
  countMembers,
  type FleetRow,
  findFleet,
  firstOverdue,
  fleetIds,
  lastNumber,
  membersOf,
  putFleet,
  removeFleet,
} from '../../db/fleets.js';
import { HandsetError, quote } from '../../domain/common/errors.js';
import { mapPage, type Page, type PageQuery, takePage } from '../../domain/common/paging.js';
import { milliseconds, SECOND } from '../../domain/common/time.js';
import type { Fleet, NewFleet } from '../../domain/fleets.js';
import { forEachDevice } from '../devices/crowds.js';
import { deleteDevice } from '../devices/deletion.js';
import type { Engine } from '../engine/engine.js';
import { Gates } from '../engine/gates.js';
import type { Wait } from '../engine/handle.js';
import { type Runtime, RuntimeKey } from '../engine/runtime.js';
import { Copying } from './copying.js';
import { planFleet } from './planning.js';
import { Tally } from './tally.js';

export const FLEETS = new RuntimeKey<Fleets>();

/** Every fleet of the server, and the work that is under way on them. */
export class Fleets implements Runtime {
  private readonly copying = new Map<string, Copying>();
  /** Work on a whole fleet waits for the work before it, so that it finds every copy, and in one order. */
  private readonly gates = new Gates();
  private readonly tally: Tally;

  constructor(readonly engine: Engine) {
    this.tally = new Tally(engine.watchers);
  }

  async resume(): Promise<void> {
    for (const id of fleetIds(this.engine.db)) {
      const fleet = this.find(id);
      this.takeUp(fleet);
      if (fleet.state === 'deleting') {
        // If it is cut short again, the next start goes on with it.
        this.delete(id).catch(() => {});
      }
    }
  }

  async create(input: NewFleet, wait: Wait): Promise<Fleet> {
    const fleet = await planFleet(this.engine, input);
    this.takeUp(fleet);
    return this.get(fleet.id, wait);
  }

  async get(id: string, { seconds, signal }: Wait = {}): Promise<Fleet> {
    const copying = this.copying.get(id);
    if (copying && seconds) {
      let cancelTimeout = () => {};
      await new Promise<unknown>((resolve) => {
        cancelTimeout = this.engine.options.systemClock.after(milliseconds(seconds), () =>
          resolve(id),
        );
        signal?.addEventListener('abort', resolve);
        void copying.ended.then(resolve);
      });
      cancelTimeout();
    }
    return this.describe(id);
  }

  list(query: PageQuery): Page<Fleet> {
    const later = fleetIds(this.engine.db).filter((id) => id > (query.cursor ?? ''));
    const page = takePage(later, query, (id) => id);
    return mapPage(page, (id) => this.describe(id));
  }

  /** The copies that have been made stay. */
  async cancel(id: string): Promise<Fleet> {
    await this.copying.get(id)?.cancel();
    return this.describe(id);
  }

  async delete(id: string): Promise<void> {
    const { engine } = this;
    const { db, runner } = engine;
    await this.cancel(id);
    await runner.submit({ lane: 'command' }, () => {
      const fleet = this.find(id);
      // There are none, unless a failure kept the copying from ending as it should.
      for (const { space } of fleet.moulds) {
        abandonSpace(db, space);
      }
      putFleet(db, { ...fleet, state: 'deleting', moulds: [] });
    });

    // Not behind other work on the fleet, which a deletion ends.
    await forEachDevice(engine, this.targetsOf(id), deleteDevice);
    await runner.submit({ lane: 'command' }, () => {
      if (findFleet(db, id)?.state === 'deleting') {
        removeFleet(db, id);
        this.tally.forget(id);
      }
    });
  }

  /** Runs work on all of a fleet, once its copies have been made and earlier work has ended. */
  inTurn<T>(id: string, work: (fleet: FleetRow) => Promise<T>): Promise<T> {
    this.find(id);
    return this.gates.hold(id, () => work(this.find(id)));
  }

  *targetsOf(id: string, asOf?: number) {
    for (const member of membersOf(this.engine.db, id)) {
      yield { deviceId: member.id, asOf };
    }
  }

  find(id: string): FleetRow {
    const fleet = findFleet(this.engine.db, id);
    if (!fleet) {
      const detail = `There is no fleet ${quote(id)}. GET /v1/fleets lists them.`;
      throw new HandsetError('KErrNotFound', detail);
    }
    return fleet;
  }

  private takeUp(fleet: FleetRow): void {
    const { id } = fleet;
    this.tally.follow(id);
    if (fleet.state === 'running') {
      const copying = new Copying(this.engine, fleet);
      this.copying.set(id, copying);
      void this.gates.hold(id, () => copying.ended);
      void copying.ended.then(() => this.copying.delete(id));
    }
  }

  private describe(id: string): Fleet {
    const { db, options } = this.engine;
    const { from, count, stagger, state, result, detail, created } = this.find(id);
    const now = options.systemClock.now();
    return {
      ...{ id, from, count, stagger, state, result, detail },
      created: Math.max(created, lastNumber(db, id)),
      devices: countMembers(db, id),
      lag: (now - (firstOverdue(db, id, now) ?? now)) / SECOND,
      events: this.tally.of(id),
    };
  }
}
