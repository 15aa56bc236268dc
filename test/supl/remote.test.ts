// The terminal against servers on real sockets.
import { describe, expect, test } from 'vitest';
import { encodeUlp } from '../../src/formats/supl/ulp.js';
import { loopbackCertificate } from '../support/certificate.js';
import { ownServer, SteppedClock, sharedServer, temporaryDatabase } from '../support/server.js';
import { HOME_SLP, ladder, portOf, SESSION, useServer, withSession } from '../support/supl.js';
import { closedPort, scriptedSlp } from '../support/ulp-peer.js';

const server = sharedServer();
const RUN = `${SESSION}/run`;
const WAIT = '?wait=60';
const RESPONSE = { msSUPLRESPONSE: { posMethod: 'eCID' } };
const position = {
  timestamp: '270104090000Z',
  positionEstimate: {
    latitudeSign: 'north',
    latitude: 5_608_250,
    longitude: 1_162_288,
    uncertainty: { uncertaintySemiMajor: 49, uncertaintySemiMinor: 49, orientationMajorAxis: 0 },
  },
};

/** A phone whose opening message a scripted server has just read. */
async function begun({ on = server, path = RUN, body = {} } = {}) {
  const phone = await withSession(on);
  const slp = await scriptedSlp();
  await useServer(phone, slp.port);
  expect(await phone.post(path, body)).toMatchObject({ state: 'running' });
  const peer = await slp.accept();
  await peer.next();
  return { phone, slp, peer, ended: () => phone.get(SESSION + WAIT) };
}

async function atPosInit(options) {
  const session = await begun(options);
  await session.peer.reply(RESPONSE);
  await session.peer.next();
  return session;
}

describe("the server's END", () => {
  test.each([
    [{ position }, 'KErrNone', true],
    [{ position, statusCode: 'unspecified' }, 'KSuplPositionPresent', true],
    [{}, 'KErrNone', false],
    [{ statusCode: 'resourceShortage' }, 'KErrCompletion', false],
  ])('%# decides the result, and is never answered', async (end, result, hasFix) => {
    const { phone, peer, ended } = await atPosInit();
    await peer.reply({ msSUPLEND: end });
    expect(await peer.next()).toBeUndefined();

    const session = await ended();
    expect([session.result, session.statusCode]).toEqual([result, end.statusCode]);
    expect((await phone.send('GET', `${SESSION}/position`)).body).toMatchObject(
      hasFix
        ? { latitude: expect.closeTo(60.16999, 4), horizontalAccuracy: 1056 }
        : { code: 'KErrNotFound' },
    );
    expect(await phone.heard('channels=supl')).toMatchObject([
      { event: 'requestCompleted', result },
    ]);
    expect(await phone.all('connections')).toEqual([]);
  });
});

describe('the phone ends a session', () => {
  const lpp = { 'ver2-PosPayLoad-extension': { lPPPayload: ['92091800'] } };
  const otherPhone = { setSessionID: { sessionId: 9, setId: { msisdn: '00'.repeat(8) } } };

  async function expectEnd({ peer, ended }, statusCode) {
    expect((await peer.next()).message).toEqual({ msSUPLEND: { statusCode } });
    expect(await peer.next()).toBeUndefined();
    expect(await ended()).toMatchObject({ result: 'KErrCompletion', statusCode });
  }

  test.each([
    ['unexpectedMessage', { msSUPLREPORT: {} }],
    ['posMethodMismatch', { msSUPLRESPONSE: { posMethod: 'agpsSETbased' } }],
    [
      'nonProxyModeNotSupported',
      { msSUPLRESPONSE: { posMethod: 'eCID', sLPAddress: { fqdn: 'a' } } },
    ],
    ['versionNotSupported', RESPONSE, { version: { maj: 1, min: 0, servind: 0 } }],
    ['invalidSessionId', RESPONSE, { sessionID: otherPhone }],
  ])('with %s after its START', async (statusCode, message, changes) => {
    const session = await begun();
    await session.peer.reply(message, changes);
    await expectEnd(session, statusCode);
    if (changes?.sessionID) {
      expect(session.peer.last.sessionID).toEqual(otherPhone);
    }
  });

  test.each([
    ['unexpectedMessage', RESPONSE],
    ['posProtocolMismatch', { msSUPLPOS: { posPayLoad: lpp } }],
    ['unexpectedDataValue', { msSUPLPOS: { posPayLoad: { rrlpPayload: '2e' } } }],
  ])('with %s after its POS INIT', async (statusCode, message) => {
    const session = await atPosInit();
    await session.peer.reply(message);
    await expectEnd(session, statusCode);
  });

  test('with protocolError for a wrong length, and traces what it could not read', async () => {
    const session = await begun();
    const bytes = encodeUlp({ ...session.peer.last, message: RESPONSE }).subarray(0, 10);
    bytes.writeUInt16BE(10);
    await session.peer.write(bytes);
    await expectEnd(session, 'protocolError');
    expect((await session.phone.all(`${SESSION}/trace`))[1]).toMatchObject({
      hex: bytes.toString('hex'),
      error: expect.stringContaining('sessionID'),
    });
  });

  test('after 10 real seconds of silence', async () => {
    const time = new SteppedClock();
    const { peer, ended } = await begun({ on: await ownServer({}, time) });
    time.pass(10);
    expect((await peer.next()).message).toEqual({ msSUPLEND: { statusCode: 'unspecified' } });
    expect(await ended()).toMatchObject({ result: 'KErrTimedOut' });
  });

  test('when it is cancelled', async () => {
    const { phone, peer } = await begun();
    expect(await phone.post(`${SESSION}/cancel`)).toMatchObject({ result: 'KErrCancel' });
    expect((await peer.next()).message).toEqual({ msSUPLEND: { statusCode: 'unspecified' } });
    expect(await peer.next()).toBeUndefined();
  });
});

test('replies may come a byte at a time, and in another minor version', async () => {
  const { peer, ended } = await begun();
  const slpSessionID = { sessionID: '00000001', slpId: { fqdn: 'localhost' } };
  const sessionID = { ...peer.last.sessionID, slpSessionID };
  const version = { maj: 2, min: 1, servind: 4 };
  for (const byte of encodeUlp({ version, sessionID, message: RESPONSE })) {
    await peer.write(Buffer.of(byte));
  }
  expect((await peer.next()).message).toHaveProperty('msSUPLPOSINIT');
  await peer.reply({ msSUPLEND: { position } });
  expect(await ended()).toMatchObject({ result: 'KErrNone', server: '127.0.0.1' });
});

describe('a session is disconnected', () => {
  test.each([
    ['the server hangs up', ({ peer }) => peer.socket.destroy()],
    ['a length is under 6', ({ peer }) => peer.write(Buffer.of(0, 5))],
    ['the bearer is lost', ({ phone }) => phone.world({ wlans: [] })],
    [
      'a snapshot is restored',
      async ({ phone }) => phone.put('snapshot', await phone.get('snapshot')),
    ],
  ])('when %s', async (_name, act) => {
    const session = await begun();
    await act(session);
    expect(await session.ended()).toMatchObject({ result: 'KErrDisconnected' });
    expect(await session.peer.next()).toBeUndefined();
    expect(await session.phone.heard('channels=supl')).toMatchObject([
      { result: 'KErrDisconnected' },
    ]);
  });

  test('when Handset restarts', async () => {
    const db = temporaryDatabase();
    const first = await ownServer({ db });
    const { phone, peer } = await begun({ on: first });
    await first.close();
    expect(await peer.next()).toBeUndefined();

    const again = (await ownServer({ db })).device(phone.id);
    expect(await again.get(SESSION)).toMatchObject({ result: 'KErrDisconnected' });
  });
});

describe('a trigger', () => {
  const trigger = {
    path: `${SESSION}/trigger`,
    body: { numberOfFixes: 2, interval: 60, start: 60 },
  };
  const ACCEPTED = { msSUPLTRIGGEREDRESPONSE: { posMethod: 'eCID' } };

  test('holds a clock advance at each fix until the server has answered', async () => {
    const { phone, slp, peer } = await begun(trigger);
    const advancing = phone.advance(3600);
    await peer.reply(ACCEPTED);

    for (const now of ['2027-01-04T09:01:00Z', '2027-01-04T09:02:00Z']) {
      const again = await slp.accept();
      expect((await again.next()).sessionID.slpSessionID.sessionID).toBe('00000001');
      expect(await phone.get('clock')).toMatchObject({ now });
      await again.reply({ msSUPLREPORT: { reportDataList: [{ positionData: { position } }] } });
    }
    expect(await advancing).toEqual({ now: '2027-01-04T10:00:00Z' });
    expect(await phone.heard('types=triggerFired')).toHaveLength(2);
  });

  test('lets an advance that waits for the server be cancelled', async () => {
    // No real time passes for this server, so only the cancel can end the wait.
    const on = await ownServer({}, new SteppedClock());
    const { phone, slp, peer } = await begun({ ...trigger, on });
    const advancing = phone.send('POST', 'clock/advance', { seconds: 3600 });
    await peer.reply(ACCEPTED);
    await (await slp.accept()).next();

    const now = '2027-01-04T09:01:00Z';
    expect(await phone.delete('clock/advance')).toEqual({ cancelled: 1, now });
    expect(await advancing).toMatchObject({ status: 409, body: { code: 'KErrCancel' } });
    expect(await phone.get('clock')).toMatchObject({ now });
    expect(await phone.heard('types=triggerFired')).toEqual([]);
  });

  test('can be stopped by the server', async () => {
    const { phone, peer } = await begun({ ...trigger, body: { ...trigger.body, start: 5 } });
    await peer.reply(ACCEPTED);
    await peer.reply({ msSUPLTRIGGEREDSTOP: {} });
    expect((await peer.next()).message.msSUPLEND.statusCode).toBe('ver2-sessionStopped');
    expect(await phone.heard('types=triggerEnded')).toMatchObject([{ result: 'KErrCompletion' }]);
  });

  test('that the network starts without a period gets END dataMissing', async () => {
    const phone = await server.phone();
    const slp = await scriptedSlp();
    await useServer(phone, slp.port);
    const { hex } = await server.post('v1/slp/init', {
      trigger: { numberOfFixes: 1, interval: 1 },
    });
    await phone.post('supl/inbox', hex);
    const peer = await slp.accept();
    await peer.next();
    await peer.reply(ACCEPTED);
    expect((await peer.next()).message.msSUPLEND.statusCode).toBe('dataMissing');
  });
});

describe('a failure to connect', () => {
  test('falls back to the next host, but a failure in ULP does not', async () => {
    const phone = await withSession(server);
    const slp = await scriptedSlp();
    await useServer(phone, await closedPort(), { priority: 1 });
    await useServer(phone, slp.port, { priority: 2 });
    await phone.patch('slp-hosts/1', { enabled: true });
    await phone.post(RUN);

    const peer = await slp.accept();
    await peer.next();
    await peer.reply({ msSUPLEND: { statusCode: 'systemFailure' } });
    const { result, attempts } = await phone.get(SESSION + WAIT);
    expect(result).toBe('KErrCompletion');
    expect(attempts).toEqual([
      { server: '127.0.0.1', reason: 'refused', detail: expect.stringContaining('refused') },
      { server: '127.0.0.1' },
    ]);
  });

  test('is not repeated without firstReq, until an hour passes or the settings change', async () => {
    const phone = await withSession(server);
    const { id } = await useServer(phone, await closedPort());
    const again = async () => (await phone.post(RUN + WAIT, { firstReq: false })).result;

    expect([await again(), await again()]).toEqual(['KErrNotFound', 'KErrGeneral']);
    await phone.advance(3600);
    expect([await again(), await again()]).toEqual(['KErrNotFound', 'KErrGeneral']);
    await phone.patch(`slp-hosts/${id}`, { name: 'Mended' });
    expect(await again()).toBe('KErrNotFound');
    expect(await phone.post(RUN + WAIT)).toMatchObject({ result: 'KErrNotFound' });
  });

  test('a mismatch of methods is not repeated either, until the caps change', async () => {
    const { phone, peer, ended } = await begun();
    await peer.reply({ msSUPLEND: { statusCode: 'posMethodMismatch' } });
    await ended();
    expect(await phone.post(RUN, { firstReq: false })).toMatchObject({ result: 'KErrGeneral' });
    expect(await phone.post(RUN, { firstReq: false, caps: ['cell'] })).toMatchObject({
      state: 'running',
    });
  });

  test('no host is tried later than 20 seconds after the first', async () => {
    const time = new SteppedClock();
    const phone = await withSession(await ownServer({}, time));
    const slp = await scriptedSlp();
    await useServer(phone, slp.port, { authMoLr: ['tls'] });
    await phone.post(RUN);

    const { socket } = await slp.accept();
    time.pass(21);
    socket.destroy();
    expect(await phone.get(SESSION + WAIT)).toMatchObject({ result: 'KErrTimedOut' });
  });
});

describe('TLS', () => {
  async function runAgainst(certificate, slpCa, address = '127.0.0.1') {
    const { certFile: slpCert, keyFile: slpKey } = certificate;
    const own = await ownServer({ slpTlsPort: 0, slpCert, slpKey, slpCa });
    const phone = await withSession(own);
    await useServer(phone, portOf(own.running.slpUrls[0]), {
      address,
      authMoLr: ['tls', 'pskTls'],
    });
    return { phone, ...(await phone.post(RUN + WAIT)) };
  }

  test("works with a certificate from the operator's authority", async (context) => {
    const certificate = loopbackCertificate(context);
    const { result, attempts } = await runAgainst(certificate, certificate.certFile);
    expect([result, attempts]).toEqual(['KErrNone', [{ server: '127.0.0.1' }]]);
  });

  test('with an unknown authority sends nothing there, and last tries the home SLP', async (context) => {
    const { phone, server: used, attempts } = await runAgainst(loopbackCertificate(context));
    expect(attempts).toEqual([
      { server: '127.0.0.1', reason: 'tls', detail: expect.stringMatching(/self.signed/) },
      { server: HOME_SLP },
    ]);
    expect(used).toBe(HOME_SLP);
    expect(await ladder(phone)).toHaveLength(4);
  });

  test('needs the certificate to match the address', async (context) => {
    const certificate = loopbackCertificate(context, 'DNS:other.test');
    const { attempts } = await runAgainst(certificate, certificate.certFile);
    expect(attempts[0]).toMatchObject({
      reason: 'tls',
      detail: expect.stringContaining("cert's"),
    });
  });
});
