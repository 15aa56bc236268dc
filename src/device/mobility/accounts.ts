import { accountStore } from '../../db/mobility.js';
import { checkRoom, fieldError, HandsetError } from '../../domain/common/errors.js';
import { mapPage, type Page, type PageQuery } from '../../domain/common/paging.js';
import type {
  AccountPatch,
  AccountRow,
  Answer,
  MailAccount,
  NewAccount,
  Transfer,
} from '../../domain/mobility.js';
import { loadSettings } from '../connectivity/state.js';
import type { DeviceHandle, Wait } from '../engine/handle.js';
import type { Phone } from '../engine/phone.js';
import { type MailMachine, withMachine } from './mail-machine.js';

export const MAX_ACCOUNTS = 50;

function present(row: AccountRow): MailAccount {
  const {
    hasSockets: _sockets,
    declined: _declined,
    accepted: _accepted,
    inFlight: _bytes,
    ...shown
  } = row;
  return shown;
}

function findAccount(phone: Phone, id: number): AccountRow {
  const account = accountStore.get(phone, id);
  if (!account) {
    throw new HandsetError('KErrNotFound', `There is no mail account ${id}.`);
  }
  return account;
}

/** Acts on an account, and gives it as it is once all that follows at once has happened. */
function act(
  phone: Phone,
  account: AccountRow,
  action: (machine: MailMachine) => void,
): MailAccount {
  withMachine(phone, account, action);
  phone.settle();
  return getAccount(phone, account.id);
}

export function getAccount(phone: Phone, id: number): MailAccount {
  return present(findAccount(phone, id));
}

export function listAccounts(phone: Phone, query: PageQuery): Page<MailAccount> {
  return mapPage(accountStore.page(phone, query), present);
}

export function createAccount(phone: Phone, { protocol, ...patch }: NewAccount): MailAccount {
  checkRoom(accountStore.count(phone), MAX_ACCOUNTS, 'mail accounts');
  const id = phone.nextId('mailAccount');
  accountStore.put(phone, {
    id,
    protocol,
    name: '',
    destinationId: patch.destinationId ?? loadSettings(phone).defaultDestination().id,
    bearerMobility: false,
    policy: { type: 'default' },
    carrierDelay: 0,
    serverDelay: 0,
    unreachableVia: [],
    state: 'uninitialised',
    hasSockets: false,
    declined: [],
  });
  return changeAccount(phone, id, patch);
}

export function changeAccount(phone: Phone, id: number, patch: AccountPatch): MailAccount {
  const account = findAccount(phone, id);
  const { policy, destinationId } = patch;
  if (policy && policy.type !== 'fixed' && (policy.upgrade ?? policy.downgrade)) {
    throw fieldError(
      'KErrArgument',
      'policy/type',
      'Only a fixed policy has "upgrade" and "downgrade".',
    );
  }
  if (destinationId !== undefined) {
    loadSettings(phone).destination(destinationId);
  }
  for (const field of ['destinationId', 'bearerMobility'] as const) {
    if (account.state !== 'uninitialised' && (patch[field] ?? account[field]) !== account[field]) {
      throw fieldError('KErrInUse', field, `Disconnect account ${id} before changing "${field}".`);
    }
  }

  accountStore.put(phone, { ...account, ...patch });
  return getAccount(phone, id);
}

export function deleteAccount(phone: Phone, id: number): void {
  disconnectAccount(phone, id);
  accountStore.remove(phone, id);
}

export function connectAccount(phone: Phone, id: number): MailAccount {
  const account = findAccount(phone, id);
  return account.state === 'uninitialised'
    ? act(phone, account, (machine) => machine.connect())
    : present(account);
}

export function disconnectAccount(phone: Phone, id: number): MailAccount {
  return act(phone, findAccount(phone, id), (machine) => machine.disconnect('KErrCancel'));
}

export function answerOffer(phone: Phone, id: number, answer: Answer): MailAccount {
  return act(phone, findAccount(phone, id), (machine) => machine.answer(answer));
}

function getTransfer(phone: Phone, id: number): Transfer {
  const { transfer } = findAccount(phone, id);
  if (!transfer) {
    throw new HandsetError('KErrNotFound', `Account ${id} has had no transfer.`);
  }
  return transfer;
}

/** Connects the account first, if it is not connected. */
export function startTransfer(phone: Phone, id: number, messages: number[]): Transfer {
  const { transfer } = connectAccount(phone, id);
  if (transfer && transfer.state !== 'done') {
    throw new HandsetError(
      'KErrInUse',
      `Account ${id} has a transfer under way. Wait for it, or cancel it.`,
    );
  }
  act(phone, findAccount(phone, id), (machine) => machine.work.start(messages));
  return getTransfer(phone, id);
}

export function cancelTransfer(phone: Phone, id: number): Transfer {
  act(phone, findAccount(phone, id), (machine) => {
    machine.work.end('KErrCancel');
    machine.closeIfStopped(true);
  });
  return getTransfer(phone, id);
}

export function awaitTransfer(device: DeviceHandle, id: number, wait: Wait): Promise<Transfer> {
  return device.waitFor(
    (phone) => getTransfer(phone, id),
    ({ state }) => state === 'done',
    wait,
  );
}
