// Bearer mobility for one connection handle. It has no work of its own, so it moves at once.
import { connectionStore } from '../../db/connectivity.js';
import { handleStore } from '../../db/mobility.js';
import {
  type ClosingReason,
  type HandleRow,
  handleEvents,
} from '../../domain/connection-handles.js';
import type { Answer, Offer } from '../../domain/mobility.js';
import { connectionRow, describeConnection, holderOfApp } from '../connectivity/connections.js';
import { loadSettings } from '../connectivity/state.js';
import type { Phone } from '../engine/phone.js';
import type { TimerType } from '../engine/service.js';
import { Machine, type Work } from './machine.js';

const NO_WORK: Work = { isWorking: false, open: () => true, close() {}, carryOn() {} };

function timer(kind: string, act: (machine: HandleMachine) => void): TimerType {
  return {
    kind,
    fire(phone, id) {
      const handle = handleStore.get(phone).find((row) => row.id === id);
      if (handle) {
        withHandle(phone, handle, act);
      }
    },
  };
}

export const handleTimers = {
  migration: timer('handle.migration', (machine) => machine.migrate()),
  review: timer('handle.review', (machine) => machine.review()),
};

/** Stores the outcome. A handle that has closed is removed. */
export function withHandle(phone: Phone, handle: HandleRow, act: (machine: HandleMachine) => void) {
  act(new HandleMachine(phone, handle));
  const others = handleStore.get(phone).filter(({ id }) => id !== handle.id);
  const rows = handle.state === 'uninitialised' ? others : [...others, handle];
  handleStore.set(
    phone,
    rows.sort((a, b) => a.id - b.id),
  );
}

function holderOf({ id, appId }: HandleRow): string {
  return `${holderOfApp(appId)} handle ${id}`;
}

export class HandleMachine extends Machine<HandleRow> {
  protected readonly work = NO_WORK;

  constructor(phone: Phone, handle: HandleRow) {
    super(phone, handle, {
      name: `connection handle ${handle.id}`,
      user: { holder: holderOf(handle), uid: handle.uid },
      mayRoam: true,
      carrierDelay: 0,
      serverDelay: 0,
      timers: handleTimers,
    });
  }

  /** Whether it believes that it is on a connection that has closed or let it go. */
  get isCutOff(): boolean {
    const { connectionId } = this.row;
    if (connectionId === undefined) {
      return false;
    }
    const users = connectionStore.get(this.phone, connectionId)?.users ?? [];
    return !users.some(({ holder }) => holder === holderOf(this.row));
  }

  connect(): void {
    this.takeCarrier();
    this.noteCarrier();
    this.enter('idle');
  }

  close(reason: ClosingReason): void {
    this.withdrawOffer();
    this.leave();
    this.phone.clearTimer(handleTimers.review, this.row.id);
    this.phone.emit(handleEvents.closed, { handleId: this.row.id, reason }, this.toOwner);
  }

  override review(): void {
    if (loadSettings(this.phone).findDestination(this.row.destinationId)) {
      super.review();
    } else {
      this.close('destinationDeleted');
    }
  }

  protected putOffer({ newMethodId, isUpgrade }: Offer): Answer | undefined {
    const { id: handleId, mobility, latest } = this.row;
    if (mobility === 'automatic') {
      return 'acceptImmediately';
    }
    const offer = { handleId, oldMethodId: latest?.methodId, newMethodId, isUpgrade };
    this.phone.emit(handleEvents.offered, offer, this.toOwner);
    return undefined;
  }

  protected offerWithdrawn(): void {
    if (this.row.mobility === 'ask') {
      this.phone.emit(handleEvents.cancelled, { handleId: this.row.id }, this.toOwner);
    }
  }

  protected migrated(_newMethodId: number, isReached: boolean): void {
    const { id: handleId, latest: old } = this.row;
    if (!isReached) {
      this.planReview();
      return;
    }
    const now = this.noteCarrier();
    const change = {
      handleId,
      oldMethodId: old?.methodId,
      oldConnectionId: old?.connectionId,
      oldBearer: old?.bearer,
      newMethodId: now.methodId,
      newConnectionId: now.connectionId,
      newBearer: now.bearer,
    };
    this.phone.emit(handleEvents.changed, change, this.toOwner);
  }

  /** Unlike a mail account, it has nothing to fail, so it waits for a method to come back. */
  protected stranded(): void {
    const { id: handleId, latest } = this.row;
    this.withdrawOffer();
    this.row.accepted = undefined;
    this.enter('idle');
    this.phone.emit(handleEvents.lost, { handleId, oldMethodId: latest?.methodId }, this.toOwner);
  }

  private noteCarrier() {
    const { connectionId = 0, methodId = 0 } = this.row;
    const { bearer } = describeConnection(this.phone, connectionRow(this.phone, connectionId));
    this.row.latest = { methodId, connectionId, bearer };
    return this.row.latest;
  }

  private get toOwner() {
    return { appId: this.row.appId, audience: 'owner' } as const;
  }
}
