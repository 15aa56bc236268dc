// `handset-sim/playwright`. It loads no part of Playwright, and uses whichever the project has.
export { newPhoneContext, type PhoneContextOptions } from './context.js';
export { type PhoneFixtures, type PhoneWorkerFixtures, phoneFixtures } from './fixtures.js';
