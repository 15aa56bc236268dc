// biome-ignore-all lint/suspicious/noTsIgnore: only this form is kept in the declaration file.
/** @ts-ignore A project that has only playwright-core lacks these types, and needs none. */
import type * as Runner from '@playwright/test';
import type { Phone, Schemas } from '../client/index.js';
import { type Handset, type HandsetOptions, startHandset } from '../embed.js';
import { newPhoneContext } from './context.js';

/** Fixed, so that each run is like the last. */
const START = '2027-01-04T09:00:00Z';

export interface PhoneFixtures {
  /** What each test's phone is created with. */
  phoneOptions: Schemas['NewDevice'];
  /** Real seconds for which the phone's time waits for each request that a page has made. */
  phonePatience: number | undefined;
  phone: Phone;
}

export interface PhoneWorkerFixtures {
  handsetOptions: HandsetOptions;
  /** The worker's own server. */
  handset: Handset;
}

/** For `test.extend`. They make `page` and `context` those of `phone`. */
export const phoneFixtures: Runner.Fixtures<
  PhoneFixtures,
  PhoneWorkerFixtures,
  Runner.PlaywrightTestArgs & Runner.PlaywrightTestOptions,
  Runner.PlaywrightWorkerArgs & Runner.PlaywrightWorkerOptions
> = {
  handsetOptions: [{}, { scope: 'worker', option: true }],
  handset: [
    async ({ handsetOptions }, use) => {
      const handset = await startHandset({ proxyPort: 0, ...handsetOptions });
      await use(handset);
      await handset.close();
    },
    { scope: 'worker' },
  ],

  phoneOptions: [{}, { option: true }],
  phonePatience: [undefined, { option: true }],

  phone: async ({ handset, phoneOptions, timezoneId }, use, testInfo) => {
    const clock = { mode: 'manual', now: START, ...phoneOptions.clock } as const;
    const body = phoneOptions.snapshot
      ? { ...phoneOptions, clock: { mode: clock.mode, ...phoneOptions.clock } }
      : { seed: 1, timeZone: timezoneId, ...phoneOptions, clock };
    const phone = await handset.client.createDevice(body);
    await use(phone);

    // The test may have deleted it.
    const events = await phone.all('events').catch(() => undefined);
    if (events && testInfo.status !== testInfo.expectedStatus) {
      const log = `[\n${events.map((event) => JSON.stringify(event)).join(',\n')}\n]\n`;
      await testInfo.attach('phone-events', { body: log, contentType: 'application/json' });
    }
    if (events) {
      await phone.delete('');
    }
  },

  // The runner fills in the rest of a project's options, such as its baseURL.
  context: async ({ browser, phone, phonePatience }, use) => {
    const context = await newPhoneContext(browser, phone, { patience: phonePatience });
    await use(context);
    await context.close();
  },
};
