import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attribute } from '../support/connectivity.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();

const pick = (...values) => fc.constantFrom(...values);
const method = fc.integer({ min: 1, max: 5 });
const destination = fc.integer({ min: 4097, max: 4099 });
const entry = fc.oneof(method, destination);
const connection = fc.integer({ min: 1, max: 6 });
const nextLayer = fc.oneof(
  fc.record({ nextLayerIapId: method }),
  fc.record({ nextLayerSnapId: destination }),
);
const either = fc.oneof(fc.record({ methodId: method }), fc.record({ destinationId: destination }));

/** A request whose path has a `*` for each of the given ids. */
function request(verb, path, ids = [], body = fc.constant(undefined)) {
  return fc
    .tuple(fc.tuple(...ids), body)
    .map(([values, sent]) => [
      verb,
      values.reduce((filled, id) => filled.replace('*', id), path),
      sent,
    ]);
}

const worldChange = fc.oneof(
  fc.record({ power: pick('on', 'on', 'offline', 'off') }),
  fc.record({ lan: fc.record({ pluggedIn: fc.boolean() }) }),
  fc.record({ wlans: fc.subarray([{ ssid: 'Handset' }, { ssid: 'Cafe' }]) }),
  fc.record({
    cellular: fc.record(
      {
        mode: pick('gsm', 'wcdma', 'unknown'),
        registration: pick('homeNetwork', 'roaming', 'denied'),
        callActive: fc.boolean(),
        edge: fc.boolean(),
      },
      { requiredKeys: [] },
    ),
  }),
);

const operations = fc.oneof(
  { weight: 4, arbitrary: request('PATCH', 'world', [], worldChange) },
  { weight: 4, arbitrary: request('POST', 'connections', [], either) },
  { weight: 3, arbitrary: request('POST', 'destinations/*/methods', [destination], either) },
  request('POST', 'destinations', [], fc.record({ name: pick('A', 'B', 'C') })),
  request(
    'POST',
    'connection-methods',
    [],
    fc.record({ bearerType: pick('lan', 'csd', 'packetData'), destinationId: destination }),
  ),
  request(
    'POST',
    'connection-methods',
    [],
    fc.record({ bearerType: pick('vpn'), attributes: nextLayer }),
  ),
  request(
    'PATCH',
    'connection-methods/*',
    [method],
    fc.record({ attributes: fc.oneof(nextLayer, pick({ ssid: 'Cafe' })) }),
  ),
  request(
    'PATCH',
    'destinations/*/methods/*',
    [destination, entry],
    fc.record({ index: fc.nat(2) }),
  ),
  request(
    'POST',
    'destinations/*/methods/*/move',
    [destination, entry],
    fc.record({ destinationId: destination }),
  ),
  request('DELETE', 'destinations/*/methods/*?deleteMethod=*', [destination, entry, fc.boolean()]),
  request('DELETE', 'destinations/*', [destination]),
  request('DELETE', 'connection-methods/*', [method]),
  request('DELETE', 'connections/*', [connection]),
  request('PUT', 'connmon/*/connectionStop', [connection], pick({ value: true })),
  request('PATCH', 'connmon/settings', [], fc.record({ scanOnChange: fc.boolean() })),
  request('POST', 'reboot'),
);

async function reported(phone) {
  const connections = await phone.all('connections');
  const value = (target, name) => attribute(phone, target, name);
  return {
    stages: Object.fromEntries(
      connections.map(({ id, connectionStatus }) => [id, connectionStatus]),
    ),
    methods: await value('all', 'iapAvailability'),
    destinations: await value('all', 'snapsAvailability'),
    status: await value('gprs', 'networkStatus'),
    registration: await value('gsm', 'networkRegistration'),
    bearers: {
      wcdma: await value('wcdma', 201),
      lan: await value('lan', 201),
      wlan: await value('wlan', 201),
    },
    packetData: { gprs: await value('gprs', 202), wcdma: await value('wcdma', 202) },
  };
}

/** What a subscriber does to keep its own picture of the phone. */
function apply(picture, { type, data }) {
  const updates = {
    createConnection: () =>
      Object.assign(picture.stages, { [data.connectionId]: 'connectionUninitialised' }),
    connectionStatusChange: () =>
      Object.assign(picture.stages, { [data.connectionId]: data.stage }),
    deleteConnection: () => delete picture.stages[data.connectionId],
    iapAvailabilityChange: () => Object.assign(picture, { methods: data.ids }),
    snapsAvailabilityChange: () => Object.assign(picture, { destinations: data.ids }),
    networkStatusChange: () => Object.assign(picture, { status: data.status }),
    networkRegistrationChange: () => Object.assign(picture, { registration: data.registration }),
    bearerAvailabilityChange: () =>
      data.bearerId in picture.bearers &&
      Object.assign(picture.bearers, { [data.bearerId]: data.available }),
    packetDataAvailable: () => Object.assign(picture.packetData, { [data.bearerId]: true }),
    packetDataUnavailable: () => Object.assign(picture.packetData, { [data.bearerId]: false }),
  };
  updates[type]?.();
}

async function expectSoundSettings(phone) {
  const [destinations, methods] = [
    await phone.all('destinations'),
    await phone.all('connection-methods'),
  ];
  const ids = [...destinations, ...methods].map(({ id }) => id);
  const links = destinations.flatMap((holder) =>
    holder.methods.map((link) => ({ ...link, holder: holder.id })),
  );
  const embeddings = links.filter(({ bearerType }) => bearerType === 'embeddedDestination');
  const layers = methods.flatMap(
    ({ attributes }) => attributes.nextLayerIapId || attributes.nextLayerSnapId || [],
  );
  const inUse = (await phone.all('connections')).map(({ methodId }) => methodId);

  expect(ids).toEqual(expect.arrayContaining([...links.map(({ id }) => id), ...layers, ...inUse]));
  expect(embeddings.filter(({ id }) => embeddings.some(({ holder }) => holder === id))).toEqual([]);
  for (const { methods: entries } of destinations) {
    const priorities = entries.map(({ priority }) => priority);
    expect(priorities).toEqual(priorities.toSorted((a, b) => a - b));
  }
}

test('no link dangles, nothing embeds in a loop, and a subscriber always agrees with REST', async () => {
  const property = fc.asyncProperty(
    fc.array(operations, { minLength: 25, maxLength: 25 }),
    async (requests) => {
      const phone = await server.phone();
      await phone.post('destinations', { name: 'A' });
      const picture = await reported(phone);

      for (const sent of requests) {
        if ((await phone.send(...sent)).status < 300) {
          for (const event of await phone.events()) {
            apply(picture, event);
          }
          expect(picture).toEqual(await reported(phone));
          await expectSoundSettings(phone);
        }
      }
      // A restore checks the same state from the inside.
      await phone.put('snapshot', await phone.get('snapshot'));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 40, endOnFailure: true });
});
