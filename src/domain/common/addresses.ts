import ipaddr from 'ipaddr.js';

/** For a name or an address. An IPv6 address may be in brackets. */
export function isLoopbackHost(host: string): boolean {
  const bare = host.replace(/^\[(.*)\]$/, '$1').toLowerCase();
  if (ipaddr.isValid(bare)) {
    return ipaddr.process(bare).range() === 'loopback';
  }
  return bare === 'localhost';
}

/** Reads `10.0.0.0/8` or a single address. */
export function parseNetwork(text: string): Network | undefined {
  if (ipaddr.isValidCIDR(text)) {
    return ipaddr.parseCIDR(text);
  }
  if (!ipaddr.IPv4.isValidFourPartDecimal(text) && !ipaddr.IPv6.isValid(text)) {
    return undefined;
  }
  const address = ipaddr.process(text);
  return [address, address.kind() === 'ipv4' ? 32 : 128];
}

export type Address = ipaddr.IPv4 | ipaddr.IPv6;
export type Network = [Address, number];

export function isInNetwork(address: Address, [base, bits]: Network): boolean {
  return address.kind() === base.kind() && address.match(base, bits);
}
