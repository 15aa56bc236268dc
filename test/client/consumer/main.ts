// A user's program. It closes the server with everything still open, and must then end by itself.
import { HandsetError, startHandset } from 'handset-sim';
import { createClient } from 'handset-sim/client';

const { url, client, close } = await startHandset({ proxyPort: 0, slpPort: 0, token: 'secret' });
const phone = await client.createDevice();
const events = await phone.subscribe({ channels: ['supl'], types: ['triggerEnded'] });

await phone.post('accessories', { body: { preset: 'bt-car-kit' } });
console.log((await phone.waitFor({ channel: 'accessories', type: 'connected' })).data.deviceType);

try {
  await createClient({ url, token: 'secret' }).device('nobody').get('clock');
} catch (error) {
  console.log(error instanceof HandsetError && error.code);
}

// On a real-time clock, this leaves the server a timer for an hour from now.
const { id } = await phone.post('supl/sessions', { body: { service: '2.0' } });
await phone.post('supl/sessions/{id}/trigger', {
  params: { id },
  body: { numberOfFixes: 2, interval: 3600 },
});
const reading = events.next();
const waiting = phone.waitFor({ type: 'rebooted' }, { timeout: 3600 }).catch((error) => error.name);
await phone.get('clock');

await close();
console.log((await reading).done ? 'ended' : 'open', await waiting);
