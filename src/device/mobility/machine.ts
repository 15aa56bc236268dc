// The rules of bearer mobility, which mail accounts and connection handles share.
import { connectionStore } from '../../db/connectivity.js';
import { HandsetError } from '../../domain/common/errors.js';
import { milliseconds } from '../../domain/common/time.js';
import type { User } from '../../domain/connectivity/connections.js';
import type { Answer, MobilityState, Offer, Roamer } from '../../domain/mobility.js';
import { joinConnection, leaveConnections } from '../connectivity/connections.js';
import { actualAvailability, loadSettings } from '../connectivity/state.js';
import type { Phone } from '../engine/phone.js';

/** The states in which work is to stop so that the old sockets can close. */
const CLOSING: MobilityState[] = [
  'waitForOldSocketClose',
  'waitForUpgradePolicyAndOldSocketClose',
  'waitForOldSocketCloseCarrierRejected',
];
const MOVING: MobilityState[] = ['waitForMigrate', 'connectingToNewCarrier'];

/** What runs over a carrier, and may have to stop before it can move. */
export interface Work {
  readonly isWorking: boolean;
  /** Opens its sockets. False if its server cannot be reached over this carrier. */
  open(): boolean;
  close(): void;
  carryOn(): void;
}

/** How one roamer differs from another. */
export interface Traits {
  /** For messages, such as `mail account 3`. */
  name: string;
  user: User;
  mayRoam: boolean;
  /** Seconds that a new carrier takes to come up, and then to reach the server. */
  carrierDelay: number;
  serverDelay: number;
  /** Reviews run from a timer, so that they never open a connection inside another change to them. */
  timers: Record<'migration' | 'review', { kind: string }>;
}

export abstract class Machine<Row extends Roamer> {
  protected abstract readonly work: Work;

  constructor(
    protected readonly phone: Phone,
    protected readonly row: Row,
    private readonly traits: Traits,
  ) {}

  /** Puts an offer to the owner. Gives the answer, if there is one at once. */
  protected abstract putOffer(offer: Offer): Answer | undefined;
  protected abstract offerWithdrawn(): void;
  protected abstract migrated(newMethodId: number, isReached: boolean): void;
  /** The carrier has gone, and there is nothing to offer in its place. */
  protected abstract stranded(): void;
  protected stateChanged(): void {}

  /** Lets go of the carrier, and forgets all offers. */
  protected leave(): void {
    Object.assign(this.row, {
      methodId: undefined,
      connectionId: undefined,
      accepted: undefined,
      declined: [],
    });
    leaveConnections(this.phone, this.traits.user.holder);
    this.enter('uninitialised');
  }

  planReview(): void {
    this.phone.setTimer(this.traits.timers.review, this.row.id, this.phone.now);
  }

  /** Looks at what is available now, and makes whatever offer follows from it. */
  review(): void {
    const { phone, row } = this;
    const { ranked, available } = this.methods();
    row.declined = row.declined.filter((id) => available.includes(id));
    const [best] = available.filter((id) => !row.declined.includes(id));
    const isRejected = row.state === 'waitForOldSocketCloseCarrierRejected';
    const target = isRejected ? undefined : (row.offer?.newMethodId ?? row.accepted?.methodId);

    if (row.connectionId !== undefined && !connectionStore.get(phone, row.connectionId)) {
      this.loseCarrier(this.traits.mayRoam ? best : undefined);
      return;
    }
    if (
      target !== undefined &&
      !available.includes(target) &&
      row.state !== 'connectingToNewCarrier'
    ) {
      this.loseTarget(best);
      return;
    }

    const held = [row.methodId, target];
    const betterThanAll = (id: number) =>
      !ranked.slice(0, ranked.indexOf(id) + 1).some((other) => held.includes(other));
    if (this.traits.mayRoam && best !== undefined && betterThanAll(best)) {
      this.offerUpgrade(best);
    }
    this.work.carryOn();
  }

  answer(answer: Answer): void {
    const { row } = this;
    const { offer, state } = row;
    if (!offer) {
      throw new HandsetError('KErrNotReady', `The ${this.traits.name} has no offer to answer.`);
    }
    row.offer = undefined;

    if (answer === 'ignore') {
      // Without a carrier any method would be better, so it waits for one that is new.
      const passedOver =
        state === 'waitForDowngradePolicy' ? this.methods().available : [offer.newMethodId];
      row.declined.push(
        ...passedOver,
        ...(CLOSING.includes(state) && row.accepted ? [row.accepted.methodId] : []),
      );
      this.stay();
    } else if (answer === 'acceptImmediately' || state === 'waitForDowngradePolicy') {
      row.accepted = { methodId: offer.newMethodId, action: answer };
      this.beginMigration();
    } else {
      const earlier = CLOSING.includes(state) ? row.accepted?.action : undefined;
      row.accepted = { methodId: offer.newMethodId, action: earlier ?? answer };
      this.enter('waitForOldSocketClose');
      this.closeIfStopped(false);
    }
  }

  /** Moves on from a state that waits for work to stop, if it has. */
  closeIfStopped(isBetweenMessages: boolean): void {
    const { state, accepted } = this.row;
    const mayStop =
      !this.work.isWorking || (isBetweenMessages && accepted?.action === 'acceptStopCurrent');
    if (!CLOSING.includes(state) || !mayStop) {
      return;
    }

    this.work.close();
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
    const { phone, row } = this;
    const newMethodId = row.accepted?.methodId;
    if (newMethodId === undefined || !MOVING.includes(row.state)) {
      return;
    }
    if (row.state === 'waitForMigrate' && this.tryCarrier(newMethodId)) {
      this.enter('connectingToNewCarrier');
      phone.setTimer(
        this.traits.timers.migration,
        row.id,
        phone.now + milliseconds(this.traits.serverDelay),
      );
      return;
    }

    const isReached = row.methodId === newMethodId && this.work.open();
    if (!isReached) {
      row.declined.push(newMethodId);
    }
    row.accepted = undefined;
    this.enter('idle');
    this.migrated(newMethodId, isReached);
  }

  /** The methods of its destination, best first. */
  private methods(): { ranked: number[]; available: number[] } {
    const settings = loadSettings(this.phone);
    const availability = actualAvailability(this.phone, settings);
    const destination = settings.findDestination(this.row.destinationId);
    const methods = destination ? settings.methodsOf(destination) : [];
    return {
      ranked: methods.map(({ id }) => id),
      available: methods.filter((method) => availability.has(method)).map(({ id }) => id),
    };
  }

  /** Joins the connection of a method, or of the best that is available. */
  protected takeCarrier(wanted?: number): void {
    const { phone, row } = this;
    const { user } = this.traits;
    const target = { destinationId: row.destinationId, methodId: wanted };
    const { id, methodId } = joinConnection(phone, target, user);
    leaveConnections(phone, user.holder, [id]);
    Object.assign(row, { connectionId: id, methodId });
  }

  private tryCarrier(methodId: number): boolean {
    try {
      this.takeCarrier(methodId);
      return true;
    } catch (error) {
      if (!(error instanceof HandsetError)) {
        throw error;
      }
      return false;
    }
  }

  loseCarrier(replacement: number | undefined): void {
    const { row } = this;
    const oldMethodId = row.methodId;
    this.work.close();
    Object.assign(row, { methodId: undefined, connectionId: undefined });

    const isAccepted = replacement !== undefined && replacement === row.accepted?.methodId;
    if (isAccepted && row.state === 'waitForOldSocketClose') {
      this.beginMigration();
    } else if (!isAccepted || row.state !== 'waitForMigrate') {
      this.offerDowngrade(replacement, oldMethodId);
    }
  }

  /** What was offered or accepted went before it could be moved to. */
  private loseTarget(replacement: number | undefined): void {
    const { row } = this;
    if (row.connectionId === undefined) {
      this.offerDowngrade(replacement, row.offer?.oldMethodId);
      return;
    }
    this.withdrawOffer();
    this.stay();
    this.work.carryOn();
  }

  /** Stays on the old carrier, though work that was told to stop still stops first. */
  private stay(): void {
    if (CLOSING.includes(this.row.state)) {
      this.enter('waitForOldSocketCloseCarrierRejected');
      this.closeIfStopped(false);
    } else {
      this.settle();
    }
  }

  private settle(): void {
    this.row.accepted = undefined;
    this.enter('idle');
    this.work.open();
    // The next best may still be better than what it has.
    this.planReview();
  }

  private offerUpgrade(methodId: number): void {
    const { row } = this;
    const isClosing = CLOSING.includes(row.state);
    row.accepted = isClosing ? row.accepted : undefined;
    this.ask(
      isClosing ? 'waitForUpgradePolicyAndOldSocketClose' : 'waitForUpgradePolicy',
      methodId,
      row.methodId,
    );
  }

  private offerDowngrade(methodId: number | undefined, oldMethodId: number | undefined): void {
    if (methodId === undefined) {
      this.stranded();
    } else {
      this.row.accepted = undefined;
      this.ask('waitForDowngradePolicy', methodId, oldMethodId);
    }
  }

  private ask(state: MobilityState, newMethodId: number, oldMethodId: number | undefined): void {
    const isUpgrade = state !== 'waitForDowngradePolicy';
    this.withdrawOffer();
    this.enter(state);

    this.row.offer = { oldMethodId, newMethodId, isUpgrade, isSeamless: false };
    const answer = this.putOffer(this.row.offer);
    if (answer) {
      this.answer(answer);
    }
  }

  protected withdrawOffer(): void {
    if (this.row.offer) {
      this.row.offer = undefined;
      this.offerWithdrawn();
    }
  }

  private beginMigration(): void {
    const { phone, row } = this;
    this.work.close();
    this.enter('waitForMigrate');
    phone.setTimer(
      this.traits.timers.migration,
      row.id,
      phone.now + milliseconds(this.traits.carrierDelay),
    );
  }

  protected enter(state: MobilityState): void {
    const { phone, row } = this;
    if (!MOVING.includes(state)) {
      phone.clearTimer(this.traits.timers.migration, row.id);
    }
    if (state !== row.state) {
      row.state = state;
      this.stateChanged();
    }
  }
}
