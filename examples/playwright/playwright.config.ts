import { defineConfig } from '@playwright/test';

export default defineConfig({
  fullyParallel: true,
  workers: 2,
  retries: 0,
  use: {
    locale: 'en-GB',
    // Without CHROMIUM, Playwright uses the browser that `npx playwright install` fetched.
    launchOptions: { executablePath: process.env.CHROMIUM },
  },
});
