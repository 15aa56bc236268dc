import { chromium } from 'playwright-core';
import { build } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createClient } from '../../src/index.js';
import { needProgram } from '../support/outside.js';
import { MANUAL, ownHandset, PATIENT, relayTo, sharedHandset } from './support.js';

const { url, client } = await sharedHandset();

const plug = (phone, preset) => phone.post('accessories', { body: { preset } });

async function reboot(phone, times) {
  for (let count = 0; count < times; count++) {
    await phone.post('reboot');
  }
}

async function seqsFrom(stream, count) {
  const seqs = [];
  while (seqs.length < count) {
    seqs.push((await stream.next()).value.seq);
  }
  return seqs;
}

/** Subscribes to a phone over a network that can be cut. */
async function subscribeThroughRelay(serverUrl, phone, options = {}) {
  const relay = await relayTo(serverUrl);
  const remote = createClient({ url: relay.url });
  onTestFinished(() => remote.close());
  const states = [];
  const onState = (state) => states.push(state);
  return {
    relay,
    states,
    stream: await remote.device(phone.id).subscribe({ onState, ...options }),
  };
}

describe("a phone's waitFor", () => {
  test('finds what has happened, in any order, and then the next of the same', async () => {
    const phone = await client.createDevice(MANUAL);
    await plug(phone, 'tty');
    await plug(phone, 'bt-car-kit');
    const now = { timeout: 0 };

    expect((await phone.waitFor({ data: { deviceType: 'carKit' } }, now)).seq).toBe(2);
    expect((await phone.waitFor({ type: 'connected' }, now)).seq).toBe(1);
    expect((await phone.waitFor({ type: 'connected' }, now)).seq).toBe(2);
    await expect(phone.waitFor({ type: 'connected' }, { timeout: 0.05 })).rejects.toMatchObject({
      code: 'KErrTimedOut',
      message: expect.stringContaining('{"type":"connected"}'),
    });
    expect((await phone.waitFor({ type: 'connected' }, { after: 1 })).seq).toBe(2);
  });

  test('gives each of several waiters its own event', async () => {
    const phone = await client.createDevice(MANUAL);
    const waits = [1, 2].map(() => phone.waitFor({ type: 'rebooted' }, PATIENT));
    await plug(phone, 'tty');
    await reboot(phone, 2);

    expect((await Promise.all(waits)).map(({ seq }) => seq).sort()).toEqual([2, 3]);
  });

  test('hears of an undated to-do', async () => {
    const phone = await client.createDevice(MANUAL);
    await phone.request('post', 'calendars/C:Calendar/entries', { body: { type: 'ToDo' } });
    expect((await phone.waitFor({ channel: 'calendar' })).data.changeType).toBe('Add');
  });

  test('refuses a misspelt type, and can be aborted', async () => {
    const phone = client.device();
    await expect(phone.waitFor({ type: 'conected' })).rejects.toThrow('Did you mean "connected"?');

    const controller = new AbortController();
    const wait = phone.waitFor({ type: 'reset' }, { ...PATIENT, signal: controller.signal });
    controller.abort(new Error('Enough'));
    await expect(wait).rejects.toThrow('Enough');
  });
});

describe('a stream', () => {
  test('starts now, is filtered, and closes when its loop is left', async () => {
    const phone = await client.createDevice(MANUAL);
    await plug(phone, 'bt-mono-headset');
    const stream = await phone.subscribe({ channels: ['accessories'], capabilities: 'bluetooth' });
    await plug(phone, 'tty');
    await plug(phone, 'bt-car-kit');

    const heard = [];
    for await (const { data } of stream) {
      heard.push(data.deviceType);
      break;
    }
    expect([heard, stream.state]).toEqual([['carKit'], 'closed']);
  });

  test('keeps the events that waitFor passes over', async () => {
    const phone = await client.createDevice(MANUAL);
    const stream = await phone.subscribe();
    await plug(phone, 'tty');
    await reboot(phone, 2);

    expect((await stream.waitFor({ type: 'rebooted' }, PATIENT)).seq).toBe(2);
    expect(await seqsFrom(stream, 2)).toEqual([1, 3]);
    await expect(stream.waitFor({}, { timeout: 0.01 })).rejects.toMatchObject({
      code: 'KErrTimedOut',
    });
  });

  test('resumes after an outage, with no gap and no repeat', async () => {
    const phone = await client.createDevice(MANUAL);
    const { relay, states, stream } = await subscribeThroughRelay(url, phone);
    await reboot(phone, 1);
    expect(await seqsFrom(stream, 1)).toEqual([1]);

    relay.cut();
    await reboot(phone, 2);
    await expect.poll(() => relay.refused).toBeGreaterThan(2);
    relay.mend();
    await reboot(phone, 1);

    expect(await seqsFrom(stream, 3)).toEqual([2, 3, 4]);
    stream.close();
    expect(states).toEqual(['connecting', 'open', 'reconnecting', 'open', 'closed']);
  });

  test("an app's stream outlives a reboot, but not its token", async () => {
    const phone = await client.createDevice(MANUAL);
    const { id, token } = await phone.post('apps', { body: { name: 'App', capabilities: [] } });
    const stream = await phone.as(token).subscribe({ channels: ['accessories'] });
    await reboot(phone, 1);
    await plug(phone, 'tty');
    expect((await stream.next()).value.type).toBe('connected');

    await phone.post('apps/{id}/token', { params: { id } });
    await expect(stream.next()).rejects.toMatchObject({ code: 'KErrPermissionDenied' });
  });

  test('throws when its events were pruned, unless it was told to go on', async () => {
    const small = await ownHandset({ eventRetention: 2 });
    const phone = await small.client.createDevice(MANUAL);
    await reboot(phone, 5);
    await expect(phone.subscribe({ after: 0 })).rejects.toMatchObject({ status: 410 });

    const gaps = [];
    const strict = await subscribeThroughRelay(small.url, phone);
    const lenient = await subscribeThroughRelay(small.url, phone, {
      onGap: ({ status }) => gaps.push(status),
    });
    strict.relay.cut();
    lenient.relay.cut();
    await expect.poll(() => strict.relay.refused && lenient.relay.refused).toBeGreaterThan(0);
    await reboot(phone, 5);
    strict.relay.mend();
    lenient.relay.mend();

    await expect(strict.stream.next()).rejects.toMatchObject({ status: 410 });
    await expect.poll(() => gaps).toEqual([410]);
    await reboot(phone, 1);
    expect(await seqsFrom(lenient.stream, 1)).toEqual([11]);
  });

  test('throws when it cannot begin, and when its device is deleted', async () => {
    const relay = await relayTo(url);
    relay.cut();
    await expect(createClient({ url: relay.url }).device().subscribe()).rejects.toMatchObject({
      code: 'KErrDisconnected',
    });
    await expect(client.device('nobody').subscribe()).rejects.toMatchObject({ status: 404 });
    await expect(client.device().as('wrong').subscribe()).rejects.toMatchObject({ status: 401 });
    await expect(client.device().subscribe({ channels: ['sms'] })).rejects.toMatchObject({
      status: 400,
    });

    const phone = await client.createDevice(MANUAL);
    const stream = await phone.subscribe();
    await reboot(phone, 1);
    await phone.delete('');
    expect(await seqsFrom(stream, 1)).toEqual([1]);
    await expect(stream.next()).rejects.toMatchObject({ code: 'KErrNotFound' });
  });

  test('holds a bounded number of unread events, and still gives them all', async () => {
    const large = await ownHandset({ eventRetention: 100_000 });
    const phone = await large.client.createDevice(MANUAL);
    const [reader, searcher] = await Promise.all([phone.subscribe(), phone.subscribe()]);
    const body = [
      'BEGIN:VCALENDAR\nVERSION:2.0\nBEGIN:VEVENT\nUID:often\nDTSTART:20270105T090000Z',
      'RRULE:FREQ=DAILY;COUNT=10500\nBEGIN:VALARM\nTRIGGER:-PT5M\nEND:VALARM\nEND:VEVENT\nEND:VCALENDAR',
    ].join('\n');
    await phone.request('post', 'calendars/C:Calendar/import', { body });
    await phone.advance(11_000 * 86_400);
    await reboot(phone, 1);

    await expect.poll(() => large.client.get('/metrics')).toMatch(/^handset_\w*sockets\w* 0$/m);
    expect(await seqsFrom(reader, 10_502)).toEqual(
      Array.from({ length: 10_502 }, (_, index) => index + 1),
    );
    expect((await searcher.waitFor({ type: 'rebooted' }, PATIENT)).seq).toBe(10_502);
  });
});

test('the client runs in a real browser, bundled by Vite', async (context) => {
  const executablePath = needProgram(context, 'chromium', 'chromium-browser', 'google-chrome');
  const lib = { entry: 'src/client/index.ts', name: 'Handset', formats: ['iife'] };
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    build: { lib, write: false },
  });
  expect(
    output[0].moduleIds.filter((id) => /browser-external|src\/(?!client)\w+\//.test(id)),
  ).toEqual([]);

  const guarded = await ownHandset({ token: 'a/(b)%41==' });
  const browser = await chromium.launch({ executablePath });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${guarded.url}/healthz`);
  await page.evaluate(`${output[0].code}; window.Handset = Handset`);

  const heard = await page.evaluate(async () => {
    const phone = await Handset.createClient({
      url: location.origin,
      token: 'a/(b)%41==',
    }).createDevice();
    const stream = await phone.subscribe();
    await phone.post('accessories', { body: { preset: 'tty' } });
    const refusal = await phone
      .as('wrong')
      .subscribe()
      .catch(({ status }) => status);
    return [(await stream.next()).value.type, (await phone.waitFor({})).type, refusal];
  });
  expect(heard).toEqual(['connected', 'connected', 401]);
});
