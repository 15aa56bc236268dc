// Joins real streams to phones: which connection each runs on, and what it adds to the counters.
import { connectionStore } from '../../db/connectivity.js';
import { faultStore } from '../../db/faults.js';
import { proxyStore } from '../../db/proxy.js';
import { TESTER } from '../../domain/apps.js';
import { type ErrorCode, HandsetError } from '../../domain/common/errors.js';
import type { Fault } from '../../domain/faults.js';
import type { ProxySettings } from '../../domain/proxy.js';
import type { Tripwire } from '../../net/proxy/flow.js';
import { type Direction, Link } from '../../net/proxy/link.js';
import { type Lease, Reset } from '../../net/proxy/passage.js';
import { joinConnection, leaveConnections } from '../connectivity/connections.js';
import { nextStreamName, speedOf } from '../connectivity/speeds.js';
import { canCarryData, countTraffic } from '../connectivity/traffic.js';
import type { Engine, Target } from '../engine/engine.js';
import { DeviceHandle } from '../engine/handle.js';
import type { Phone } from '../engine/phone.js';
import { strike } from '../faults/service.js';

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
    const { place, streamName, fault, whenOffline } = await new DeviceHandle(
      this.engine,
      target,
    ).interrupt((phone) => this.join(phone));
    const key = keyOf(place);
    const device = new DeviceHandle(this.engine, { deviceId: target.deviceId });
    const carrier = this.carriers.get(key) ?? new Carrier(device, place);
    this.carriers.set(key, carrier);
    carrier.streams++;

    const release = () => {
      carrier.flush();
      if (--carrier.streams === 0) {
        carrier.stopWatching();
        this.carriers.delete(key);
      }
    };
    return {
      link: carrier.link,
      streamName,
      tripwire: fault && tripwireOf(device, fault),
      lost: () => offline(whenOffline, 'KErrDisconnected', "The phone's connection was lost."),
      release,
    };
  }

  private join(phone: Phone) {
    const { space } = phone;
    const connectionId = connect(phone);
    const busy = connectionStore
      .all(phone)
      .filter(({ id }) => this.carriers.has(keyOf({ space, connectionId: id })));
    leaveConnections(phone, PROXY_USER.holder, [connectionId, ...busy.map(({ id }) => id)]);
    return {
      place: { space, connectionId },
      streamName: nextStreamName(phone),
      fault: faultStore.all(phone).find(({ traffic }) => traffic === 'reset'),
      ...proxyStore.get(phone),
    };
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
      ? offline(proxyStore.get(phone).whenOffline, error.code, error.message)
      : error;
  }
}

function offline(
  whenOffline: ProxySettings['whenOffline'],
  code: ErrorCode,
  detail: string,
): Error {
  return whenOffline === 'reset'
    ? new Reset(detail)
    : new HandsetError(code, detail, { status: 503 });
}

/** The fault is used only when a stream gets that far, and another stream may have used it up by then. */
function tripwireOf(device: DeviceHandle, { id, afterBytes = 0 }: Fault): Tripwire {
  return {
    afterBytes,
    async trip() {
      if (await device.interrupt((phone) => strike(phone, (fault) => fault.id === id))) {
        throw new Reset(`The stream was cut, as planned by fault ${id}.`);
      }
    },
  };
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
  ) {
    const { systemClock } = device.engine.options;
    this.link = new Link(systemClock, (direction, bytes) => this.add(direction, bytes));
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
