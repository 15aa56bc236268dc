import { describe, expect, test } from 'vitest';
import { START } from '../support/client.js';
import { PACKET, told } from '../support/connectivity.js';
import { sharedServer } from '../support/server.js';
import { HOME_SLP, ladder, messagesOf, SESSION, withSession } from '../support/supl.js';

const server = sharedServer();
const RUN = `${SESSION}/run`;
const CELL_FLOW = ['→START', '←RESPONSE', '→POSINIT', '←END'];

async function withSlowServer(delay) {
  const phone = await withSession(server);
  await phone.patch('world/slp', { delay });
  expect(await phone.post(RUN)).toMatchObject({ state: 'running' });
  return phone;
}

describe('a cell session', () => {
  test.each(['1.0', '2.0'])(
    'in ULP %s gives a position near the true one, in no time',
    async (service) => {
      const phone = await withSession(server, service);
      await phone.refuses('KErrNotFound', 'GET', `${SESSION}/position`);

      expect(await phone.post(RUN)).toMatchObject({
        state: 'done',
        result: 'KErrNone',
        server: HOME_SLP,
      });
      expect(await phone.get(`${SESSION}/position`)).toMatchObject({
        time: START,
        latitude: expect.closeTo(60.1699, 4),
        longitude: expect.closeTo(24.9384, 4),
        altitude: 20,
        horizontalAccuracy: 487,
        result: 'KErrNone',
      });
      expect(await ladder(phone)).toEqual(CELL_FLOW);
      expect((await messagesOf(phone)).map(({ version }) => version.maj)).toEqual(
        Array(4).fill(Number(service)),
      );
      expect(await phone.heard('channels=supl')).toEqual([
        { event: 'requestCompleted', sessionId: 1, result: 'KErrNone' },
      ]);
      expect(await phone.get('slp-hosts/1')).toMatchObject({ lastUse: { time: START, cellId: 1 } });
    },
  );

  test("names the SIM and the cell, and carries both sides' session ids after its start", async () => {
    const phone = await withSession(server);
    await phone.world({
      sim: { imsi: '244051234567890' },
      cellular: { mode: 'gsm', mcc: 244, mnc: 5, lac: 23_010, cellId: 12_720 },
    });
    await phone.post(RUN);
    await phone.post(RUN, { caps: ['cell'] });
    const [start, response, posInit, end, nextStart] = await messagesOf(phone);

    expect(start.sessionID).toEqual({
      setSessionID: { sessionId: 1, setId: { imsi: '42041532547698f0' } },
    });
    expect(start.message.msSUPLSTART.locationId.cellInfo).toEqual({
      gsmCell: { refMCC: 244, refMNC: 5, refLAC: 23_010, refCI: 12_720 },
    });
    expect(response.sessionID).toMatchObject({ ...start.sessionID, slpSessionID: {} });
    expect([posInit.sessionID, end.sessionID]).toEqual([response.sessionID, response.sessionID]);
    expect(nextStart.sessionID.setSessionID.sessionId).toBe(2);
    expect(
      [start, nextStart].map(
        ({ message }) => message.msSUPLSTART.sETCapabilities.posTechnology.ecid,
      ),
    ).toEqual([true, false]);
  });

  test("uses the host's access point, and counts its bytes there", async () => {
    const phone = await withSession(server);
    await phone.post('slp-hosts', {
      address: HOME_SLP,
      port: 7276,
      iapName: 'Packet data',
      priority: 1,
    });
    await phone.post(RUN);
    const trace = await phone.all(`${SESSION}/trace`);
    const bytes = (direction) =>
      trace
        .filter((item) => item.direction === direction)
        .reduce((sum, { hex }) => sum + hex.length / 2, 0);

    expect(await told(phone, 'createConnection,deleteConnection')).toEqual([
      `createConnection 1 ${PACKET} wcdma`,
      `deleteConnection 1 ${bytes('received')} ${bytes('sent')} false`,
    ]);
  });

  test.each([
    [
      { latitude: 60.169995, longitude: 24.939995 },
      { latitudeSign: 'north', latitude: 5608250, longitude: 1162288 },
    ],
    [
      { latitude: -90, longitude: 180, altitude: -12 },
      {
        latitudeSign: 'south',
        latitude: 8388607,
        longitude: -8388608,
        altitudeInfo: { altitudeDirection: 'depth', altitude: 12 },
      },
    ],
  ])('encodes %j as the standard does', async (position, estimate) => {
    const phone = await withSession(server);
    await phone.world({ position });
    await phone.patch('world/slp', { accuracy: 1057 });
    await phone.post(RUN);

    expect((await messagesOf(phone))[3].message.msSUPLEND.position.positionEstimate).toMatchObject({
      ...estimate,
      uncertainty: { uncertaintySemiMajor: 49 },
    });
    expect(await phone.get(`${SESSION}/position`)).toMatchObject({
      latitude: expect.closeTo(position.latitude, 4),
      horizontalAccuracy: 1056,
    });
  });

  test('dates its fix rightly in any century', async () => {
    const now = '2077-05-05T05:05:05Z';
    const phone = await withSession(server, '1.0', { clock: { mode: 'manual', now } });
    await phone.post(RUN);
    expect(await phone.get(`${SESSION}/position`)).toMatchObject({ time: now });
  });
});

describe('quality of position', () => {
  test.each([
    [
      { horizontalAccuracy: 100, verticalAccuracy: 990, maxLocationAge: 100, delay: 7 },
      { horacc: 25, veracc: 127, maxLocAge: 100, delay: 3 },
    ],
    [
      { horizontalAccuracy: -1, delay: 3 },
      { horacc: 0, delay: 1 },
    ],
    [
      { verticalAccuracy: 65_535, delay: 100 },
      { horacc: 0, veracc: 127, delay: 7 },
    ],
    [
      { horizontalAccuracy: 1_800_000, delay: 65_535 },
      { horacc: 127, delay: 7 },
    ],
  ])('%j goes on the wire as %j', async (qop, wire) => {
    const phone = await withSession(server);
    await phone.post(RUN, { qop });
    expect((await messagesOf(phone))[0].message.msSUPLSTART.qoP).toEqual(wire);
  });

  test.each([
    { qop: {} },
    { qop: { delay: 0, maxLocationAge: -1 } },
    { qop: { horizontalAccuracy: 1_800_001 } },
    { caps: -1 },
    { server: 'x'.repeat(256) },
  ])('%j is refused', async (body) => {
    await (await withSession(server)).refuses('KErrArgument', 'POST', RUN, body);
  });

  test.each([
    [{ horizontalAccuracy: 500, delay: 4 }, 'KErrNone'],
    [{ horizontalAccuracy: 100 }, 'KSuplPositionQualityLoss'],
    [{ verticalAccuracy: 10 }, 'KSuplPositionQualityLoss'],
    [{ delay: 3 }, 'KSuplPositionQualityLoss'],
  ])('%j gives a run that succeeds, and a position with %s', async (qop, result) => {
    const phone = await withSession(server);
    await phone.patch('world/slp', { delay: 2 });
    await phone.post(RUN, { qop });
    await phone.advance(4);

    expect(await phone.get(SESSION)).toMatchObject({ result: 'KErrNone' });
    expect(await phone.get(`${SESSION}/position`)).toMatchObject({ result });
  });
});

describe('a pending run', () => {
  test('can be awaited, and is the only request of its session', async () => {
    const phone = await withSlowServer(10);
    const waiting = phone.get(`${SESSION}?wait=60`);
    await phone.refuses('ESuplDuplicateRequest', 'POST', RUN);
    await phone.refuses('ESuplRequestsNotCancelled', 'DELETE', SESSION);
    await phone.advance(20);
    expect(await waiting).toMatchObject({ state: 'done', result: 'KErrNone' });

    await phone.post(RUN);
    await phone.refuses('KErrNotFound', 'GET', `${SESSION}/position`);
  });

  test('is cancelled with an END, and a cancel with nothing pending does nothing', async () => {
    const phone = await withSlowServer(5);
    for (let count = 0; count < 2; count++) {
      expect(await phone.post(`${SESSION}/cancel`)).toMatchObject({
        state: 'done',
        result: 'KErrCancel',
      });
    }
    await phone.advance(60);

    expect(await ladder(phone)).toEqual(['→START', '→END unspecified']);
    expect(await phone.heard('channels=supl')).toMatchObject([{ result: 'KErrCancel' }]);
    await phone.delete(SESSION);
    await phone.refuses('ESuplServerBadHandle', 'POST', RUN);
    await phone.refuses('KErrNotFound', 'POST', 'supl/sessions/2/run');
  });

  test('times out after ten seconds without a reply', async () => {
    const phone = await withSlowServer(10.001);
    await phone.advance(60);
    expect(await phone.events('channels=supl')).toMatchObject([
      { time: '2027-01-04T09:00:10Z', data: { result: 'KErrTimedOut' } },
    ]);
    expect(await ladder(phone)).toEqual(['→START', '→END unspecified']);
    expect(await phone.all('connections')).toEqual([]);
  });

  test('ends with its connection', async () => {
    const phone = await withSlowServer(5);
    await phone.world({ wlans: [] });
    expect(await phone.get(SESSION)).toMatchObject({ result: 'KErrDisconnected' });
  });

  test('is held by a voice call, and goes on after it', async () => {
    const phone = await withSession(server);
    await phone.world({ wlans: [] });
    await phone.patch('world/slp', { delay: 1 });
    await phone.post(RUN);
    await phone.world({ cellular: { callActive: true } });
    await phone.advance(8);
    expect(await ladder(phone)).toEqual(['→START']);

    await phone.world({ cellular: { callActive: false } });
    await phone.advance(1);
    expect(await ladder(phone)).toEqual(CELL_FLOW);
  });
});

describe('a session needs', () => {
  test.each([{ enabled: false }, { usage: 'disabled' }])(
    'the SUPL feature, which %j turns off',
    async (settings) => {
      const phone = await withSession(server);
      await phone.patch('supl/settings', settings);
      await phone.refuses('KErrNotSupported', 'POST', 'supl/sessions');
      await phone.refuses('KErrNotSupported', 'POST', RUN);
    },
  );

  test('a phone that is online, and coverage', async () => {
    const phone = await withSession(server);
    await phone.world({ power: 'offline' });
    expect(await phone.post(RUN)).toMatchObject({ result: 'KErrGeneral' });

    await phone.world({ power: 'on', wlans: [], cellular: { registration: 'noService' } });
    const detail = expect.stringContaining('no cellular coverage');
    expect(await phone.post(RUN)).toMatchObject({
      result: 'KErrNotFound',
      attempts: [{ server: HOME_SLP, detail }],
    });
    expect(await ladder(phone)).toEqual([]);
    expect(await phone.get('slp-hosts/1')).toMatchObject({ lastTried: { time: START } });
  });

  test("to be the caller's own", async () => {
    const phone = await server.phone();
    const [owner, other] = [await phone.app('CommDD'), await phone.app('CommDD', 'Location')];
    await owner.post('supl/sessions');
    await owner.post(RUN);

    await other.refuses('KErrNotFound', 'GET', `${SESSION}/position`);
    expect(await other.all('supl/sessions')).toEqual([]);
    expect(await other.events('channels=supl')).toEqual([]);
    expect(await phone.all('supl/sessions')).toMatchObject([
      { appId: owner.appId, service: '1.0' },
    ]);
  });
});

describe('servers', () => {
  const name = (number) => `h-slp.mnc00${number}.mcc999.pub.3gppnetwork.org`;

  /** Three hosts that lead to the built-in SLP, the first two over an access point that is missing. */
  async function tried(request, prepare = () => {}) {
    const phone = await withSession(server);
    await phone.patch('slp-hosts/1', { enabled: false });
    await phone.post('slp-hosts', { address: name(1), iapName: 'Gone' });
    await phone.post('slp-hosts', { address: name(2), iapName: 'Gone', secondIapName: 'Gone too' });
    await phone.post('slp-hosts', { address: name(3), usageInHomeNw: false });
    await prepare(phone);
    const { result, attempts } = await phone.post(RUN, request);
    return `${attempts.map((attempt) => attempt.server[11]).join('')} ${result}`;
  }

  test('are tried by priority, the named one first, as far as fallback allows', async () => {
    expect(await tried({})).toBe('1223 KErrNone');
    expect(await tried({ server: name(2).toUpperCase() })).toBe('2 KErrNotFound');
    expect(await tried({ server: name(2), fallback: true })).toBe('2213 KErrNone');
    expect(await tried({}, (phone) => phone.patch('supl/settings', { fallback: false }))).toBe(
      '1 KErrNotFound',
    );
    expect(await tried({}, (phone) => phone.world({ cellular: { registration: 'roaming' } }))).toBe(
      '3 KErrNone',
    );
    expect(await tried({}, (phone) => phone.patch('slp-hosts/3', { secondIapName: 'WLAN' }))).toBe(
      '122 KErrNone',
    );
    expect(await tried({ server: HOME_SLP })).toBe(' KErrNotFound');
  });

  test('must be listed to be named, and with none the home SLP is added', async () => {
    const phone = await withSession(server, '1.0', { profile: 'blank' });
    await phone.refuses('KErrNotFound', 'POST', RUN, { server: HOME_SLP });
    await phone.post(RUN);
    expect(await phone.all('slp-hosts')).toMatchObject([{ address: HOME_SLP, readOnly: true }]);
  });
});
