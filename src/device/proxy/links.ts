// Joins real streams to phones: which connection each runs on, and what it adds to the counters.
import { connectionStore } from '../../db/connectivity.js';
import { TESTER } from '../../domain/apps.js';
import { HandsetError } from '../../domain/common/errors.js';
import type { Speed } from '../../domain/connectivity/speeds.js';
import { type Direction, Link } from '../../net/proxy/link.js';
import type { Lease } from '../../net/proxy/server.js';
import { joinConnection, leaveConnections } from '../connectivity/connections.js';
import { speedOf } from '../connectivity/speeds.js';
import { canCarryData, countTraffic } from '../connectivity/traffic.js';
import type { Engine, Target } from '../engine/engine.js';
import { DeviceHandle } from '../engine/handle.js';
import type { Phone } from '../engine/phone.js';

/** The proxy, as the user of a connection. Its UID is the last of the range for testing. */
const PROXY_USER = { holder: 'proxy', uid: 0xefff_ffff };
/** Bytes are counted in one command at most this often, in real milliseconds. */
const COUNTING_INTERVAL = 200;

/** A connection id means nothing after a reset or a restore, which give the phone a new space. */
interface Place {
  space: number;
  connectionId: number;
}

/** The links of all connections that have streams now. */
export class ProxyLinks {
  private readonly carriers = new Map<string, Carrier>();

  constructor(private readonly engine: Engine) {}

  /** Opens or joins a connection on the phone's default destination. It stays open afterwards. */
  async lease(target: Target): Promise<Lease> {
    const { place, speed } = await new DeviceHandle(this.engine, target).interrupt((phone) =>
      this.join(phone),
    );
    const key = keyOf(place);
    const device = new DeviceHandle(this.engine, { deviceId: target.deviceId });
    const carrier = this.carriers.get(key) ?? new Carrier(device, place, speed);
    this.carriers.set(key, carrier);
    carrier.streams++;

    const release = () => {
      carrier.flush();
      if (--carrier.streams === 0) {
        carrier.stopWatching();
        this.carriers.delete(key);
      }
    };
    return { link: carrier.link, release };
  }

  private join(phone: Phone): { place: Place; speed: Speed } {
    const { space } = phone;
    const connectionId = connect(phone);
    const busy = connectionStore
      .all(phone)
      .filter(({ id }) => this.carriers.has(keyOf({ space, connectionId: id })));
    leaveConnections(phone, PROXY_USER.holder, [connectionId, ...busy.map(({ id }) => id)]);
    const speed = speedOf(phone, connectionId) ?? {
      downlink: 0,
      uplink: 0,
      latency: 0,
      jitter: 0,
      loss: 0,
    };
    return { place: { space, connectionId }, speed };
  }
}

function keyOf({ space, connectionId }: Place): string {
  return `${space}/${connectionId}`;
}

function connect(phone: Phone): number {
  try {
    return joinConnection(phone, {}, PROXY_USER).id;
  } catch (error) {
    throw error instanceof HandsetError
      ? new HandsetError(error.code, error.message, { status: 503 })
      : error;
  }
}

/** Keeps a link in step with its connection, and the connection's counters with the link. */
class Carrier {
  readonly link: Link;
  readonly stopWatching: () => void;
  streams = 0;
  private uncounted = { downlink: 0, uplink: 0 };
  private cancelFlush?: () => void;

  constructor(
    private readonly device: DeviceHandle,
    private readonly place: Place,
    speed: Speed,
  ) {
    const { systemClock } = device.engine.options;
    this.link = new Link(speed, systemClock, (direction, bytes) => this.add(direction, bytes));
    this.stopWatching = device.watch({
      caller: TESTER,
      changed: () => this.follow(),
      ended: () => this.link.cut(),
    });
    this.follow();
  }

  flush(): void {
    const { downlink: downlinkBytes, uplink: uplinkBytes } = this.uncounted;
    this.cancelFlush?.();
    this.cancelFlush = undefined;
    this.uncounted = { downlink: 0, uplink: 0 };
    if (downlinkBytes + uplinkBytes === 0 || this.link.signal.aborted) {
      return;
    }

    const counting = this.device.interrupt((phone) => {
      if (phone.space === this.place.space) {
        countTraffic(phone, this.place.connectionId, { downlinkBytes, uplinkBytes });
      }
    });
    // The device may have gone, and a failed commit is reported by the runner.
    counting.catch(() => {});
  }

  private add(direction: Direction, bytes: number): void {
    this.uncounted[direction] += bytes;
    this.cancelFlush ??= this.device.engine.options.systemClock.after(COUNTING_INTERVAL, () =>
      this.flush(),
    );
  }

  private follow(): void {
    const { space, connectionId } = this.place;
    try {
      this.device.read((phone) => {
        const speed = phone.space === space ? speedOf(phone, connectionId) : undefined;
        return speed
          ? this.link.update(speed, !canCarryData(phone, connectionId))
          : this.link.cut();
      });
    } catch {
      this.link.cut();
    }
  }
}
