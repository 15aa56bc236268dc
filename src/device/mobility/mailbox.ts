// An account's sockets and the transfer that runs over them. Carriers are the machine's concern.
import type { Result } from '../../domain/common/errors.js';
import { milliseconds, SECOND } from '../../domain/common/time.js';
import { type AccountRow, mobilityEvents } from '../../domain/mobility.js';
import { drawSpeed } from '../connectivity/speeds.js';
import { canCarryData, countTraffic } from '../connectivity/traffic.js';
import type { Phone } from '../engine/phone.js';
import type { Work } from './machine.js';

export class Mailbox implements Work {
  constructor(
    private readonly phone: Phone,
    private readonly account: AccountRow,
    private readonly timer: { kind: string },
  ) {}

  get isWorking(): boolean {
    return this.account.transfer?.state === 'running';
  }

  /** Opens the sockets and resumes work. False if the server cannot be reached over this carrier. */
  open(): boolean {
    const { account } = this;
    if (account.hasSockets) {
      return true;
    }
    account.hasSockets =
      account.methodId !== undefined && !account.unreachableVia.includes(account.methodId);
    this.carryOn();
    return account.hasSockets;
  }

  /** Closes the sockets and suspends work. A message that was under way must be sent again. */
  close(): void {
    const { account } = this;
    const { transfer } = account;
    if (transfer?.state === 'running') {
      transfer.state = 'suspended';
      if (account.inFlight !== undefined || transfer.currentBytes > 0) {
        transfer.repeated.push(transfer.completed);
      }
      transfer.currentBytes = 0;
    }
    account.hasSockets = false;
    this.halt();
  }

  start(messages: number[]): void {
    const counts = { completed: 0, currentBytes: 0, totalBytes: 0 };
    this.account.transfer = { state: 'suspended', messages, ...counts, repeated: [] };
    this.carryOn();
  }

  end(result: Result): void {
    const { id: accountId, transfer } = this.account;
    if (transfer && transfer.state !== 'done') {
      transfer.state = 'done';
      transfer.result = result;
      this.halt();
      this.phone.emit(mobilityEvents.transferCompleted, { accountId, result });
    }
  }

  /**
   * Sends the next piece, if there is work and nothing is in its way. A piece is at most a second's
   * worth, so that thresholds, calls and changes of speed are felt while a message is under way.
   */
  carryOn(): void {
    const { phone, account } = this;
    const { transfer, connectionId } = account;
    if (
      !transfer ||
      transfer.state === 'done' ||
      !account.hasSockets ||
      account.inFlight !== undefined
    ) {
      return;
    }
    transfer.state = 'running';
    const speed = drawSpeed(phone, connectionId);
    if (!speed || !canCarryData(phone, connectionId)) {
      return;
    }

    const bytesPerSecond =
      (account.protocol === 'smtp' ? speed.uplink : speed.downlink) / 8 || Infinity;
    const left = Math.max(1, (transfer.messages[transfer.completed] ?? 0) - transfer.currentBytes);
    account.inFlight = Math.min(left, Math.ceil(bytesPerSecond));
    const roundTrip = transfer.currentBytes === 0 ? milliseconds(speed.latency) : 0;
    phone.setTimer(
      this.timer,
      account.id,
      phone.now + roundTrip + Math.ceil((account.inFlight * SECOND) / bytesPerSecond),
    );
  }

  /** Takes in the piece that was in flight. True if that completed a message. */
  receivePiece(): boolean {
    const { phone, account } = this;
    const { id: accountId, transfer, connectionId, methodId, inFlight: bytes = 0 } = account;
    account.inFlight = undefined;
    // A piece that a voice call holds up is sent again after the call.
    if (
      !transfer ||
      connectionId === undefined ||
      methodId === undefined ||
      !canCarryData(phone, connectionId)
    ) {
      return false;
    }

    countTraffic(
      phone,
      connectionId,
      account.protocol === 'smtp' ? { uplinkBytes: bytes } : { downlinkBytes: bytes },
    );
    transfer.currentBytes += bytes;
    transfer.totalBytes += bytes;
    if (transfer.currentBytes < (transfer.messages[transfer.completed] ?? 0)) {
      return false;
    }

    phone.emit(mobilityEvents.messageTransferred, {
      accountId,
      index: transfer.completed,
      methodId,
    });
    transfer.completed++;
    transfer.currentBytes = 0;
    if (transfer.completed >= transfer.messages.length) {
      this.end('KErrNone');
    }
    return true;
  }

  private halt(): void {
    this.account.inFlight = undefined;
    this.phone.clearTimer(this.timer, this.account.id);
  }
}
