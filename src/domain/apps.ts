import { type Static, Type } from 'typebox';
import { HandsetError } from './common/errors.js';
import { Enum, Id, Int, Strict } from './common/schema.js';

export const Capability = Enum(
  [
    'AllFiles',
    'CommDD',
    'DiskAdmin',
    'DRM',
    'LocalServices',
    'Location',
    'MultimediaDD',
    'NetworkControl',
    'NetworkServices',
    'PowerMgmt',
    'ProtServ',
    'ReadDeviceData',
    'ReadUserData',
    'SurroundingsDD',
    'SwEvent',
    'TCB',
    'TrustedUI',
    'UserEnvironment',
    'WriteDeviceData',
    'WriteUserData',
  ],
  { title: 'Capability', description: 'A Symbian platform security capability.' },
);
export type Capability = Static<typeof Capability>;

export const Uid = Int(0, 0xffff_ffff, 'A Symbian UID.');

export const App = Strict(
  {
    id: Id,
    name: Type.String({
      minLength: 1,
      maxLength: 255,
      description: 'A label, which is only stored.',
    }),
    uid: Uid,
    capabilities: Type.Array(Capability, { maxItems: 100 }),
  },
  { title: 'App' },
);
export type App = Static<typeof App>;

export const NewApp = Strict(
  {
    name: App.properties.name,
    uid: Type.Optional(
      Type.Unsafe<number | string>({
        ...Uid,
        type: ['integer', 'string'],
        pattern: '^0[xX][0-9a-fA-F]{1,8}$',
        description: 'A number, or hex text such as 0xE0001234. Default: one from the test range.',
      }),
    ),
    capabilities: Type.Optional(App.properties.capabilities),
  },
  { title: 'NewApp' },
);
export type NewApp = Static<typeof NewApp>;

export const AppWithToken = Strict(
  { ...App.properties, token: Type.String({ description: 'Shown only in this reply.' }) },
  { title: 'AppWithToken' },
);
export type AppWithToken = Static<typeof AppWithToken>;

/** The start of the UID range that Symbian sets aside for testing. The tester's app has it. */
export const TESTER_UID = 0xe000_0000;

/** Who is calling. The tester has no `app`, and every capability. */
export interface Caller {
  app?: App;
}

export const TESTER: Caller = {};

export function hasCapability(caller: Caller, capability: Capability): boolean {
  return caller.app === undefined || caller.app.capabilities.includes(capability);
}

export function requireCapability(caller: Caller, capability: Capability, action: string): void {
  if (!hasCapability(caller, capability)) {
    const detail = `${action} needs the ${capability} capability, which this app lacks.`;
    throw new HandsetError('KErrPermissionDenied', detail);
  }
}

/** The tester may use anything, an app only what it created. */
export function mayUse(caller: Caller, owned: { appId?: number }): boolean {
  return caller.app === undefined || caller.app.id === owned.appId;
}

export function invalidToken(): HandsetError {
  const detail =
    'The token is not valid. An app token ends with a reset, a restore or a new token.';
  return new HandsetError('KErrPermissionDenied', detail, { status: 401 });
}

/**
 * Who may do something: anyone; the tester alone; or the tester and any app of that device that
 * holds the listed capabilities.
 */
export type Access = 'public' | 'tester' | Capability[];
