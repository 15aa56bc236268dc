import ipaddr from 'ipaddr.js';
import { type Address, isInNetwork, type Network } from '../domain/common/addresses.js';

export interface OutboundPolicy {
  /** A server on loopback serves only its own machine's users, who can reach that network anyway. */
  isBoundToLoopback: boolean;
  allowNet: Network[];
  /** The ports of this server's API and proxy, and every address of this machine. */
  ownPorts: number[];
  ownAddresses: string[];
}

/** Cloud metadata services that are outside the link-local ranges. */
const METADATA = ['100.100.100.200/32', '168.63.129.16/32', '192.0.0.192/32']
  .concat(['fd00:ec2::/32', 'fd20:ce::254/128', 'fd00:c1::a9fe:a9fe/128'])
  .map((network) => ipaddr.parseCIDR(network));

const NEVER = ['linkLocal', 'unspecified', 'multicast', 'broadcast'];

/**
 * Decides one outgoing connection, on the address that a name resolved to.
 * Returns why it is refused, or nothing when it may go ahead.
 */
export function refusalOf(policy: OutboundPolicy, ip: string, port: number): string | undefined {
  if (!ipaddr.isValid(ip)) {
    return `${ip} is not an IP address.`;
  }
  const address = finalAddress(ip);
  const range = address.range();

  if (NEVER.includes(range) || METADATA.some((network) => isInNetwork(address, network))) {
    return `${ip} is a link-local, metadata or other special address, which is always refused.`;
  }

  const isThisMachine =
    range === 'loopback' ||
    policy.ownAddresses.some((own) => finalAddress(own).toString() === address.toString());
  if (isThisMachine && policy.ownPorts.includes(port)) {
    return `Port ${port} of ${ip} is this server itself.`;
  }

  const isAllowed =
    range === 'unicast' ||
    policy.isBoundToLoopback ||
    policy.allowNet.some((network) => isInNetwork(address, network));
  return isAllowed ? undefined : `${ip} is not a public address. Allow it with --allow-net.`;
}

/** A proxy resolves names itself, so only a host that is given as an address can be judged here. */
export function refusalThroughProxy(
  policy: OutboundPolicy,
  host: string,
  port: number,
): string | undefined {
  const ip = /(^|\.)localhost\.?$/i.test(host) ? '127.0.0.1' : host;
  return ipaddr.isValid(ip) ? refusalOf(policy, ip, port) : undefined;
}

/** Several IPv6 forms only carry an IPv4 address, and it is that address that is reached. */
function finalAddress(ip: string): Address {
  const address = ipaddr.process(ip);
  const bytes = address.toByteArray();
  switch (address.range()) {
    case 'rfc6052':
    case 'rfc6145':
      return new ipaddr.IPv4(bytes.slice(12));
    case '6to4':
      return new ipaddr.IPv4(bytes.slice(2, 6));
    default:
      return address;
  }
}
