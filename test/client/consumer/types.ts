// Only compiled. Each refusal is marked, so the compiler fails if a type has become `any`.
import type { Client, EventOf, Phone, Schemas } from 'handset-sim/client';

export async function accepted(client: Client, phone: Phone) {
  const device: Schemas['Device'] = await phone.get('');
  const devices: Schemas['Device'][] = await client.all('/v1/devices');
  const text: string = await phone.get('calendars/{name}/export', { params: { name: 'C:Work' } });
  const bytes: Uint8Array = await phone.get('supl/sessions/{id}/trace.pcap', { params: { id: 1 } });
  const nothing: undefined = await phone.delete('world/route');
  const fix: EventOf<'supl', 'triggerFired'> = await phone.waitFor({ type: 'triggerFired' });
  await phone.put('world/route', { body: bytes, query: { speed: 3 } });
  await phone.post('reboot');

  for await (const event of await phone.subscribe()) {
    if (event.type === 'triggerFired') {
      return [device, devices, text, nothing, fix, event.data.position.latitude.toFixed()];
    }
  }
  return [];
}

export async function refused(phone: Phone) {
  // @ts-expect-error: no such path
  await phone.get('acessories');
  // @ts-expect-error: no such method on the path
  await phone.get('reboot');
  // @ts-expect-error: its parameter is missing
  await phone.get('accessories/{id}');
  // @ts-expect-error: its parameter is a number
  await phone.get('supl/sessions/{id}', { params: { id: 'one' } });
  // @ts-expect-error: its body is missing
  await phone.post('clock/advance');
  // @ts-expect-error: no such field
  await phone.post('accessories', { body: { prest: 'tty' } });
  // @ts-expect-error: no such value
  await phone.patch('world', { body: { power: 'standby' } });
  // @ts-expect-error: no such field in the reply
  (await phone.get('clock')).time;
  // @ts-expect-error: not a list
  await phone.all('clock');
  // @ts-expect-error: the type is of another channel
  await phone.waitFor({ channel: 'supl', type: 'connected' });
  // @ts-expect-error: no such field in its data
  await phone.waitFor({ type: 'connected', data: { fixesLeft: 1 } });
  // @ts-expect-error: the same, in the result
  (await phone.waitFor({ type: 'connected' })).data.fixesLeft;
  // @ts-expect-error: the stream does not have that channel
  await (await phone.subscribe({ channels: ['supl'] })).waitFor({ channel: 'calendar' });
}
