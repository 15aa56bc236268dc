import { connectionStore } from '../../db/connectivity.js';
import { accountStore, handleStore } from '../../db/mobility.js';
import { handleEvents } from '../../domain/connection-handles.js';
import { type AccountRow, mobilityEvents } from '../../domain/mobility.js';
import type { Phone } from '../engine/phone.js';
import type { Service } from '../engine/service.js';
import { verifyCounts, verifyIds, withRowLimit } from '../snapshots/checks.js';
import { MAX_ACCOUNTS } from './accounts.js';
import { handleTimers, withHandle } from './handle-machine.js';
import { mailTimers, withMachine } from './mail-machine.js';

export const mobilityService: Service = {
  stores: [withRowLimit(accountStore, MAX_ACCOUNTS), handleStore],
  events: [...Object.values(mobilityEvents), ...Object.values(handleEvents)],
  timers: [...Object.values(mailTimers), ...Object.values(handleTimers)],

  appRemoved(phone, appId) {
    for (const handle of handleStore.get(phone).filter((row) => row.appId === appId)) {
      withHandle(phone, handle, (machine) => machine.close('closed'));
    }
  },

  reboot(phone) {
    for (const handle of handleStore.get(phone)) {
      withHandle(phone, handle, (machine) => machine.close('stopped'));
    }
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
        phone.setTimer(mailTimers.review, id, phone.now);
      }
    }
    for (const handle of handleStore.get(phone)) {
      withHandle(phone, handle, (machine) =>
        wasStopped && machine.isCutOff ? machine.close('stopped') : machine.planReview(),
      );
    }
  },

  verify(phone) {
    const handleIds = handleStore.get(phone).map(({ id }) => id);
    verifyIds(phone, 'connectionHandle', handleIds);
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
