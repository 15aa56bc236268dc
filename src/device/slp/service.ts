import { hostStore, suplSettingsStore } from '../../db/slp.js';
import { TESTER_UID } from '../../domain/apps.js';
import { checkRoom, fieldError, HandsetError } from '../../domain/common/errors.js';
import { type Page, type PageQuery, pageOf } from '../../domain/common/paging.js';
import { keysOf } from '../../domain/common/schema.js';
import { formatTime } from '../../domain/common/time.js';
import {
  HOST_DEFAULTS,
  type HostPatch,
  type HostRow,
  hasAddress,
  homeSlpAddress,
  MAX_HOSTS,
  type NewHost,
  readAuthModes,
  type SlpHost,
  type SuplSettings,
  slpEvents,
} from '../../domain/slp.js';
import type { Phone } from '../engine/phone.js';
import type { Service } from '../engine/service.js';
import { brokenSnapshot, verifyIds } from '../snapshots/checks.js';
import { getWorld } from '../world/service.js';

/** The creator of entries that the phone adds by itself. */
const PHONE_UID = 0;

export const slpService: Service = {
  stores: [hostStore, suplSettingsStore],
  events: Object.values(slpEvents),

  setUp(phone) {
    if (phone.row.origin.profile === 'default') {
      ensureHomeSlp(phone);
    }
  },

  worldChanged(phone, before, after) {
    if (before.sim.imsi !== after.sim.imsi) {
      for (const { id } of hostStore.get(phone).filter((host) => host.simChangeRemove)) {
        remove(phone, id);
      }
      ensureHomeSlp(phone);
    }
  },

  verify(phone) {
    const ids = hostStore.get(phone).map(({ id }) => id);
    verifyIds(phone, 'slpHost', ids);
    if (new Set(ids).size < ids.length) {
      throw brokenSnapshot('two SLP hosts have the same id.');
    }
  },
};

function allHosts(phone: Phone): SlpHost[] {
  return hostStore
    .get(phone)
    .map((host, index) => ({ ...host, editable: !host.readOnly, priority: index + 1 }));
}

export function listHosts(phone: Phone, query: PageQuery & { creatorId?: number }): Page<SlpHost> {
  const hosts = allHosts(phone).filter(
    ({ creatorId }) => creatorId === (query.creatorId ?? creatorId),
  );
  return pageOf(hosts, query, ({ priority }) => priority);
}

export function getHost(phone: Phone, id: number): SlpHost {
  const host = allHosts(phone).find((candidate) => candidate.id === id);
  if (!host) {
    throw new HandsetError('KErrNotFound', `There is no SLP host ${id}.`);
  }
  return host;
}

export function getDefaultHost(phone: Phone): SlpHost {
  const [host] = allHosts(phone);
  if (!host) {
    throw new HandsetError(
      'KErrNotFound',
      'There is no default SLP host, because the list is empty.',
    );
  }
  return host;
}

export function createHost(phone: Phone, { creatorId, ...patch }: NewHost): SlpHost {
  // One place is kept for the home SLP, which the phone must always be able to add.
  checkRoom(hostStore.get(phone).length, MAX_HOSTS - 1, 'SLP hosts');
  return add(phone, creatorId ?? phone.caller.app?.uid ?? TESTER_UID, patch);
}

/** The entry of the SIM's home SLP, which is added if it is not listed. */
export function ensureHomeSlp(phone: Phone): HostRow {
  const address = homeSlpAddress(getWorld(phone).sim.imsi);
  const listed = hostStore.get(phone).find((host) => hasAddress(host, address));
  return listed ?? add(phone, PHONE_UID, { address, simChangeRemove: true, readOnly: true });
}

function add(phone: Phone, creatorId: number, patch: HostPatch & { address: string }): SlpHost {
  const id = phone.nextId('slpHost');
  save(phone, { id, creatorId, address: patch.address, ...HOST_DEFAULTS, lastModified: '' }, patch);
  phone.emit(slpEvents.added, { id }, { audience: 'others' });
  return getHost(phone, id);
}

export function changeHost(phone: Phone, id: number, patch: HostPatch): SlpHost {
  const { editable } = getHost(phone, id);
  const locked = keysOf(patch).find((field) => field !== 'enabled' && field !== 'priority');
  if (!editable && locked) {
    throw fieldError(
      'KErrAccessDenied',
      locked,
      `Host ${id} is read-only: only "enabled" and "priority" can change.`,
    );
  }
  return overwriteHost(phone, id, patch);
}

/** Changes a host even if it is read-only, as provisioning may. */
export function overwriteHost(phone: Phone, id: number, patch: HostPatch): SlpHost {
  const { editable: _editable, priority: _priority, ...host } = getHost(phone, id);
  save(phone, host, patch);
  phone.emit(slpEvents.updated, { id }, { audience: 'others' });
  return getHost(phone, id);
}

export function moveHost(
  phone: Phone,
  id: number,
  direction: 'up' | 'down',
  steps: number,
): SlpHost {
  const { priority } = getHost(phone, id);
  return changeHost(phone, id, {
    priority: direction === 'up' ? priority - steps : priority + steps,
  });
}

function save(
  phone: Phone,
  before: HostRow,
  { priority, authMoLr, authMtLr, ...patch }: HostPatch,
): void {
  const host: HostRow = {
    ...before,
    ...patch,
    authMoLr: readAuthModes(authMoLr ?? before.authMoLr, 'authMoLr'),
    authMtLr: readAuthModes(authMtLr ?? before.authMtLr, 'authMtLr'),
    lastModified: formatTime(phone.now),
  };

  const hosts = hostStore.get(phone);
  const others = hosts.filter(({ id }) => id !== host.id);
  const twin = others.find((other) => hasAddress(other, host.address) && other.port === host.port);
  if (twin) {
    throw fieldError(
      'KErrAlreadyExists',
      'address',
      `Host ${twin.id} has this address and port already.`,
    );
  }

  const current = hosts.findIndex(({ id }) => id === host.id);
  const place = priority ?? (current < 0 ? others.length : current) + 1;
  if (place < 1 || place > others.length + 1) {
    throw fieldError(
      'KErrArgument',
      'priority',
      `A priority must stay from 1 to ${others.length + 1}.`,
    );
  }
  hostStore.set(phone, others.toSpliced(place - 1, 0, host));
}

export function deleteHost(phone: Phone, id: number): void {
  if (getHost(phone, id).readOnly) {
    throw new HandsetError(
      'KErrAccessDenied',
      `Host ${id} is read-only. It can be disabled, but not deleted.`,
    );
  }
  remove(phone, id);
}

function remove(phone: Phone, id: number): void {
  const others = hostStore.get(phone).filter((host) => host.id !== id);
  hostStore.set(phone, others);
  phone.emit(slpEvents.deleted, { id }, { audience: 'others' });
}

/** Notes when and in which cell a session succeeded or failed. This is no change of settings. */
export function noteUse(phone: Phone, id: number, field: 'lastUse' | 'lastTried'): void {
  const { mcc, mnc, lac, cellId } = getWorld(phone).cellular;
  const use = { time: formatTime(phone.now), mcc, mnc, lac, cellId };
  const hosts = hostStore
    .get(phone)
    .map((host) => (host.id === id ? { ...host, [field]: use } : host));
  hostStore.set(phone, hosts);
}

export function getSuplSettings(phone: Phone): SuplSettings {
  return suplSettingsStore.get(phone);
}

export function changeSuplSettings(phone: Phone, patch: Partial<SuplSettings>): SuplSettings {
  suplSettingsStore.set(phone, { ...getSuplSettings(phone), ...patch });
  return getSuplSettings(phone);
}
