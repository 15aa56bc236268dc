import { connectionStore } from '../../db/connectivity.js';
import { accountStore } from '../../db/mobility.js';
import { type AccountRow, mobilityEvents } from '../../domain/mobility.js';
import type { Phone } from '../engine/phone.js';
import type { Service } from '../engine/service.js';
import { verifyCounts, verifyIds, withRowLimit } from '../snapshots/checks.js';
import { MAX_ACCOUNTS } from './accounts.js';
import { mailTimers, reviewTimer, withMachine } from './machine.js';

export const mobilityService: Service = {
  stores: [withRowLimit(accountStore, MAX_ACCOUNTS)],
  events: Object.values(mobilityEvents),
  timers: mailTimers,

  reboot(phone) {
    for (const account of connectedAccounts(phone)) {
      withMachine(phone, account, (machine) => machine.disconnect('KErrDisconnected'));
    }
  },

  connectivityChanged(phone, wasStopped) {
    for (const account of connectedAccounts(phone)) {
      const { id, connectionId } = account;
      // A connection that was stopped on purpose must not be replaced.
      if (wasStopped && connectionId !== undefined && !connectionStore.get(phone, connectionId)) {
        withMachine(phone, account, (machine) => machine.loseCarrier(undefined));
      } else {
        phone.setTimer(reviewTimer, id, phone.now);
      }
    }
  },

  verify(phone) {
    const accounts = accountStore.all(phone);
    const ids = accounts.map(({ id }) => id);
    verifyIds(phone, 'mailAccount', ids);
    for (const { id, inFlight, transfer } of accounts) {
      const { completed, currentBytes, totalBytes } = transfer ?? {};
      verifyCounts(`mail account ${id}`, [inFlight, completed, currentBytes, totalBytes]);
    }
  },
};

function connectedAccounts(phone: Phone): AccountRow[] {
  return accountStore.all(phone).filter(({ state }) => state !== 'uninitialised');
}
