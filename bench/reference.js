// What the reference page costs its reader, in CPU time of all Chromium's processes.
import { setTimeout } from 'node:timers/promises';
import { launchChromium, median, ms, report, withHandset, withProcess } from './support.js';

const ROUNDS = 5;
const ENTRY = '.opblock[id$="-createEntry"]';

/** Gives a function that waits until Chromium is idle, and then reads its milliseconds of CPU. */
async function cpuMeter(browser) {
  const session = await browser.newBrowserCDPSession();
  async function read() {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime * 1000, 0);
  }

  return async () => {
    let earlier;
    let latest = await read();
    do {
      earlier = latest;
      await setTimeout(500);
      latest = await read();
    } while (Math.abs(latest - earlier) > 20);
    return latest;
  };
}

/** With nothing cached. Playwright's locators would run a large script in the page, so none is used. */
async function visit(browser, cpuWhenIdle, url) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const has = (selector) => page.evaluate((css) => document.querySelector(css) !== null, selector);
  const click = (selector) => page.evaluate((css) => document.querySelector(css).click(), selector);
  async function until(selector) {
    while (!(await has(selector))) {
      await setTimeout(100);
    }
  }

  const blank = await cpuWhenIdle();
  await page.goto(`${url}/docs`);
  await until('[data-tag]');
  const loaded = await cpuWhenIdle();

  if (!(await has(ENTRY))) {
    await click('[data-tag="Calendar"]');
    await until(ENTRY);
  }
  await click(`${ENTRY} .opblock-summary-control`);
  await until(`${ENTRY} .responses-table`);
  const opened = await cpuWhenIdle();

  await page.close();
  return { load: loaded - blank, open: opened - loaded };
}

async function bench(handsetUrl, plainUrl) {
  const browser = await launchChromium();
  const cpuWhenIdle = await cpuMeter(browser);
  const [handset, plain] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    handset.push(await visit(browser, cpuWhenIdle, handsetUrl));
    plain.push(await visit(browser, cpuWhenIdle, plainUrl));
  }
  await browser.close();

  const steps = { load: 'load the reference page', open: 'open an operation, and its group' };
  for (const [step, words] of Object.entries(steps)) {
    const [ours, theirs] = [handset, plain].map((all) => median(all.map((costs) => costs[step])));
    report(
      `CPU to ${words}, against Swagger UI's defaults with the same contract`,
      `Handset ${ms(ours)}, defaults ${ms(theirs)}`,
      ours / theirs,
      { atMost: 0.5 },
    );
  }
}

export function run() {
  return withHandset([], (_api, [url]) =>
    withProcess(['bench/baselines/swagger-ui.js', url], (plainUrl) => bench(url, plainUrl)),
  );
}
