import type { Browser, BrowserContext, BrowserContextOptions } from 'playwright-core';
import type { Phone } from '../client/index.js';
import { Director } from './director.js';

/** The options that the phone decides, and where to set each instead. */
const PHONES_OWN = {
  proxy: "All traffic goes over the phone's connection.",
  timezoneId: 'Create the phone with a "timeZone".',
  geolocation: "Set the position with phone.patch('world', …).",
  offline: "Take the coverage away with phone.patch('world', …).",
};

export interface PhoneContextOptions extends Omit<BrowserContextOptions, keyof typeof PHONES_OWN> {
  /** Real seconds for which the phone's time waits for each request that a page has made. Default 2. */
  patience?: number;
}

/**
 * A context whose pages have the phone's connection, coverage, position and clock. Until it is
 * closed, each call on this `phone` object resolves only once the pages have caught up.
 */
export async function newPhoneContext(
  browser: Browser,
  phone: Phone,
  options: PhoneContextOptions = {},
): Promise<BrowserContext> {
  checkOptions(phone, options);
  const { patience = 2, ...others } = options;
  const [proxy, { timeZone }] = await Promise.all([proxyOf(phone), phone.get('')]);
  const context = await browser.newContext({ ...others, proxy, timezoneId: timeZone });
  try {
    await Promise.all([
      phone.patch('proxy', { body: { whenOffline: 'reset' } }),
      context.grantPermissions(['geolocation']),
      Director.of(phone).add(context, patience * 1000),
    ]);
  } catch (error) {
    await context.close();
    throw error;
  }
  return context;
}

function checkOptions(phone: Phone, options: PhoneContextOptions): void {
  if (phone?.clientOptions === undefined) {
    throw new TypeError('newPhoneContext needs a phone, as client.createDevice() gives.');
  }
  for (const [name, advice] of Object.entries(PHONES_OWN)) {
    if (Reflect.get(options, name) !== undefined) {
      throw new TypeError(`The option "${name}" cannot be given to a phone's context. ${advice}`);
    }
  }
  const { patience = 0 } = options;
  if (!Number.isFinite(patience) || patience < 0) {
    throw new TypeError('The option "patience" must be a number of seconds, 0 or more.');
  }
}

async function proxyOf(phone: Phone): Promise<BrowserContextOptions['proxy']> {
  const { url, token } = phone.clientOptions;
  const { port, defaultDevice = phone.id } = await phone.get('proxy');
  if (port === undefined) {
    throw new Error(
      `The server at ${url} has no proxy port, which a phone's pages need. Start it with --proxy-port, or with startHandset({ proxyPort: 0 }).`,
    );
  }
  if (defaultDevice !== phone.id) {
    throw new Error(
      `A browser logs in to a proxy only when it is asked to, so with --proxy-device its pages would use the phone "${defaultDevice}". Start the server without that flag.`,
    );
  }
  return {
    server: `http://${new URL(url).hostname}:${port}`,
    username: phone.id,
    password: token ?? 'none',
    // Browsers would otherwise go straight to localhost, which is where the app under test is.
    bypass: '<-loopback>',
  };
}
