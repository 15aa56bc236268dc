import assert from 'node:assert';
import { ms, race, report, withHandset } from './support.js';

const DAY = 86_400;
const FIXES = DAY / 60;
const PHONES = 1000;

async function phoneWithSession(api) {
  const { id } = await api('POST', 'devices', { clock: { mode: 'manual' } });
  await api('POST', `devices/${id}/supl/sessions`, { service: '2.0' });
  return `devices/${id}`;
}

async function benchDay(api) {
  const { day } = await race({
    async day() {
      const phone = await phoneWithSession(api);
      const trigger = { numberOfFixes: FIXES, interval: 60, start: 60 };
      await api('POST', `${phone}/supl/sessions/1/trigger`, trigger);
      return async () => {
        await api('POST', `${phone}/clock/advance`, { seconds: DAY });
        const { items } = await api('GET', `${phone}/events?types=triggerMissed,triggerEnded`);
        assert.deepEqual(
          items.map(({ data }) => data.result),
          ['KErrNone'],
        );
      };
    },
  });
  report('A day of one fix a minute, against real time', ms(day), (DAY * 1000) / day, {
    atLeast: 50_000,
  });
}

async function benchCrowd(api, slpApi) {
  const { port } = await slpApi('GET', 'slp');
  const host = { address: '127.0.0.1', port, authMoLr: ['none'], priority: 1 };
  const phones = [];
  while (phones.length < PHONES) {
    const phone = await phoneWithSession(api);
    await api('POST', `${phone}/slp-hosts`, host);
    phones.push(phone);
  }

  const start = performance.now();
  const sessions = await Promise.all(
    phones.map((phone) => api('POST', `${phone}/supl/sessions/1/run?wait=60`)),
  );
  const elapsed = performance.now() - start;
  // A phone that fell back to the built-in SLP counts as lost.
  const done = sessions.filter(({ server }) => server === host.address).length;
  report(
    `${PHONES} phones at once, against another process over TCP`,
    `${done} sessions in ${ms(elapsed)}`,
    done / PHONES,
    { atLeast: 1 },
  );
}

export function run() {
  return withHandset([], async (api) => {
    await benchDay(api);
    await withHandset(['--slp-port', '0'], (slpApi) => benchCrowd(api, slpApi));
  });
}
