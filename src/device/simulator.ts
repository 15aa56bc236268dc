import { openDatabase } from '../db/common/database.js';
import { abandonHiddenSpaces, hasOpenedSpaces } from '../db/common/spaces.js';
import { countDevices } from '../db/devices.js';
import type { Page, PageQuery } from '../domain/common/paging.js';
import type { Device, NewDevice } from '../domain/devices.js';
import { createDevice, dropSockets, listDevices } from './devices/service.js';
import { Engine, type EngineOptions, type Target } from './engine/engine.js';
import { DeviceHandle } from './engine/handle.js';
import { services } from './services.js';

/** Every phone of one server. */
export class Simulator {
  private constructor(readonly engine: Engine) {}

  static async open(path: string, options: EngineOptions): Promise<Simulator> {
    const db = openDatabase(path);
    const simulator = new Simulator(new Engine(db, services, options));
    try {
      simulator.engine.openRuntimes();
      abandonHiddenSpaces(db);
      if (!hasOpenedSpaces(db)) {
        await simulator.createDevice({ id: 'default' });
      }
      const orphaned = services.flatMap(({ network }) => network?.devicesWithSockets(db) ?? []);
      await Promise.all(
        orphaned.map((deviceId) => simulator.device({ deviceId }).runWithoutTimers(dropSockets)),
      );
    } catch (error) {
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

  listDevices(query: PageQuery): Page<Device> {
    return listDevices(this.engine, query);
  }

  countDevices(): number {
    return countDevices(this.engine.db);
  }
}
