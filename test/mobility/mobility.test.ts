import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addDestination, addMethod, INTERNET, PACKET, WLAN } from '../support/connectivity.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const ACCOUNT = 'mail-accounts/1';
const LAN = 3;

const SHORT_NAMES = {
  uninitialised: 'Off',
  idle: 'Idle',
  waitForUpgradePolicy: 'UP',
  waitForDowngradePolicy: 'DP',
  waitForOldSocketClose: 'SC',
  waitForUpgradePolicyAndOldSocketClose: 'UP+SC',
  waitForOldSocketCloseCarrierRejected: 'SCR',
  waitForMigrate: 'M',
  connectingToNewCarrier: 'N',
};

/** What the policy was told and the states passed, since the last call. */
async function story(phone) {
  const words = {
    stateChanged: ({ state }) => SHORT_NAMES[state],
    preferredCarrierAvailable: ({ isUpgrade, newMethodId }) =>
      `${isUpgrade ? 'up' : 'down'}:${newMethodId}`,
    cancel: () => 'cancel',
    migrationComplete: ({ code }) => code,
    transferCompleted: ({ result }) => result,
  };
  const events = await phone.events('channels=mobility');
  return events.flatMap(({ type, data }) => words[type]?.(data) ?? []).join(' ');
}

const INPUTS = {
  '+wlan': (phone) => phone.world({ wlans: [{ ssid: 'Handset' }] }),
  '-wlan': (phone) => phone.world({ wlans: [] }),
  '+lan': (phone) => phone.world({ lan: { pluggedIn: true } }),
  '-lan': (phone) => phone.world({ lan: { pluggedIn: false } }),
  '+cell': (phone) => phone.world({ cellular: { registration: 'homeNetwork' } }),
  '-cell': (phone) => phone.world({ cellular: { registration: 'noService' } }),
  off: (phone) => phone.world({ power: 'off' }),
  now: (phone) => phone.post(`${ACCOUNT}/answer`, { action: 'acceptImmediately' }),
  stop: (phone) => phone.post(`${ACCOUNT}/answer`, { action: 'acceptStopCurrent' }),
  complete: (phone) => phone.post(`${ACCOUNT}/answer`, { action: 'acceptCompleteCurrent' }),
  ignore: (phone) => phone.post(`${ACCOUNT}/answer`, { action: 'ignore' }),
  disconnect: (phone) => phone.post(`${ACCOUNT}/disconnect`),
  unreachable: (phone) => phone.patch(ACCOUNT, { unreachableVia: [WLAN] }),
};

/** Applies inputs by name. A number lets that many seconds pass. */
async function play(phone, inputs) {
  for (const input of inputs.split(' ').filter(Boolean)) {
    await (INPUTS[input]?.(phone) ?? phone.advance(Number(input)));
  }
}

/**
 * An account on packet data, with a WLAN and a still better LAN out of reach. It is halfway through
 * the second of three messages, each of which takes ten seconds on any bearer.
 */
async function midTransfer(settings = {}) {
  const phone = await server.phone();
  const speed = { downlink: 8000, uplink: 8000, latency: 0 };
  await phone.patch('world/bearers', { wcdma: speed, wlan: speed, lan: speed });
  await addMethod(phone, 'lan', INTERNET);
  await play(phone, '-wlan');
  await phone.post('mail-accounts', {
    protocol: 'imap4',
    bearerMobility: true,
    policy: { type: 'manual' },
    ...settings,
  });
  await phone.post(`${ACCOUNT}/transfer`, { messages: [10_000, 10_000, 10_000] });
  await phone.advance(15);
  await phone.skipEvents();
  return phone;
}

describe('a transfer', () => {
  test.each([
    ['pop3', '09:00:04.400', { downlinkData: 192_000, uplinkData: 0 }],
    ['imap4', '09:00:04.400', { downlinkData: 192_000, uplinkData: 0 }],
    ['smtp', '09:00:12.400', { downlinkData: 0, uplinkData: 192_000 }],
  ])(
    "over %s takes until %s at the bearer's speed, and counts as traffic",
    async (protocol, time, totals) => {
      const phone = await server.phone();
      await play(phone, '-wlan');
      expect(await phone.post('mail-accounts', { protocol })).toMatchObject({
        destinationId: INTERNET,
        bearerMobility: false,
        state: 'uninitialised',
      });
      expect(await phone.post(`${ACCOUNT}/transfer`, { messages: [96_000, 96_000] })).toMatchObject(
        { state: 'running' },
      );
      await phone.refuses('KErrInUse', 'POST', `${ACCOUNT}/transfer`, { messages: [1] });

      const waiting = phone.get(`${ACCOUNT}/transfer?wait=60`);
      await phone.advance(60);
      expect(await waiting).toMatchObject({
        state: 'done',
        result: 'KErrNone',
        completed: 2,
        repeated: [],
      });
      expect(await phone.events('types=transferCompleted')).toMatchObject([
        { time: `2027-01-04T${time}Z` },
      ]);
      expect(await phone.all('connections')).toMatchObject([{ methodId: PACKET, ...totals }]);
    },
  );

  test('stands still during a voice call, and can be cancelled', async () => {
    const phone = await midTransfer();
    await phone.world({ cellular: { callActive: true } });
    await phone.advance(600);
    await phone.world({ cellular: { callActive: false } });
    await phone.advance(2);

    expect(await phone.post(`${ACCOUNT}/transfer/cancel`)).toMatchObject({
      result: 'KErrCancel',
      totalBytes: 17_000,
    });
    expect(await story(phone)).toBe('KErrCancel');
  });

  test('without mobility gets no offer, and fails with its carrier', async () => {
    const phone = await midTransfer({ bearerMobility: false });
    await play(phone, '+wlan -cell');
    expect(await story(phone)).toBe('KErrDisconnected Off');
  });

  test.each([
    ['PUT', 'connmon/all/connectionStopAll', { value: true }],
    ['POST', 'reboot'],
  ])('fails with %s %s, though another carrier is there', async (...request) => {
    const phone = await midTransfer({ policy: { type: 'fixed', upgrade: 'ignore' } });
    await addMethod(phone, 'csd', INTERNET);
    await phone.succeed(...request);
    expect(await story(phone)).toBe('KErrDisconnected Off');
  });
});

test('an account needs a destination that works, and keeps it while connected', async () => {
  const phone = await midTransfer();
  const empty = await addDestination(phone, 'Empty');
  await phone.refuses('KErrInUse', 'PATCH', ACCOUNT, { destinationId: empty });
  await phone.refuses('KErrArgument', 'PATCH', ACCOUNT, {
    policy: { type: 'default', upgrade: 'ignore' },
  });
  await phone.refuses('KErrNotFound', 'POST', 'mail-accounts', {
    protocol: 'pop3',
    destinationId: 4351,
  });
  await phone.post('mail-accounts', { protocol: 'pop3', destinationId: empty });
  await phone.refuses('KErrNotReady', 'POST', 'mail-accounts/2/connect');

  await phone.delete(ACCOUNT);
  expect(await phone.all('connections')).toEqual([]);
});

test('an offer names the account, its progress and both methods, and waits for ever', async () => {
  const phone = await midTransfer();
  await phone.refuses('KErrNotReady', 'POST', `${ACCOUNT}/answer`, { action: 'ignore' });
  await play(phone, '+wlan 100000');
  const offer = { oldMethodId: PACKET, newMethodId: WLAN, isUpgrade: true, isSeamless: false };

  expect(await phone.heard('types=preferredCarrierAvailable')).toEqual([
    {
      event: 'preferredCarrierAvailable',
      accountId: 1,
      protocol: 'imap4',
      progress: { completed: 1, currentBytes: 5000, total: 3 },
      ...offer,
    },
  ]);
  expect(await phone.get(ACCOUNT)).toMatchObject({
    state: 'waitForUpgradePolicy',
    methodId: PACKET,
    offer,
    transfer: { result: 'KErrNone' },
  });
});

test.each([
  ['acceptImmediately', [WLAN, WLAN], [1], 35_000],
  ['acceptStopCurrent', [PACKET, WLAN], [], 30_000],
  ['acceptCompleteCurrent', [PACKET, PACKET], [], 30_000],
])(
  'with %s the last two messages come over %j, and %j are sent again',
  async (upgrade, carriers, repeated, totalBytes) => {
    const phone = await midTransfer({ policy: { type: 'fixed', upgrade } });
    await play(phone, '+wlan 60');

    expect((await phone.heard('types=messageTransferred')).map(({ methodId }) => methodId)).toEqual(
      carriers,
    );
    expect(await phone.get(ACCOUNT)).toMatchObject({
      state: 'idle',
      methodId: WLAN,
      transfer: { result: 'KErrNone', repeated, totalBytes },
    });
    expect(await phone.all('connections')).toMatchObject([{ methodId: WLAN }]);
  },
);

test('the default policy lets work finish before an upgrade, and takes a downgrade at once', async () => {
  const phone = await midTransfer({ policy: { type: 'default' } });
  await play(phone, '+wlan 60');
  expect(await story(phone)).toBe('UP up:1 SC KErrNone M N Idle ok');
  await play(phone, '-wlan');
  expect(await story(phone)).toBe('DP down:2 M N Idle ok');
  await play(phone, '+wlan');
  expect(await story(phone)).toBe('UP up:1 SC M N Idle ok');
});

test('a VPN that loses the connection under it is offered again, over the next', async () => {
  const phone = await server.phone();
  const destinationId = await addDestination(phone, 'Work');
  await addMethod(phone, 'vpn', destinationId, { nextLayerSnapId: INTERNET });
  await phone.post('mail-accounts', { protocol: 'pop3', destinationId, bearerMobility: true });
  await phone.post(`${ACCOUNT}/transfer`, { messages: [1000] });
  await play(phone, '-wlan 5');
  expect(await story(phone)).toBe('Idle DP down:3 M N Idle ok KErrNone');
});

test('each account has its own policy', async () => {
  const phone = await midTransfer();
  await phone.post('mail-accounts', { protocol: 'smtp', bearerMobility: true });
  await phone.post('mail-accounts/2/connect');
  await play(phone, '+wlan');
  expect(await phone.all('mail-accounts')).toMatchObject([
    { methodId: PACKET },
    { methodId: WLAN },
  ]);
});

describe('the state machine', () => {
  // A carrier takes a second to come up, and the server another to reach.
  const ROUTES = {
    Idle: '',
    UP: '+wlan',
    DP: '+wlan now 2 -wlan',
    SC: '+wlan stop',
    'UP+SC': '+wlan stop +lan',
    SCR: '+wlan stop +lan ignore',
    M: '+wlan now',
    N: '+wlan now 1',
  };

  async function inState(state) {
    const phone = await midTransfer({ carrierDelay: 1, serverDelay: 1 });
    await play(phone, ROUTES[state]);
    expect(SHORT_NAMES[(await phone.get(ACCOUNT)).state]).toBe(state);
    await phone.skipEvents();
    return phone;
  }

  test.each([
    // An upgrade offer.
    ['Idle', '+lan', 'UP up:3'],
    ['UP', '+lan', 'cancel up:3'],
    ['DP', '+lan', 'cancel UP up:3'],
    ['M', '+lan 5', 'UP up:3'],
    ['N', '+lan 5', 'UP up:3'],
    ['SC', '+lan', 'UP+SC up:3'],
    ['SCR', '-lan +lan', 'UP+SC up:3'],
    // A downgrade offer.
    ['UP', '-cell', 'cancel DP down:1'],
    ['UP+SC', '-cell', 'cancel DP down:3'],
    ['SC', '-cell 2', 'M N Idle ok'],
    ['N', '-wlan', 'DP down:2'],
    ['M', '-cell 2', 'N Idle ok'],
    // Accepting.
    ['DP', 'complete', 'M'],
    ['UP', 'now', 'M'],
    ['UP+SC', 'now', 'M'],
    ['UP', 'complete 14', 'SC'],
    ['UP+SC', 'complete 5', 'SC M'],
    // Ignoring.
    ['UP', 'ignore 15', 'Idle KErrNone'],
    ['UP', 'ignore +cell -wlan +wlan', 'Idle UP up:1'],
    ['DP', 'ignore 600', 'Idle'],
    ['DP', 'ignore +wlan complete 60', 'Idle UP up:1 SC M N Idle ok KErrNone'],
    ['UP+SC', 'ignore', 'SCR'],
    ['M', '+lan ignore', 'UP up:3 Idle UP up:1'],
    // Work stops.
    ['SC', '5', 'M'],
    ['UP+SC', '600', 'UP'],
    ['SCR', '15', 'Idle KErrNone'],
    // The new carrier.
    ['M', '1', 'N'],
    ['N', '21', 'Idle ok KErrNone'],
    ['N', 'unreachable 600', 'Idle couldNotReconnect'],
    ['N', 'unreachable 1 +lan now 30', 'Idle couldNotReconnect UP up:3 M N Idle ok KErrNone'],
    // What was offered goes away.
    ['UP', '-wlan 15', 'cancel Idle KErrNone'],
    ['SC', '-wlan +wlan', 'SCR UP+SC up:1'],
    ['SC', '-wlan 15', 'SCR Idle KErrNone'],
    ['M', '-wlan 20', 'Idle KErrNone'],
    // A mobility error.
    ['Idle', 'off', 'KErrDisconnected Off'],
    ...['UP', 'DP', 'UP+SC'].map((state) => [state, 'off', 'cancel KErrDisconnected Off']),
    ...['SC', 'SCR', 'M', 'N'].map((state) => [state, 'off', 'mobilityError KErrDisconnected Off']),
    // Disconnecting.
    ['UP', 'disconnect', 'cancel KErrCancel Off'],
    ['M', 'disconnect 5', 'KErrCancel Off'],
  ])('in %s, "%s" gives: %s', async (state, inputs, expected) => {
    const phone = await inState(state);
    await play(phone, inputs);
    expect(await story(phone)).toBe(expected);
  });

  test('drops its work before it asks about a downgrade', async () => {
    const phone = await midTransfer();
    await play(phone, '+lan now 5 -lan');
    expect(await phone.get(ACCOUNT)).toMatchObject({
      offer: { oldMethodId: LAN, newMethodId: PACKET, isUpgrade: false },
      transfer: { state: 'suspended', currentBytes: 0, repeated: [1, 1] },
    });
  });

  test('under any inputs, owes an answer exactly when it says so, and finishes its work in the end', async () => {
    const inputs = fc.array(
      fc.constantFrom(
        ...Object.keys(INPUTS).slice(0, 6),
        'now',
        'stop',
        'complete',
        'ignore',
        '1',
        '4',
      ),
      { minLength: 12 },
    );
    const property = fc.asyncProperty(inputs, async (chosen) => {
      const phone = await midTransfer({ carrierDelay: 1, serverDelay: 1 });
      for (const input of chosen) {
        const { state, offer, connectionId } = await phone.get(ACCOUNT);
        expect(offer !== undefined).toBe(state.includes('Policy'));
        expect((await phone.all('connections')).map(({ id }) => id)).toEqual(
          connectionId ? [connectionId] : [],
        );
        if (offer || !['now', 'stop', 'complete', 'ignore'].includes(input)) {
          await play(phone, input);
        }
      }

      await phone.patch(ACCOUNT, { policy: { type: 'default' } });
      await play(phone, `${(await phone.get(ACCOUNT)).offer ? 'now' : ''} -lan +lan 100`);
      expect(await phone.get(`${ACCOUNT}/transfer`)).toMatchObject({ state: 'done' });
    });
    await fc.assert(property, { seed: 1, numRuns: 60, endOnFailure: true });
  });
});

test('only a change that shows what is stored needs ReadUserData, as in the calendar', async () => {
  const writer = await (await server.phone()).app('WriteUserData');
  await writer.post('mail-accounts', { protocol: 'pop3' });
  await writer.refuses('KErrPermissionDenied', 'PATCH', ACCOUNT, { name: 'Work' });
  await writer.delete(ACCOUNT);
  expect(await writer.tester.all('mail-accounts')).toEqual([]);
});
