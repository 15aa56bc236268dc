import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ENTRIES, meeting, TICKER } from '../support/calendar.js';
import { ownServer, SteppedClock } from '../support/server.js';
import { draw, sized } from './support/size.js';

const RETENTION = 20;
/** Large enough that a burst fills every buffer on the way to a socket that is not read. */
const LOUD_TICKER = { ...TICKER, summary: 'x'.repeat(100_000) };

const brief = ({ seq, channel, type, time }) => ({ seq, channel, type, time });

/** Follows some channels as a careful client does, and keeps each stretch that it heard unbroken. */
class Subscriber {
  stretches = [];
  problems = [];

  constructor(phone, channels) {
    this.phone = phone;
    this.channels = channels;
  }

  get cursor() {
    const { after, events } = this.stretches.at(-1);
    return events.at(-1)?.seq ?? after;
  }

  async startAfter(after) {
    await this.drop();
    this.stretches.push({ after, events: [] });
    await this.resume();
  }

  async resume() {
    if (this.subscription) {
      this.subscription.socket.resume();
      return;
    }
    const subscription = await this.phone.subscribe(
      `channels=${this.channels}&after=${this.cursor}`,
    );
    this.subscription = subscription;
    this.reading = this.read(subscription, this.stretches.at(-1));
  }

  async read(subscription, stretch) {
    for (let message = subscription.greeting; message; message = await subscription.next()) {
      if (message.type === 'problem') {
        this.problems.push(message.status);
        stretch.isExpired = true;
      } else if (message.channel) {
        stretch.events.push(brief(message));
      }
    }
  }

  /** Reads on to the end of the log, or to a 410. */
  async catchUp(log) {
    await this.resume();
    const isOver = () =>
      this.stretches.at(-1).isExpired || this.wanted(log, this.cursor).length === 0;
    await expect.poll(isOver).toBe(true);
  }

  stall() {
    this.subscription?.socket.pause();
  }

  async drop() {
    this.subscription?.socket.terminate();
    await this.reading;
    this.subscription = undefined;
  }

  wanted(log, after) {
    return log.filter(({ seq, channel }) => seq > after && this.channels.includes(channel));
  }
}

const someone = fc.nat(3);
const action = fc.oneof(
  fc.tuple(fc.constant('burst'), fc.constantFrom(1, RETENTION - 1, RETENTION, RETENTION + 1, 90)),
  fc.tuple(fc.constantFrom('write', 'plug', 'tire', 'reset', 'reboot')),
  fc.tuple(fc.constantFrom('stall', 'drop', 'resume'), someone),
  fc.tuple(fc.constantFrom('stall', 'resume'), someone),
  fc.tuple(fc.constant('fallBehind'), fc.nat(2), fc.boolean()),
  fc.tuple(fc.constant('startAtEdge'), someone, fc.integer({ min: -1, max: 1 })),
);

async function play(actions) {
  const time = new SteppedClock();
  const server = await ownServer({ eventRetention: RETENTION, heartbeat: 3600 }, time);
  const phone = await server.phone();
  const all = ['calendar', 'accessories', 'device'];
  const channelLists = [all, all, ['calendar'], ['accessories', 'device']];
  const subscribers = channelLists.map((channels) => new Subscriber(phone, channels));

  // What was committed, taken from inside the server and not from the log that is under test.
  const log = [];
  server.running.simulator.device({ deviceId: phone.id }).watch({
    caller: {},
    changed(events) {
      for (const event of events) {
        log.push(brief({ ...event, time: new Date(event.time).toISOString().replace('.000', '') }));
      }
    },
    ended() {},
  });

  async function startTicking() {
    await phone.post(ENTRIES, LOUD_TICKER);
    await phone.advance(59);
  }

  const perform = {
    burst: (seconds) => phone.advance(seconds),
    write: () => phone.post(ENTRIES, meeting()),
    async plug() {
      await phone.delete(`accessories/${(await phone.post('accessories', { preset: 'tty' })).id}`);
    },
    // Pruning stops waiting for whoever has taken nothing for a while.
    tire: () => time.pass(6),
    reset: () => phone.post('reset').then(startTicking),
    reboot: () => phone.post('reboot'),
    stall: (index) => subscribers[index].stall(),
    drop: (index) => subscribers[index].drop(),
    resume: (index) => subscribers[index].resume(),
    async fallBehind(index, isForLong) {
      await subscribers[index].startAfter((await phone.get()).seq);
      subscribers[index].stall();
      await phone.advance(120);
      time.pass(isForLong ? 6 : 0);
      await phone.advance(1);
      await subscribers[index].catchUp(log);
    },
    async startAtEdge(index, offset) {
      const [oldest] = (await phone.get('events?channels=calendar&limit=1')).items;
      await subscribers[index].startAfter(Math.max(0, oldest.seq - 1 + offset));
    },
  };

  await Promise.all(subscribers.map((subscriber) => subscriber.startAfter(0)));
  await startTicking();
  for (const [name, ...values] of actions) {
    await perform[name](...values);
  }

  for (const subscriber of subscribers) {
    await subscriber.catchUp(log);
    await subscriber.drop();
  }
  return { phone, log, subscribers, close: server.close };
}

test('subscribers that stall, drop and resume get no gap and no repeat, or else 410', async () => {
  const plays = draw(
    'subscribers',
    fc.array(action, { minLength: 50, maxLength: 50 }),
    sized(2, 100),
  );
  const stretches = [];

  for (const actions of plays) {
    const { phone, log, subscribers, close } = await play(actions);
    for (const subscriber of subscribers) {
      expect(subscriber.problems.filter((status) => status !== 410)).toEqual([]);

      for (const { after, events, isExpired } of subscriber.stretches) {
        const wanted = subscriber.wanted(log, after);
        expect(events).toEqual(wanted.slice(0, events.length));
        if (isExpired) {
          await expectToBePruned(phone, wanted.slice(events.length));
        }
      }
      stretches.push(...subscriber.stretches);
    }
    await close();
  }

  const expired = stretches.filter(({ isExpired }) => isExpired);
  expect(new Set(expired.map(({ events }) => events.length > 0))).toEqual(new Set([true, false]));
  expect(stretches.some(({ events }) => events.length > RETENTION)).toBe(true);
});

/** A 410 is right only if an event that the subscriber had yet to get is gone. */
async function expectToBePruned(phone, missed) {
  const oldest = new Map();
  for (const channel of new Set(missed.map((event) => event.channel))) {
    oldest.set(channel, (await phone.get(`events?channels=${channel}&limit=1`)).items[0].seq);
  }
  expect(missed.some(({ seq, channel }) => seq < oldest.get(channel))).toBe(true);
}

test('a subscriber that never reads has no more queued for it, however much it misses', async () => {
  const server = await ownServer({ eventRetention: RETENTION }, new SteppedClock());
  const phone = await server.phone();
  await phone.post(ENTRIES, LOUD_TICKER);
  const { socket } = await phone.subscribe();
  socket.pause();
  await phone.advance(60 + sized(300, 3000));

  const [queue, ...others] = process
    ._getActiveHandles()
    .filter((handle) => handle.remotePort === socket._socket.localPort)
    .map((handle) => handle.writableLength);
  expect(others).toEqual([]);
  expect(queue).toBeGreaterThan(0);
  expect(queue).toBeLessThan(256 * 1024 + 2 * LOUD_TICKER.summary.length);
});
