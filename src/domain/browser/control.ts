// What a control is made with, and the commands and settings that it takes.
import { type Static, Type } from 'typebox';
import { fieldError, quote } from '../common/errors.js';
import { Count, Enum, Id, Int, keyOf, keysOf, optional, Strict, Text } from '../common/schema.js';

function numbered(table: Record<string, number>, radix = 10): string {
  const prefix = radix === 16 ? '0x' : '';
  const entries = Object.entries(table);
  return entries.map(([name, value]) => `${name} ${prefix}${value.toString(radix)}`).join(', ');
}

const CAPABILITIES = {
  displayScrollBar: 0x1,
  clientResolveEmbeddedUrl: 0x2,
  clientNotifyUrl: 0x4,
  disableInputAndPlugins: 0x8,
  findItem: 0x10,
  loadHttpFw: 0x20,
  useDlMgr: 0x40,
  launchViewer: 0x80,
  savedPage: 0x200,
  confirmDownloads: 0x400,
  favicon: 0x8000,
};
const BrowserCapability = Enum(keysOf(CAPABILITIES), {
  title: 'BrowserCapability',
  description: `ECapability: ${numbered(CAPABILITIES, 16)}. launchViewer and savedPage are only stored.`,
});
export type BrowserCapability = Static<typeof BrowserCapability>;

export const Observer = Enum(
  [
    'load',
    'state',
    'specialLoad',
    'softkeys',
    'layout',
    'linkResolver',
    'dialogs',
    'window',
    'download',
  ],
  {
    title: 'BrowserObserver',
    description: 'The events and questions of an observer come only to a control that has it.',
  },
);
export type Observer = Static<typeof Observer>;

export const COMMANDS = {
  disconnect: 0,
  cancelFetch: 1,
  open: 2,
  reload: 3,
  back: 4,
  forward: 5,
  clearHistory: 6,
  showHistory: 7,
  accept: 8,
  cancel: 9,
  removeFileName: 13,
  showImages: 14,
  loadImages: 15,
  clearFind: 23,
  openNewWindow: 30,
};
export type CommandName = keyof typeof COMMANDS;
/** Added to the command base, for the first `do` element of a WML card. */
export const FIRST_WML_COMMAND = 300;
export const FIRST_FEED_COMMAND = 15_090;

export const CommandRequest = Strict(
  optional({
    command: Enum(keysOf(COMMANDS), { description: `ECommand: ${numbered(COMMANDS)}.` }),
    id: Count('Instead of `command`: the `commandBase` plus its number. An unknown id is ignored.'),
  }),
  { title: 'BrowserCommand' },
);
export type CommandRequest = Static<typeof CommandRequest>;

export const SettingValue = Int(-(2 ** 31), 2 ** 31 - 1);

const FOR_CHROMIUM = 'With the embedded engine, it is only stored.';

const settingFields = {
  autoLoadImages: Type.Boolean(),
  fontSize: {
    ...SettingValue,
    description: `From 0 to 4. Any other value changes nothing. ${FOR_CHROMIUM}`,
  },
  cookiesEnabled: Type.Boolean(),
  ecmaScriptEnabled: Type.Boolean(),
  sendRefererHeader: Type.Boolean(),
  securityWarnings: Type.Boolean(),
  currentZoomLevelIndex: {
    ...SettingValue,
    description: `A percentage from 10 to 200. Any other value changes nothing. ${FOR_CHROMIUM}`,
  },
  autoRefresh: Type.Boolean(),
};
export const SettingsPatch = Strict(optional(settingFields), { title: 'BrowserSettingsPatch' });
export type SettingsPatch = Static<typeof SettingsPatch>;
export const Settings = Strict(
  { ...settingFields, numOfDownloads: Count('How many are unfinished.') },
  { title: 'BrowserSettings' },
);
export type Settings = Static<typeof Settings>;

export const SETTINGS = {
  autoLoadImages: 1,
  fontSize: 2,
  cookiesEnabled: 5,
  ecmaScriptEnabled: 7,
  sendRefererHeader: 10,
  securityWarnings: 11,
  currentZoomLevelIndex: 13,
  numOfDownloads: 15,
  autoRefresh: 20,
} satisfies Record<keyof Settings, number>;
export const SettingId = {
  ...SettingValue,
  description: `ESettings: ${numbered(SETTINGS)}. Others from 0 to 40 are only stored.`,
};

const SETTING_COUNT = 41;
const RANGES: Record<number, [number, number]> = {
  [SETTINGS.fontSize]: [0, 4],
  [SETTINGS.currentZoomLevelIndex]: [10, 200],
};
export const SettingValues = Type.Array(SettingValue, {
  minItems: SETTING_COUNT,
  maxItems: SETTING_COUNT,
});

export function defaultSettings(): number[] {
  return patchSettings(Array(SETTING_COUNT).fill(0), {
    autoLoadImages: true,
    fontSize: 2,
    cookiesEnabled: true,
    ecmaScriptEnabled: true,
    securityWarnings: true,
    currentZoomLevelIndex: 100,
    autoRefresh: true,
  });
}

/** The handset ignores an unknown id and a value out of range, and so does this. */
export function withSetting(values: number[], id: number, value: number): number[] {
  const [least, most] = RANGES[id] ?? [value, value];
  const isKept = id >= 0 && id < SETTING_COUNT && value >= least && value <= most;
  return isKept ? values.with(id, value) : values;
}

export function patchSettings(values: number[], patch: SettingsPatch): number[] {
  let patched = values;
  for (const name of keysOf(patch)) {
    patched = withSetting(patched, SETTINGS[name], Number(patch[name]));
  }
  return patched;
}

export function nameSettings(values: number[]): Settings {
  const entries = Object.values(SETTINGS).map((id) => {
    const isNumber = id in RANGES || id === SETTINGS.numOfDownloads;
    return [keyOf(SETTINGS, id), isNumber ? values[id] : values[id] !== 0];
  });
  return Object.fromEntries(entries);
}

export const Params = Strict(
  {
    selfDownloadContentTypes: Text(8192, 'Parameter 0: media types, separated by semicolons.'),
    requestHeaders: Text(8192, 'Parameter 1: `Name: value` lines, separated by CR or LF.'),
  },
  { title: 'BrowserParams' },
);
export type Params = Static<typeof Params>;

/** These frame the request, so only the HTTP stack can get them right. */
const FRAMING =
  /^(host|connection|content-length|transfer-encoding|upgrade|expect|keep-alive|te)$/i;

/** Names come back in lower case. */
export function parseHeaderLines(text: string): Record<string, string> {
  const lines = text.split(/[\r\n]/).filter((line) => line.trim() !== '');
  const entries = lines.map((line) => {
    const [, name, value = ''] =
      /^([\w!#$%&'*+.^`|~-]+) *:([\t -~\xa0-\xff]*)$/.exec(line.trim()) ?? [];
    if (name === undefined) {
      throw fieldError('KErrArgument', 'value', `${quote(line)} is not a "Name: value" header.`);
    }
    if (FRAMING.test(name)) {
      throw fieldError('KErrArgument', 'value', `The browser sets ${name} itself. Leave it out.`);
    }
    return [name.toLowerCase(), value.trim()];
  });
  return Object.fromEntries(entries);
}

export const MINIMUM_SIZE = { width: 20, height: 20 };
export const ZOOM_LEVELS = [54, 60, 66, 73, 81, 90, 100, 110, 121, 133, 146, 160, 176, 193];

const Size = Strict({ width: Int(20, 4096), height: Int(20, 4096) });

/** What is fixed when a control is made. */
export const fixedFields = {
  engine: Enum(['embedded', 'chromium'], { description: 'Default embedded.' }),
  rect: Strict(
    { x: Type.Optional(Int(0, 4096)), y: Type.Optional(Int(0, 4096)), ...Size.properties },
    {
      description:
        "Default 240 by 320. The size is that of Chromium's view. `x` and `y` are only stored.",
    },
  ),
  capabilities: Type.Array(BrowserCapability, {
    maxItems: 100,
    description: 'Default displayScrollBar, loadHttpFw and useDlMgr.',
  }),
  commandBase: Int(0, 2 ** 30, 'Default 15000.'),
  observers: Type.Array(Observer, {
    maxItems: 100,
    description: 'Default: all but dialogs, window and download, whose questions need answers.',
  }),
};

export const NewBrowser = Strict(optional({ ...fixedFields, settings: SettingsPatch }), {
  title: 'NewBrowser',
});
export type NewBrowser = Static<typeof NewBrowser>;

export const BROWSER_DEFAULTS: Required<Omit<NewBrowser, 'settings'>> = {
  engine: 'embedded',
  rect: { width: 240, height: 320 },
  capabilities: ['displayScrollBar', 'loadHttpFw', 'useDlMgr'],
  commandBase: 15_000,
  observers: ['load', 'state', 'specialLoad', 'softkeys', 'layout', 'linkResolver'],
};

export const Browser = Strict(
  {
    id: Id,
    appId: Type.Optional(Id),
    ...fixedFields,
    settings: Settings,
    params: Params,
    focused: Type.Boolean({ description: 'Whether it takes keys.' }),
    loadId: Type.Optional({ ...Id, description: 'The load that is running.' }),
    navigationAvailable: Strict({ back: Type.Boolean(), forward: Type.Boolean() }),
    minimumSize: Size,
    zoomLevels: Type.Array(Type.Integer()),
    versionInfo: Strict({ name: Type.String(), version: Type.String(), build: Type.String() }),
  },
  { title: 'Browser' },
);
export type Browser = Static<typeof Browser>;
