// The bearer mobility state machine of one mail account.
import { connectionStore } from '../../db/connectivity.js';
import { accountStore } from '../../db/mobility.js';
import { HandsetError } from '../../domain/common/errors.js';
import { milliseconds } from '../../domain/common/time.js';
import {
  type AccountRow,
  type Answer,
  answerOf,
  type MobilityState,
  mobilityEvents,
} from '../../domain/mobility.js';
import { joinConnection, leaveConnections } from '../connectivity/connections.js';
import { actualAvailability, loadSettings } from '../connectivity/state.js';
import type { Phone } from '../engine/phone.js';
import type { TimerType } from '../engine/service.js';
import { Mailbox } from './mailbox.js';

/** The phone's mail client, as the user of a connection. */
const MAIL_UID = 0x1000484b;

/** The states in which work is to stop so that the old sockets can close. */
const CLOSING: MobilityState[] = [
  'waitForOldSocketClose',
  'waitForUpgradePolicyAndOldSocketClose',
  'waitForOldSocketCloseCarrierRejected',
];
const MOVING: MobilityState[] = ['waitForMigrate', 'connectingToNewCarrier'];

function timer(kind: string, act: (machine: Machine) => void): TimerType {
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

const pieceTimer = timer('mail.piece', (machine) => machine.pieceArrived());
const migrationTimer = timer('mail.migration', (machine) => machine.migrate());
/** Reviews run from a timer, so that they never open a connection inside another change to them. */
export const reviewTimer = timer('mail.review', (machine) => machine.review());
export const mailTimers = [pieceTimer, migrationTimer, reviewTimer];

export function withMachine(
  phone: Phone,
  account: AccountRow,
  act: (machine: Machine) => void,
): void {
  act(new Machine(phone, account));
  accountStore.put(phone, account);
}

export class Machine {
  readonly mailbox: Mailbox;

  constructor(
    private readonly phone: Phone,
    private readonly account: AccountRow,
  ) {
    this.mailbox = new Mailbox(phone, account, pieceTimer);
  }

  connect(): void {
    const { account } = this;
    this.takeCarrier({ destinationId: account.destinationId });
    if (!this.mailbox.open()) {
      throw new HandsetError(
        'KErrNotReady',
        `The mail server cannot be reached over method ${account.methodId}.`,
      );
    }
    this.enter('idle');
  }

  disconnect(result: 'KErrCancel' | 'KErrDisconnected'): void {
    const { phone, account } = this;
    this.withdrawOffer();
    this.mailbox.end(result);
    this.mailbox.close();
    Object.assign(account, {
      methodId: undefined,
      connectionId: undefined,
      accepted: undefined,
      declined: [],
    });
    leaveConnections(phone, `mail ${account.id}`);
    this.enter('uninitialised');
  }

  /** Looks at what is available now, and makes whatever offer follows from it. */
  review(): void {
    const { phone, account } = this;
    const { ranked, available } = this.methods();
    account.declined = account.declined.filter((id) => available.includes(id));
    const [best] = available.filter((id) => !account.declined.includes(id));
    const isRejected = account.state === 'waitForOldSocketCloseCarrierRejected';
    const target = isRejected
      ? undefined
      : (account.offer?.newMethodId ?? account.accepted?.methodId);

    if (account.connectionId !== undefined && !connectionStore.get(phone, account.connectionId)) {
      this.loseCarrier(account.bearerMobility ? best : undefined);
      return;
    }
    if (
      target !== undefined &&
      !available.includes(target) &&
      account.state !== 'connectingToNewCarrier'
    ) {
      this.loseTarget(best);
      return;
    }

    const held = [account.methodId, target];
    const betterThanAll = (id: number) =>
      !ranked.slice(0, ranked.indexOf(id) + 1).some((other) => held.includes(other));
    if (account.bearerMobility && best !== undefined && betterThanAll(best)) {
      this.offerUpgrade(best);
    }
    this.mailbox.carryOn();
  }

  answer(answer: Answer): void {
    const { account } = this;
    const { offer, state } = account;
    if (!offer) {
      throw new HandsetError('KErrNotReady', `Account ${account.id} has no offer to answer.`);
    }
    account.offer = undefined;

    if (answer === 'ignore') {
      // Without a carrier any method would be better, so the account waits for one that is new.
      const passedOver =
        state === 'waitForDowngradePolicy' ? this.methods().available : [offer.newMethodId];
      account.declined.push(
        ...passedOver,
        ...(CLOSING.includes(state) && account.accepted ? [account.accepted.methodId] : []),
      );
      this.stay();
    } else if (answer === 'acceptImmediately' || state === 'waitForDowngradePolicy') {
      account.accepted = { methodId: offer.newMethodId, action: answer };
      this.beginMigration();
    } else {
      const earlier = CLOSING.includes(state) ? account.accepted?.action : undefined;
      account.accepted = { methodId: offer.newMethodId, action: earlier ?? answer };
      this.enter('waitForOldSocketClose');
      this.closeIfStopped(false);
    }
  }

  pieceArrived(): void {
    this.closeIfStopped(this.mailbox.receivePiece());
    this.mailbox.carryOn();
  }

  /** Moves on from a state that waits for work to stop, if it has. */
  closeIfStopped(isBetweenMessages: boolean): void {
    const { state, accepted } = this.account;
    const mayStop =
      !this.mailbox.isWorking || (isBetweenMessages && accepted?.action === 'acceptStopCurrent');
    if (!CLOSING.includes(state) || !mayStop) {
      return;
    }

    this.mailbox.close();
    if (state === 'waitForOldSocketClose') {
      this.beginMigration();
    } else if (state === 'waitForUpgradePolicyAndOldSocketClose') {
      this.enter('waitForUpgradePolicy');
    } else {
      this.settle();
    }
  }

  /** The next step of a migration: the carrier comes up, and then the server is reached. */
  migrate(): void {
    const { phone, account } = this;
    const newMethodId = account.accepted?.methodId;
    if (newMethodId === undefined || !MOVING.includes(account.state)) {
      return;
    }
    if (account.state === 'waitForMigrate' && this.tryCarrier(newMethodId)) {
      this.enter('connectingToNewCarrier');
      phone.setTimer(migrationTimer, account.id, phone.now + milliseconds(account.serverDelay));
      return;
    }

    const isReached = account.methodId === newMethodId && this.mailbox.open();
    if (!isReached) {
      account.declined.push(newMethodId);
    }
    account.accepted = undefined;
    this.enter('idle');
    const code = isReached ? 'ok' : 'couldNotReconnect';
    phone.emit(mobilityEvents.migrated, { accountId: account.id, code, newMethodId });
  }

  /** The methods of its destination, best first. */
  private methods(): { ranked: number[]; available: number[] } {
    const settings = loadSettings(this.phone);
    const availability = actualAvailability(this.phone, settings);
    const destination = settings.findDestination(this.account.destinationId);
    const methods = destination ? settings.methodsOf(destination) : [];
    return {
      ranked: methods.map(({ id }) => id),
      available: methods.filter((method) => availability.has(method)).map(({ id }) => id),
    };
  }

  private takeCarrier(target: { destinationId: number; methodId?: number }): void {
    const { phone, account } = this;
    const holder = `mail ${account.id}`;
    const { id, methodId } = joinConnection(phone, target, { holder, uid: MAIL_UID });
    leaveConnections(phone, holder, [id]);
    Object.assign(account, { connectionId: id, methodId });
  }

  private tryCarrier(methodId: number): boolean {
    try {
      this.takeCarrier({ destinationId: this.account.destinationId, methodId });
      return true;
    } catch (error) {
      if (!(error instanceof HandsetError)) {
        throw error;
      }
      return false;
    }
  }

  loseCarrier(replacement: number | undefined): void {
    const { account } = this;
    const oldMethodId = account.methodId;
    this.mailbox.close();
    Object.assign(account, { methodId: undefined, connectionId: undefined });

    const isAccepted = replacement !== undefined && replacement === account.accepted?.methodId;
    if (isAccepted && account.state === 'waitForOldSocketClose') {
      this.beginMigration();
    } else if (!isAccepted || account.state !== 'waitForMigrate') {
      this.offerDowngrade(replacement, oldMethodId);
    }
  }

  /** What was offered or accepted went before the account got to it. */
  private loseTarget(replacement: number | undefined): void {
    const { account } = this;
    if (account.connectionId === undefined) {
      this.offerDowngrade(replacement, account.offer?.oldMethodId);
      return;
    }
    this.withdrawOffer();
    this.stay();
    this.mailbox.carryOn();
  }

  /** Stays on the old carrier, though work that was told to stop still stops first. */
  private stay(): void {
    if (CLOSING.includes(this.account.state)) {
      this.enter('waitForOldSocketCloseCarrierRejected');
      this.closeIfStopped(false);
    } else {
      this.settle();
    }
  }

  private settle(): void {
    const { phone, account } = this;
    account.accepted = undefined;
    this.enter('idle');
    if (!account.hasSockets) {
      this.mailbox.open();
    }
    // The next best may still be better than what it has.
    phone.setTimer(reviewTimer, account.id, phone.now);
  }

  private offerUpgrade(methodId: number): void {
    const { account } = this;
    const isClosing = CLOSING.includes(account.state);
    account.accepted = isClosing ? account.accepted : undefined;
    this.ask(
      isClosing ? 'waitForUpgradePolicyAndOldSocketClose' : 'waitForUpgradePolicy',
      methodId,
      account.methodId,
    );
  }

  /** With nothing to offer, this is a mobility error. */
  private offerDowngrade(methodId: number | undefined, oldMethodId: number | undefined): void {
    const { phone, account } = this;
    if (methodId !== undefined) {
      account.accepted = undefined;
      this.ask('waitForDowngradePolicy', methodId, oldMethodId);
      return;
    }
    if (!account.offer && account.state !== 'idle') {
      phone.emit(mobilityEvents.migrated, { accountId: account.id, code: 'mobilityError' });
    }
    this.disconnect('KErrDisconnected');
  }

  private ask(state: MobilityState, newMethodId: number, oldMethodId: number | undefined): void {
    const { phone, account } = this;
    const { id: accountId, protocol, transfer } = account;
    const isUpgrade = state !== 'waitForDowngradePolicy';
    this.withdrawOffer();
    this.enter(state);

    account.offer = { oldMethodId, newMethodId, isUpgrade, isSeamless: false };
    const unfinished = transfer?.state === 'done' ? undefined : transfer;
    const progress = unfinished && {
      completed: unfinished.completed,
      currentBytes: unfinished.currentBytes,
      total: unfinished.messages.length,
    };
    phone.emit(mobilityEvents.offered, { accountId, protocol, progress, ...account.offer });

    const answer = answerOf(account.policy, isUpgrade);
    if (answer) {
      this.answer(answer);
    }
  }

  private withdrawOffer(): void {
    if (this.account.offer) {
      this.account.offer = undefined;
      this.phone.emit(mobilityEvents.cancelled, { accountId: this.account.id });
    }
  }

  private beginMigration(): void {
    const { phone, account } = this;
    this.mailbox.close();
    this.enter('waitForMigrate');
    phone.setTimer(migrationTimer, account.id, phone.now + milliseconds(account.carrierDelay));
  }

  private enter(state: MobilityState): void {
    const { phone, account } = this;
    if (!MOVING.includes(state)) {
      phone.clearTimer(migrationTimer, account.id);
    }
    if (state !== account.state) {
      account.state = state;
      phone.emit(mobilityEvents.stateChanged, { accountId: account.id, state });
    }
  }
}
