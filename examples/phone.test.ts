import { startHandset } from 'handset-sim';
import { afterAll, expect, test } from 'vitest';

const { client, close } = await startHandset();
afterAll(close);

test('a headset is announced', async () => {
  const phone = await client.createDevice();

  const headset = await phone.post('accessories', { body: { preset: 'bt-mono-headset' } });

  const event = await phone.waitFor({ channel: 'accessories', type: 'connected' });
  expect(event.data.id).toBe(headset.id);
});

test('an hour of fixes takes no time', async () => {
  const phone = await client.createDevice({
    clock: { mode: 'manual', now: '2027-01-04T09:00:00Z' },
  });
  const fixes = await phone.subscribe({ channels: ['supl'], types: ['triggerFired'] });
  const { id } = await phone.post('supl/sessions', { body: { service: '2.0' } });

  await phone.post('supl/sessions/{id}/trigger', {
    params: { id },
    body: { numberOfFixes: 60, interval: 60 },
  });
  await phone.advance(3600);

  const latitudes: number[] = [];
  for await (const { data } of fixes) {
    latitudes.push(data.position.latitude);
    if (data.fixesLeft === 0) {
      break;
    }
  }
  expect(latitudes).toHaveLength(60);
  expect(latitudes[0]).toBeCloseTo(60.17, 1);
});

test('an app without the capability cannot read the calendar', async () => {
  const phone = await client.createDevice();
  const { token } = await phone.post('apps', { body: { name: 'Game', capabilities: [] } });

  await expect(phone.as(token).get('calendars')).rejects.toMatchObject({
    code: 'KErrPermissionDenied',
  });
});
