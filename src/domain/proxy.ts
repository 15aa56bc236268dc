import { type Static, Type } from 'typebox';
import { Enum, Int, optional, Strict } from './common/schema.js';

export const ProxySettings = Strict({
  whenOffline: Enum(['reply', 'reset'], {
    description:
      'What a client meets when the phone cannot connect: a 503 that says why, or a reset socket.',
  }),
});
export type ProxySettings = Static<typeof ProxySettings>;

export const ProxyPatch = Strict(optional(ProxySettings.properties));

export const ProxyState = Strict(
  {
    ...ProxySettings.properties,
    port: Type.Optional(Int(1, 65_535, "The proxy's port, if the server has one.")),
    defaultDevice: Type.Optional(Type.String({ description: "The server's `--proxy-device`." })),
  },
  { title: 'Proxy' },
);
export type ProxyState = Static<typeof ProxyState>;
