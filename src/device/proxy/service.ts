import type { Access } from '../../domain/apps.js';
import { HandsetError, StartError } from '../../domain/common/errors.js';
import { ProxyServer } from '../../net/proxy/server.js';
import { authorizer } from '../apps/authorize.js';
import type { Engine } from '../engine/engine.js';
import { type Runtime, RuntimeKey } from '../engine/runtime.js';
import type { Service } from '../engine/service.js';
import { ProxyLinks } from './links.js';

declare module '../engine/runtime.js' {
  interface Settings {
    proxyPort?: number;
    proxyDevice?: string;
  }
}

const USING_THE_PROXY: { id: string; access: Access } = {
  id: 'The proxy',
  access: ['NetworkServices'],
};

export const proxyService: Service = {
  stores: [],
  events: [],
  runtime: new RuntimeKey<Runtime>().openedBy(openProxy),
};

function openProxy(engine: Engine): Runtime {
  const { proxyPort, proxyDevice } = engine.options.settings;
  if (proxyPort === undefined) {
    if (proxyDevice !== undefined) {
      throw new StartError('--proxy-device needs --proxy-port, which turns the proxy on.');
    }
    return {};
  }
  const proxy = buildProxy(engine);
  const port = {
    server: proxy.server,
    number: proxyPort,
    flag: '--proxy-port',
    label: 'Proxy',
    scheme: 'http',
  };
  return { ports: async () => [port], stop: () => proxy.close() };
}

/** The user name picks the device. */
function buildProxy(engine: Engine): ProxyServer {
  const { settings, systemClock, report } = engine.options;
  const links = new ProxyLinks(engine);
  const authorize = authorizer(engine.db, settings.token);

  async function lease(credentials: { user: string; password: string } | undefined) {
    const deviceId = credentials?.user || settings.proxyDevice;
    if (deviceId === undefined) {
      const detail =
        "Give a device id as the proxy's user name, and any token as its password. For a client that cannot, start with --proxy-device.";
      throw new HandsetError('KErrPermissionDenied', detail, { status: 407 });
    }
    // Many clients insist on some password, so one is looked at only where a token is required.
    const token = settings.token === undefined ? undefined : credentials?.password;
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
  return new ProxyServer({ policy: settings.policy, lease, systemClock, report });
}
