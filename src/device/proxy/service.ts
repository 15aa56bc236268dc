import type { AddressInfo } from 'node:net';
import { proxyStore } from '../../db/proxy.js';
import type { Access } from '../../domain/apps.js';
import { HandsetError, StartError } from '../../domain/common/errors.js';
import type { ProxySettings, ProxyState } from '../../domain/proxy.js';
import { ProxyServer } from '../../net/proxy/server.js';
import { authorizer } from '../apps/authorize.js';
import type { Engine } from '../engine/engine.js';
import type { DeviceHandle } from '../engine/handle.js';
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

interface ProxyRuntime extends Runtime {
  /** Forwards use them too, so that they share each connection's bandwidth with the proxy. */
  links: ProxyLinks;
  proxy?: ProxyServer;
}

export const PROXY = new RuntimeKey<ProxyRuntime>();

export const proxyService: Service = {
  stores: [proxyStore],
  events: [],
  runtime: PROXY.openedBy(openProxy),
};

export function getProxy(device: DeviceHandle): ProxyState {
  const address = device.engine.runtimeOf(PROXY).proxy?.server.address() as AddressInfo | null;
  const defaultDevice = device.engine.options.settings.proxyDevice;
  return { ...device.read(proxyStore.get), port: address?.port, defaultDevice };
}

export async function changeProxy(
  device: DeviceHandle,
  patch: Partial<ProxySettings>,
): Promise<ProxyState> {
  await device.run((phone) => proxyStore.set(phone, { ...proxyStore.get(phone), ...patch }));
  return getProxy(device);
}

function openProxy(engine: Engine): ProxyRuntime {
  const links = new ProxyLinks(engine);
  const { proxyPort, proxyDevice } = engine.options.settings;
  if (proxyPort === undefined) {
    if (proxyDevice !== undefined) {
      throw new StartError('--proxy-device needs --proxy-port, which turns the proxy on.');
    }
    return { links };
  }
  const proxy = buildProxy(engine, links);
  const port = {
    server: proxy.server,
    number: proxyPort,
    flag: '--proxy-port',
    label: 'Proxy',
    scheme: 'http',
  };
  return { links, proxy, ports: async () => [port], stop: () => proxy.close() };
}

/** The user name picks the device. */
function buildProxy(engine: Engine, links: ProxyLinks): ProxyServer {
  const { settings, systemClock, report } = engine.options;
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
