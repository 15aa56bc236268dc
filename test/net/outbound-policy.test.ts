import { expect, test } from 'vitest';
import { parseNetwork } from '../../src/domain/common/addresses.js';
import { refusalOf, refusalThroughProxy } from '../../src/net/outbound-policy.js';

const local = {
  isBoundToLoopback: true,
  allowNet: [],
  ownPorts: [6060],
  ownAddresses: ['192.168.1.5'],
};
const exposed = { ...local, isBoundToLoopback: false };
const allowingAll = { ...exposed, allowNet: ['0.0.0.0/0', '::/0'].map(parseNetwork) };

test.each([
  '169.254.169.254',
  '::ffff:169.254.169.254',
  '::169.254.169.254',
  '64:ff9b::a9fe:a9fe',
  '2002:a9fe:a9fe::1',
  'fe80::1',
  'fd00:ec2::254',
  '100.100.100.200',
  '168.63.129.16',
  '0.0.0.0',
  '::',
  '224.0.0.1',
  'not an address',
])('%s is refused whatever the flags', (address) => {
  for (const policy of [local, exposed, allowingAll]) {
    expect(refusalOf(policy, address, 80)).toContain(address);
  }
});

test.each(['127.0.0.1', '127.8.8.8', '::1', '::ffff:127.0.0.1', '192.168.1.5'])(
  "the server's own port is refused at %s",
  (address) => {
    expect(refusalOf(local, address, 6060)).toContain('this server itself');
    expect(refusalOf(allowingAll, address, 6060)).toContain('this server itself');
  },
);

test.each(['127.0.0.1', '::1', '10.1.2.3', '172.16.0.1', '192.168.1.9', '100.64.0.1', 'fd12::1'])(
  '%s is allowed from loopback, and otherwise only by the flag',
  (address) => {
    expect(refusalOf(local, address, 8080)).toBeUndefined();
    expect(refusalOf(exposed, address, 8080)).toContain('--allow-net');
    expect(
      refusalOf({ ...exposed, allowNet: [parseNetwork(address)] }, address, 8080),
    ).toBeUndefined();
  },
);

test('the flag allows only its own networks', () => {
  const policy = { ...exposed, allowNet: [parseNetwork('10.1.0.0/16')] };
  expect(refusalOf(policy, '::ffff:10.1.2.3', 80)).toBeUndefined();
  expect(refusalOf(policy, '10.2.0.1', 80)).toContain('--allow-net');
});

test.each(['93.184.216.34', '2606:2800:220:1::1'])(
  'the public address %s is allowed on any port',
  (address) => {
    expect(refusalOf(exposed, address, 6060)).toBeUndefined();
  },
);

test.each([
  ['169.254.169.254', true],
  ['10.0.0.1', true],
  ['app.localhost', true],
  ['intranet.example', false],
  ['93.184.216.34', false],
])('through a proxy, whether %s is refused is %s', (host, isRefused) => {
  expect(refusalThroughProxy(exposed, host, 80) !== undefined).toBe(isRefused);
});
