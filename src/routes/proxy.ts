import { changeProxy, getProxy } from '../device/proxy/service.js';
import { ProxyPatch, ProxyState } from '../domain/proxy.js';
import { D, operation, type RouteGroup } from './operation.js';

export const proxyRoutes: RouteGroup = {
  name: 'Proxy',
  description: "The HTTP forward proxy, which runs real traffic over a phone's connection.",
  operations: [
    operation({
      id: 'getProxy',
      method: 'GET',
      path: `${D}/proxy`,
      summary: "Read the proxy's port, and how it treats this phone's clients",
      description:
        "Gives the port of the HTTP proxy, and what this phone's clients meet while it is offline. There is no `port` unless the server was started with `--proxy-port`.",
      access: 'tester',
      reply: ProxyState,
      handle: ({ device }) => getProxy(device),
    }),
    operation({
      id: 'changeProxy',
      method: 'PATCH',
      path: `${D}/proxy`,
      summary: 'Choose what clients meet while the phone cannot connect',
      description:
        "Sets how the proxy fails this phone's clients while it is offline. With `reset`, their sockets are reset, so that `fetch` rejects and curl fails as they would on a real phone.",
      emits: [],
      access: 'tester',
      body: ProxyPatch,
      reply: ProxyState,
      example: { body: { whenOffline: 'reset' } },
      handle: ({ device, body }) => changeProxy(device, body),
    }),
  ],
};
