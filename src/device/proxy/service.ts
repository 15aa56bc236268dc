import type { Config } from '../../config.js';
import { HandsetError } from '../../domain/common/errors.js';
import type { OutboundPolicy } from '../../net/outbound-policy.js';
import { ProxyServer } from '../../net/proxy/server.js';
import { authorizer } from '../../routes/http/access.js';
import type { Access } from '../../routes/operation.js';
import type { Simulator } from '../simulator.js';
import { ProxyLinks } from './links.js';

const USING_THE_PROXY: { id: string; access: Access } = {
  id: 'The proxy',
  access: ['NetworkServices'],
};

/** Assembles the forward proxy without listening. The user name picks the device. */
export function buildProxy(
  config: Config,
  simulator: Simulator,
  policy: OutboundPolicy,
): ProxyServer {
  const links = new ProxyLinks(simulator.engine);
  const authorize = authorizer(simulator, config);

  async function lease(credentials: { user: string; password: string } | undefined) {
    const deviceId = credentials?.user || config.proxyDevice;
    if (deviceId === undefined) {
      const detail =
        "Give a device id as the proxy's user name, and any token as its password. For a client that cannot, start with --proxy-device.";
      throw new HandsetError('KErrPermissionDenied', detail, { status: 407 });
    }
    // Many clients insist on some password, so one is looked at only where a token is required.
    const token = config.token === undefined ? undefined : credentials?.password;
    try {
      return await links.lease({
        deviceId,
        tokenHash: authorize(token, USING_THE_PROXY, deviceId),
      });
    } catch (error) {
      const isCredentials = error instanceof HandsetError && [401, 404].includes(error.status);
      throw isCredentials ? new HandsetError(error.code, error.message, { status: 407 }) : error;
    }
  }
  const { systemClock, report } = simulator.engine.options;
  return new ProxyServer({ policy, lease, systemClock, report });
}
