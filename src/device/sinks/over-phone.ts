// What a sink needs to know when the phone itself is the sender.
import { HandsetError } from '../../domain/common/errors.js';
import type { Message } from '../../domain/sinks/schema.js';
import { joinConnection, leaveConnections } from '../connectivity/connections.js';
import { canReachInternet } from '../connectivity/state.js';
import { countTraffic } from '../connectivity/traffic.js';
import type { Engine } from '../engine/engine.js';
import { DeviceHandle } from '../engine/handle.js';
import type { Phone } from '../engine/phone.js';
import type { Cursor } from './cursor.js';

/** Sinks, as the user of a connection. Its UID is from the range for testing. */
const SINK_USER = { holder: 'sinks', uid: 0xefff_fff0 };

/** By command: the last event from before the phone last lost the internet. */
const lastOnline = new WeakMap<Phone, number>();

/** One advance can take a phone into a tunnel, and what it reported on the way there must not wait. */
export function noteLossOfInternet(phone: Phone): void {
  const earlier = phone.events.findLast(({ time }) => time < phone.now);
  lastOnline.set(phone, earlier?.seq ?? phone.lastSeq - phone.events.length);
}

export function lastOnlineSeq(phone: Phone): number | undefined {
  return lastOnline.get(phone);
}

export function isOnline(engine: Engine, { deviceId, remains }: Cursor): boolean {
  return remains ? remains.wasOnline : canReachInternet(engine.open({ deviceId }));
}

/** Counts the address and the body as sent, on a connection that then stays open. */
export async function countOnConnection(engine: Engine, cursor: Cursor, message: Message) {
  function count(phone: Phone): void {
    if (phone.row.log === cursor.log && canReachInternet(phone)) {
      const { id } = joinConnection(phone, {}, SINK_USER);
      leaveConnections(phone, SINK_USER.holder, [id]);
      countTraffic(phone, id, { uplinkBytes: Buffer.byteLength(message.address + message.body) });
    }
  }

  try {
    if (!cursor.remains) {
      await new DeviceHandle(engine, { deviceId: cursor.deviceId }).interrupt(count);
    }
  } catch (error) {
    // A phone that has gone has nothing to count on, and the event has arrived all the same.
    if (!(error instanceof HandsetError)) {
      engine.options.report(error);
    }
  }
}
