import { describe, expect, test } from 'vitest';
import { ENTRIES, meeting, TICKER } from '../support/calendar.js';
import { START } from '../support/client.js';
import { ownServer, SteppedClock, sharedServer, temporaryDatabase } from '../support/server.js';

const server = sharedServer();
const ALARM = meeting({ alarmTime: '2027-01-04T09:30:00Z' });
const FOREVER = 50 * 365 * 86_400;

async function alarmTimes(phone) {
  return (await phone.events('types=alarm')).map(({ time }) => time);
}

describe('a manual clock', () => {
  test('moves by what it is advanced, with a fraction only when there is one', async () => {
    const phone = await server.phone();
    expect(await phone.advance(0)).toEqual({ now: START });
    expect(await phone.advance(1.5)).toEqual({ now: '2027-01-04T09:00:01.500Z' });
    expect(await phone.advance(0.5)).toEqual({ now: '2027-01-04T09:00:02Z' });
    expect(await phone.get('clock')).toEqual({
      mode: 'manual',
      now: '2027-01-04T09:00:02Z',
      rate: 1,
    });
  });

  test('fires timers at their own time, by due time and then by creation', async () => {
    const phone = await server.phone();
    for (const start of [90, 30, 30]) {
      const { id } = await phone.post('supl/sessions', { service: '2.0' });
      await phone.post(`supl/sessions/${id}/trigger`, { numberOfFixes: 1, interval: 1, start });
    }
    await phone.advance(3600);

    expect(await phone.events('types=triggerFired')).toMatchObject([
      { time: '2027-01-04T09:00:30Z', data: { sessionId: 2 } },
      { time: '2027-01-04T09:00:30Z', data: { sessionId: 3 } },
      { time: '2027-01-04T09:01:30Z', data: { sessionId: 1 } },
    ]);
  });

  test.each([{ seconds: -1 }, { seconds: '5 years' }, { seconds: null }, {}, { seconds: 1e12 }])(
    'refuses to advance by %j',
    async (body) => {
      await (await server.phone()).refuses('KErrArgument', 'POST', 'clock/advance', body);
    },
  );
});

test('setting the date fires nothing: waits keep their time, and alarms are planned anew', async () => {
  const phone = await server.phone();
  await phone.post(ENTRIES, ALARM);
  await phone.post('supl/sessions', { service: '2.0' });
  await phone.post('supl/sessions/1/trigger', { numberOfFixes: 1, interval: 1, start: 60 });
  await phone.skipEvents();

  await phone.patch('clock', { now: '2028-01-01T00:00:00Z' });
  expect(await phone.heard()).toMatchObject([
    { event: 'clockChanged', now: '2028-01-01T00:00:00Z' },
  ]);

  await phone.advance(3600);
  expect(await phone.events('types=triggerFired,alarm')).toMatchObject([
    { type: 'triggerFired', time: '2028-01-01T00:01:00Z' },
  ]);

  await phone.patch('clock', { now: START });
  await phone.advance(3600);
  expect(await alarmTimes(phone)).toEqual(['2027-01-04T09:30:00Z']);
});

describe('a clock in real time', () => {
  async function runningPhone(rate, config = {}) {
    const time = new SteppedClock();
    const own = await ownServer(config, time);
    return { time, own, phone: await own.phone({ id: 'running', clock: { now: START, rate } }) };
  }

  test('runs at its rate, and can be paused, sped up and advanced', async () => {
    const { time, phone } = await runningPhone(0.5);
    const now = async () => (await phone.get('clock')).now;

    time.pass(10);
    expect(await now()).toBe('2027-01-04T09:00:05Z');
    await phone.patch('clock', { mode: 'manual' });
    time.pass(10);
    expect(await now()).toBe('2027-01-04T09:00:05Z');
    await phone.patch('clock', { mode: 'realtime', rate: 60 });
    time.pass(1);
    expect(await phone.advance(55)).toEqual({ now: '2027-01-04T09:02:00Z' });
    time.pass(1);
    expect(await now()).toBe('2027-01-04T09:03:00Z');
  });

  test('fires timers with no request to prompt it', async () => {
    const { time, phone } = await runningPhone(60);
    await phone.post(ENTRIES, ALARM);
    const subscription = await phone.subscribe();

    time.pass(29);
    expect(await alarmTimes(phone)).toEqual([]);
    time.pass(5);
    expect(await subscription.next()).toMatchObject({
      type: 'alarm',
      time: '2027-01-04T09:30:00Z',
    });
  });

  test("does so on the system's own clock too", async () => {
    const phone = await server.phone();
    await phone.post(ENTRIES, ALARM);
    await phone.patch('clock', { mode: 'realtime', rate: 1e6 });
    const { items } = await phone.get('events?types=alarm&wait=60');
    expect(items).toMatchObject([{ time: '2027-01-04T09:30:00Z' }]);
  });

  test('a timer that fell due while the server was down fires once', async () => {
    const db = temporaryDatabase();
    const { time, own, phone } = await runningPhone(1, { db });
    await phone.post(ENTRIES, ALARM);
    await own.close();
    time.pass(7200);

    const second = await ownServer({ db }, time);
    const subscription = await second.device('running').subscribe('types=alarm&after=0');
    expect(await subscription.next()).toMatchObject({ time: '2027-01-04T09:30:00Z' });
    await second.close();

    const restarted = (await ownServer({ db }, time)).device('running');
    expect(await restarted.advance(0)).toEqual({ now: '2027-01-04T11:00:00Z' });
    expect(await alarmTimes(restarted)).toEqual(['2027-01-04T09:30:00Z']);
  });
});

describe('during a long advance', () => {
  /** An advance that would take days, and that has begun once this returns. */
  async function beginEndlessAdvance(phone) {
    await phone.post(ENTRIES, TICKER);
    const advance = phone.send('POST', 'clock/advance', { seconds: FOREVER });
    await phone.get('events?types=alarm&wait=60&limit=1');
    return { advance };
  }

  test('other devices, reads and cancels go through, and deleting the device ends it', async () => {
    const [phone, other] = [await server.phone(), await server.phone()];
    await phone.post('supl/sessions');
    const { advance } = await beginEndlessAdvance(phone);

    expect(await other.advance(60)).toEqual({ now: '2027-01-04T09:01:00Z' });
    expect((await phone.get('clock')).now > START).toBe(true);
    expect(await phone.post('supl/sessions/1/cancel')).toMatchObject({ state: 'idle' });

    await phone.delete();
    expect((await advance).status).toBe(404);
  });

  test('commands to the device wait for it', async () => {
    const phone = await server.phone();
    await phone.post(ENTRIES, TICKER);
    const advance = phone.advance(20_000);
    await phone.get('events?types=alarm&wait=60&limit=1');

    await phone.post('accessories', { preset: 'tty' });
    const { now } = await advance;
    expect(await phone.events('channels=accessories')).toMatchObject([{ time: now }]);
  });

  test('a shutdown ends it with 503, and the clock stays where its timers got to', async () => {
    const db = temporaryDatabase();
    const own = await ownServer({ db });
    const { advance } = await beginEndlessAdvance(await own.phone({ id: 'busy' }));
    await own.close();
    expect((await advance).body).toMatchObject({ status: 503, code: 'KErrServerBusy' });

    const phone = (await ownServer({ db })).device('busy');
    const { seq, clock } = await phone.get();
    expect((await phone.get(`events?after=${seq - 1}`)).items).toMatchObject([{ time: clock.now }]);
  });
});
