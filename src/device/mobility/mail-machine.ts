// Bearer mobility for one mail account.
import { accountStore } from '../../db/mobility.js';
import { HandsetError } from '../../domain/common/errors.js';
import {
  type AccountRow,
  type Answer,
  answerOf,
  mobilityEvents,
  type Offer,
} from '../../domain/mobility.js';
import type { Phone } from '../engine/phone.js';
import type { TimerType } from '../engine/service.js';
import { Machine } from './machine.js';
import { Mailbox } from './mailbox.js';

/** The phone's mail client, as the user of a connection. */
const MAIL_UID = 0x1000484b;

function timer(kind: string, act: (machine: MailMachine) => void): TimerType {
  return {
    kind,
    fire(phone, id) {
      const account = accountStore.get(phone, id);
      if (account && account.state !== 'uninitialised') {
        withMachine(phone, account, act);
      }
    },
  };
}

export const mailTimers = {
  piece: timer('mail.piece', (machine) => machine.pieceArrived()),
  migration: timer('mail.migration', (machine) => machine.migrate()),
  review: timer('mail.review', (machine) => machine.review()),
};

export function withMachine(
  phone: Phone,
  account: AccountRow,
  act: (machine: MailMachine) => void,
): void {
  act(new MailMachine(phone, account));
  accountStore.put(phone, account);
}

export class MailMachine extends Machine<AccountRow> {
  readonly work: Mailbox;

  constructor(phone: Phone, account: AccountRow) {
    const { id, bearerMobility: mayRoam, carrierDelay, serverDelay } = account;
    super(phone, account, {
      name: `mail account ${id}`,
      user: { holder: `mail ${id}`, uid: MAIL_UID },
      mayRoam,
      carrierDelay,
      serverDelay,
      timers: mailTimers,
    });
    this.work = new Mailbox(phone, account, mailTimers.piece);
  }

  connect(): void {
    this.takeCarrier();
    if (!this.work.open()) {
      throw new HandsetError(
        'KErrNotReady',
        `The mail server cannot be reached over method ${this.row.methodId}.`,
      );
    }
    this.enter('idle');
  }

  disconnect(result: 'KErrCancel' | 'KErrDisconnected'): void {
    this.withdrawOffer();
    this.work.end(result);
    this.work.close();
    this.leave();
  }

  pieceArrived(): void {
    this.closeIfStopped(this.work.receivePiece());
    this.work.carryOn();
  }

  protected putOffer(offer: Offer): Answer | undefined {
    const { id: accountId, protocol, transfer, policy } = this.row;
    const unfinished = transfer?.state === 'done' ? undefined : transfer;
    const progress = unfinished && {
      completed: unfinished.completed,
      currentBytes: unfinished.currentBytes,
      total: unfinished.messages.length,
    };
    this.phone.emit(mobilityEvents.offered, { accountId, protocol, progress, ...offer });
    return answerOf(policy, offer.isUpgrade);
  }

  protected offerWithdrawn(): void {
    this.phone.emit(mobilityEvents.cancelled, { accountId: this.row.id });
  }

  protected migrated(newMethodId: number, isReached: boolean): void {
    const code = isReached ? 'ok' : 'couldNotReconnect';
    this.phone.emit(mobilityEvents.migrated, { accountId: this.row.id, code, newMethodId });
  }

  protected stranded(): void {
    const { id: accountId, offer, state } = this.row;
    if (!offer && state !== 'idle') {
      this.phone.emit(mobilityEvents.migrated, { accountId, code: 'mobilityError' });
    }
    this.disconnect('KErrDisconnected');
  }

  protected override stateChanged(): void {
    const { id: accountId, state } = this.row;
    this.phone.emit(mobilityEvents.stateChanged, { accountId, state });
  }
}
