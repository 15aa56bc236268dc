// The two ways in which an operator sets a phone's location servers from afar.
import { hostStore } from '../../db/slp.js';
import { HandsetError } from '../../domain/common/errors.js';
import { keysOf } from '../../domain/common/schema.js';
import { validator } from '../../domain/common/validation.js';
import {
  type DmCommand,
  type DmResult,
  hasAddress,
  NETWORK_CREATOR,
  NewHost,
  type SlpHost,
} from '../../domain/slp.js';
import type { DeviceHandle } from '../engine/handle.js';
import type { Phone } from '../engine/phone.js';
import { runInSlices } from '../engine/slices.js';
import { createHost, getHost, overwriteHost } from './service.js';

const checkHost = validator(NewHost);

/** The leaves of `./Supl`, in the order that a Get lists them, and the fields that they stand for. */
const LEAVES = {
  Name: 'address',
  PrefConRef: 'iapName',
  ProviderId: 'providerId',
  SLP: 'dmSlp',
  ToConRef: 'secondIapName',
  ConRef: 'dmConRef',
  AddrType: 'dmAddrType',
} as const;

/** Adds a host, or updates the one with its address. Either way it goes to the top. */
function provision(phone: Phone, fields: object): SlpHost {
  const host = checkHost({ ...fields, priority: 1 });
  const known = hostStore.get(phone).filter((listed) => hasAddress(listed, host.address));
  const { id } = known.find(({ port }) => port === host.port) ?? known[0] ?? {};
  return id === undefined
    ? createHost(phone, { ...host, creatorId: NETWORK_CREATOR })
    : overwriteHost(phone, id, host);
}

export async function applyProvisioning(
  device: DeviceHandle,
  bytes: Uint8Array,
): Promise<{ hosts: SlpHost[] }> {
  const { readProvisioning } = await import('../../formats/slp/provisioning.js');
  const found = await runInSlices(readProvisioning(bytes));
  return device.run((phone) => {
    const ids = found.map((fields) => provision(phone, fields).id);
    return { hosts: [...new Set(ids)].map((id) => getHost(phone, id)) };
  });
}

/** Runs the commands of one OMA DM session. Each gets a SyncML status. */
export function runDmSession(phone: Phone, commands: DmCommand[]): { results: DmResult[] } {
  const leafOf = ({ uri }: DmCommand) =>
    keysOf(LEAVES).find((leaf) => uri.replace(/^\.\//, '') === `Supl/${leaf}`);
  const isNaming = (command: DmCommand) =>
    command.command === 'Replace' && leafOf(command) === 'Name';
  /** Leaves that wait for the Name which says whose they are. */
  let waiting: object | undefined = commands.some(isNaming) ? {} : undefined;

  const results = commands.map((command): DmResult => {
    const leaf = leafOf(command);
    const [host] = hostStore.get(phone);
    const isRoot = /^(\.\/)?Supl\/?$/.test(command.uri);
    if (command.command === 'Get' && isRoot) {
      return { status: 200, data: keysOf(LEAVES).join('/') };
    }
    if (isRoot || (command.command !== 'Get' && command.command !== 'Replace')) {
      return { status: 405 };
    }
    if (!leaf || (!host && (command.command === 'Get' || !waiting))) {
      return { status: 404 };
    }
    if (command.command === 'Get') {
      return { status: 200, data: host?.[LEAVES[leaf]] ?? (leaf === 'AddrType' ? 'FQDN' : '') };
    }

    const change = { [LEAVES[leaf]]: command.data ?? '' };
    try {
      checkHost({ address: 'any', ...change });
    } catch (error) {
      throw new HandsetError(
        'KErrArgument',
        `${command.uri} cannot hold that. ${(error as Error).message}`,
      );
    }
    if (leaf === 'Name') {
      provision(phone, { ...waiting, ...change });
      waiting = undefined;
    } else if (waiting) {
      waiting = { ...waiting, ...change };
    } else if (host) {
      overwriteHost(phone, host.id, change);
    }
    return { status: 200 };
  });
  return { results };
}
