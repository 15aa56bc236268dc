import { openDatabase } from '../db/common/database.js';
import { abandonHiddenSpaces, hasOpenedSpaces } from '../db/common/spaces.js';
import { countDevices } from '../db/devices.js';
import type { Page, PageQuery } from '../domain/common/paging.js';
import type { Device, DeviceFilter, NewDevice } from '../domain/devices.js';
import { createDevice, dropSockets, listDevices } from './devices/service.js';
import { Engine, type EngineOptions, type Target } from './engine/engine.js';
import { DeviceHandle } from './engine/handle.js';
import { services } from './services.js';

/** Every phone of one server. */
export class Simulator {
  /** While the scenarios of `--load` are played, the server answers but is not healthy. */
  isLoading = false;

  private constructor(
    readonly engine: Engine,
    /** Whether this start made the database. */
    readonly isNew: boolean,
  ) {}

  static async open(path: string, options: EngineOptions): Promise<Simulator> {
    const db = openDatabase(path);
    const simulator = new Simulator(new Engine(db, services, options), !hasOpenedSpaces(db));
    try {
      simulator.engine.openRuntimes();
      abandonHiddenSpaces(db);
      if (simulator.isNew) {
        await simulator.createDevice({ id: 'default' });
      }
      const orphaned = services.flatMap(({ network }) => network?.devicesWithSockets(db) ?? []);
      await Promise.all(
        orphaned.map((deviceId) => simulator.device({ deviceId }).runWithoutTimers(dropSockets)),
      );
      for (const runtime of simulator.engine.runtimes.values()) {
        await runtime.resume?.();
      }
    } catch (error) {
      await simulator.engine.stopRuntimes();
      await simulator.engine.close();
      throw error;
    }

    simulator.engine.sweeper.start();
    simulator.engine.scheduler.start();
    return simulator;
  }

  device(target: Target): DeviceHandle {
    return new DeviceHandle(this.engine, target);
  }

  createDevice(input: NewDevice, size = 0): Promise<Device> {
    return createDevice(this.engine, input, size);
  }

  listDevices(query: PageQuery & DeviceFilter): Page<Device> {
    return listDevices(this.engine, query);
  }

  countDevices(): number {
    return countDevices(this.engine.db);
  }
}
