import { allPorts, portScope, portStore } from '../../db/ports.js';
import { checkRoom, fieldError, HandsetError } from '../../domain/common/errors.js';
import { mapPage, type Page, type PageQuery } from '../../domain/common/paging.js';
import {
  MAX_PORTS,
  type NewPort,
  type PhonePort,
  type PortRange,
  type PortRow,
  targetOf,
} from '../../domain/ports.js';
import { refusalThroughProxy } from '../../net/outbound-policy.js';
import type { Engine } from '../engine/engine.js';
import { DeviceHandle } from '../engine/handle.js';
import type { Phone } from '../engine/phone.js';
import { type Runtime, RuntimeKey } from '../engine/runtime.js';
import type { Service } from '../engine/service.js';
import { OpenPort } from './open-port.js';

declare module '../engine/runtime.js' {
  interface Settings {
    host: string;
    portRange?: PortRange;
  }
}

/** The sockets of all phones' ports. */
class Ports implements Runtime {
  /** By `keyOf` their rows. */
  readonly open = new Map<string, OpenPort>();
  readonly failures = new Map<string, string>();

  constructor(private readonly engine: Engine) {}

  /** A port that has been taken meanwhile must not keep the server from starting. */
  async resume(): Promise<void> {
    for (const row of allPorts(this.engine.db)) {
      const device = new DeviceHandle(this.engine, { deviceId: row.deviceId });
      await this.listen(device, row, async () => row).catch((error: Error) => {
        this.failures.set(keyOf(row), error.message);
        this.engine.options.report(
          new Error(`Port ${row.port} of the device ${row.deviceId} stays shut. ${error.message}`),
        );
      });
    }
  }

  /** `store` is told the number that was opened. If it fails, the port closes again. */
  async listen(device: DeviceHandle, settings: NewPort, store: (port: number) => Promise<PortRow>) {
    let key = '';
    const port = new OpenPort(device, settings, () => this.open.delete(key));
    try {
      await port.listen();
      const row = await store(port.port);
      key = keyOf(row);
      this.open.set(key, port);
      this.failures.delete(key);
      return row;
    } catch (error) {
      port.close();
      throw error;
    }
  }

  async stop(): Promise<void> {
    for (const port of this.open.values()) {
      port.close();
    }
  }
}

const PORTS = new RuntimeKey<Ports>();

export const portService: Service = {
  stores: [],
  events: [],
  runtime: PORTS.openedBy((engine) => new Ports(engine)),
};

function keyOf({ deviceId, id }: PortRow): string {
  return `${deviceId}/${id}`;
}

export async function openPort(device: DeviceHandle, input: NewPort): Promise<PhonePort> {
  checkTarget(device.engine, input);
  device.read(nextPortId);
  const row = await device.engine.runtimeOf(PORTS).listen(device, input, (port) =>
    device.interrupt((phone) => {
      const row = { id: nextPortId(phone), ...input, port, deviceId: device.id };
      portStore.put(portScope(phone), row);
      return row;
    }),
  );
  return describe(device, row);
}

/** A name is judged when a client comes, by the address that it has then. */
function checkTarget(engine: Engine, { type, to }: NewPort): void {
  if (type !== 'forward') {
    if (to !== undefined) {
      throw fieldError('KErrArgument', 'to', 'Only a forward has a "to".');
    }
    return;
  }
  const { host, port } = targetOf(to);
  const refusal = refusalThroughProxy(engine.options.settings.policy, host, port);
  if (refusal !== undefined) {
    throw fieldError('KErrAccessDenied', 'to', refusal);
  }
}

/** Not from the phone's counters, which a reset turns back while its ports stay. */
function nextPortId(phone: Phone): number {
  const rows = portStore.all(portScope(phone));
  checkRoom(rows.length, MAX_PORTS, 'ports');
  return (rows.at(-1)?.id ?? 0) + 1;
}

function portRow(phone: Phone, id: number): PortRow {
  const row = portStore.get(portScope(phone), id);
  if (!row) {
    throw new HandsetError('KErrNotFound', `There is no port with the id ${id}.`);
  }
  return row;
}

function describe({ engine }: DeviceHandle, row: PortRow): PhonePort {
  const { open, failures } = engine.runtimeOf(PORTS);
  const { deviceId: _deviceId, ...port } = row;
  return { ...port, ...open.get(keyOf(row))?.notes, error: failures.get(keyOf(row)) };
}

export function listPorts(device: DeviceHandle, query: PageQuery): Page<PhonePort> {
  const page = device.read((phone) => portStore.page(portScope(phone), query));
  return mapPage(page, (row) => describe(device, row));
}

export function getPort(device: DeviceHandle, id: number): PhonePort {
  const row = device.read((phone) => portRow(phone, id));
  return describe(device, row);
}

export function closePort(device: DeviceHandle, id: number): Promise<void> {
  return device.interrupt((phone) => {
    const key = keyOf(portRow(phone, id));
    portStore.remove(portScope(phone), id);
    phone.afterCommit((engine) => {
      const { open, failures } = engine.runtimeOf(PORTS);
      open.get(key)?.close();
      failures.delete(key);
    });
  });
}
