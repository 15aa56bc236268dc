import { expect } from 'vitest';
import { busyPhone } from '../../support/busy-phone.js';
import { CALENDAR } from '../../support/calendar.js';
import { operations } from '../../support/contract.js';
import { exampleRequest, namesAt, sendRequest } from './requests.js';

const DEVICE = '/v1/devices/{device}';
const onDevice = operations.filter(({ path }) => path.startsWith(`${DEVICE}/`));

/** A busy phone, with whatever the contract's examples create besides, but for planned faults. */
export async function richSnapshot(server) {
  const phone = await busyPhone(server);
  await phone.post('supl/sessions', { service: '1.0' });
  await phone.post('supl/sessions/2/run');
  await phone.advance(10);
  await phone.post('world/slp/init', { notificationType: 'notificationAndVerficationDeniedNA' });
  await phone.put('world/route?loop=true', {
    type: 'LineString',
    coordinates: [
      [24.94, 60.17],
      [24.95, 60.18],
    ],
  });

  for (const operation of onDevice) {
    const creates = operation.responses[201] || operation.method === 'PUT';
    if (creates && !/snapshot|faults|world/.test(operation.path)) {
      await sendRequest(server, phone.id, exampleRequest(operation));
    }
  }
  const page = '<title>Page</title><img src="data:image/gif,GIF89a"><a href="tel:112">Call</a>';
  await phone.post('browsers/1/load?wait=60', { url: `data:text/html,${page}` });
  await phone.post('browsers/1/load?wait=60', { url: 'data:application/zip,PK' });
  return phone.get('snapshot');
}

/** Reads every list, and all that can be read of each item in it. */
export async function readAll(server, phone) {
  for (const operation of onDevice.filter(({ method }) => method === 'GET')) {
    const [, list, parameter] = /^(.*?)\/\{(\w+)\}/.exec(operation.path.slice(DEVICE.length)) ?? [];
    const names = list ? await namesAt(server, `v1/devices/${phone.id}${list}`, parameter) : [];
    const example = exampleRequest(operation);
    const { wait: _wait, ...query } = example.query;

    for (const name of names.length > 0 ? names : [example.params[parameter]]) {
      const params = { ...example.params, [parameter]: name };
      await sendRequest(server, phone.id, { ...example, params, query });
    }
  }
}

/** Whatever was done to a phone, it can be copied, its time can pass, and it can restart. */
export async function expectToWork(server, phone) {
  await phone.delete('faults');
  await expectToCopy(server, phone);
  const { status, body } = await phone.send('POST', 'clock/advance', { seconds: 900 });
  if (status !== 200) {
    expect(body.detail).toContain('between the years');
  }
  await phone.all('events?limit=1000');
  await phone.get(`${CALENDAR}/export`);
  await phone.post('reboot');
  await expectToCopy(server, phone);
}

async function expectToCopy(server, phone) {
  const copy = await server.phone({ snapshot: await phone.get('snapshot') });
  await copy.delete();
}
