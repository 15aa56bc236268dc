import type { Socket } from 'node:net';
import type { SystemClock } from '../../domain/common/system-clock.js';
import { SECOND } from '../../domain/common/time.js';

export const REPLY_TIMEOUT = 10 * SECOND;
const INCOMPLETE_TIMEOUT = 11 * SECOND;
const SHORTEST_PDU = 6;

/** Gives each whole PDU of a stream, however reads split or join them. A bad or stalled one closes it. */
export function readPdus(
  socket: Socket,
  systemClock: SystemClock,
  receive: (pdu: Buffer) => void,
): void {
  let pending: Buffer = Buffer.alloc(0);
  let cancelWait: (() => void) | undefined;
  const stopWaiting = () => {
    cancelWait?.();
    cancelWait = undefined;
  };

  socket.once('close', stopWaiting);
  socket.on('data', (chunk: Buffer) => {
    pending = Buffer.concat([pending, chunk]);
    while (pending.length >= 2 && socket.writable) {
      const length = pending.readUInt16BE();
      if (length < SHORTEST_PDU) {
        socket.destroy();
      }
      if (length < SHORTEST_PDU || pending.length < length) {
        break;
      }
      stopWaiting();
      receive(pending.subarray(0, length));
      pending = pending.subarray(length);
    }

    if (!socket.writable) {
      pending = Buffer.alloc(0);
    } else if (pending.length > 0) {
      cancelWait ??= systemClock.after(INCOMPLETE_TIMEOUT, () => socket.destroy());
    }
  });
}
