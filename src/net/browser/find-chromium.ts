import { posix, win32 } from 'node:path';

const ON_PATH = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const ON_MACOS = [
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
];

/** Where Chromium or Chrome may be, the likeliest first. Their installers leave the PATH alone. */
export function chromiumPlaces(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): string[] {
  const { join, delimiter } = platform === 'win32' ? win32 : posix;
  const folders = (env.PATH ?? '').split(delimiter).filter((folder) => folder !== '');
  const onPath = (names: string[]) =>
    names.flatMap((name) => folders.map((folder) => join(folder, name)));
  if (platform !== 'win32') {
    return [...onPath(ON_PATH), ...(platform === 'darwin' ? ON_MACOS : [])];
  }

  const roots = [env.LOCALAPPDATA, env.PROGRAMFILES, env['PROGRAMFILES(X86)']];
  const installed = ['Chromium', 'Google\\Chrome'].flatMap((product) =>
    roots.flatMap((root) => (root ? join(root, product, 'Application', 'chrome.exe') : [])),
  );
  return [...onPath(['chromium.exe', 'chrome.exe']), ...installed];
}
