import { createHmac } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { verOf } from '../../src/domain/supl/initiation.js';
import { encodeUlp } from '../../src/formats/supl/ulp.js';
import { needCorpus } from '../support/outside.js';
import { sharedServer } from '../support/server.js';
import { HOME_SLP, ladder, messagesOf, SESSION } from '../support/supl.js';

const server = sharedServer();
const INBOX = 'supl/inbox';
const SEND = 'world/slp/init';
const ALLOWED = 'notificationAndVerficationAllowedNA';
const DENIED = 'notificationAndVerficationDeniedNA';
const LOCATED = ['←INIT', '→POSINIT', '←END'];
const slpSessionID = { sessionID: '0000002a', slpId: { fqdn: 'slp.test' } };

function init(fields = {}, header = {}) {
  return encodeUlp({
    version: { maj: 2, min: 0, servind: 0 },
    sessionID: { slpSessionID },
    message: { msSUPLINIT: { posMethod: 'eCID', sLPMode: 'proxy', ...fields } },
    ...header,
  });
}
const version = (maj) => ({ version: { maj, min: 0, servind: 0 } });
const extended = (extension) => ({ 'ver2-SUPL-INIT-extension': extension });
const joined = (...parts) =>
  Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'hex') : part)));
const hmac = (hash, bytes) => createHmac(hash, HOME_SLP).update(bytes).digest('hex').slice(0, 16);

async function firstAnswerTo(bytes) {
  const phone = await server.phone();
  await phone.post(INBOX, bytes);
  return (await phone.all(`${SESSION}/trace`))[1].message;
}

describe('an INIT', () => {
  const textual = Buffer.from(
    'application/vnd.omaloc-supl-init\0\xafx-oma-application:ulp.ua\0',
    'latin1',
  );

  test.each([
    ['raw', init()],
    ['in hex', `${init().toString('hex').toUpperCase()}\r\n`],
    ['as an SMS', joined('0605041c6b23f0', init())],
    ['as a WAP push', joined('01060603020312af90', init())],
    ['as a WAP push in an SMS', joined('0605040b8423f0', '01060603020312af90', init())],
    [
      'as a WAP push with textual headers',
      joined('0106', Buffer.of(textual.length), textual, init()),
    ],
  ])('that arrives %s has the phone connect and be located', async (_name, body) => {
    const phone = await server.phone();
    expect(await phone.post(INBOX, body)).toEqual({
      outcome: 'accepted',
      sessionId: 1,
      state: 'done',
      result: 'KErrNone',
    });
    expect(await ladder(phone)).toEqual(LOCATED);
    const [, answer] = await messagesOf(phone);
    expect(answer.sessionID).toMatchObject({ slpSessionID, setSessionID: { sessionId: 1 } });
    expect(answer.message.msSUPLPOSINIT.ver).toBe(hmac('sha256', init()));
    expect(await phone.heard('channels=supl')).toEqual([
      { event: 'requestCompleted', sessionId: 1, result: 'KErrNone' },
    ]);
  });

  test.each([
    ['ignored', 'an SMS to another port', joined('0605041c6c23f0', init())],
    ['ignored', 'a push for another application', joined('01060603020312af84', init())],
    ['ignored', 'a push of another type', joined('010603beaf90', init())],
    ['dropped', 'one cut short in its ids', init().subarray(0, 8)],
    ['dropped', 'an END', init({}, { message: { msSUPLEND: {} } })],
    ['dropped', 'one for an unlisted server', init({ sLPAddress: { fqdn: 'slp.test' } })],
  ])('is %s if it is %s, and nothing connects', async (outcome, _name, body) => {
    const phone = await server.phone();
    expect(await phone.post(INBOX, body)).toMatchObject({ outcome });
    expect(await phone.events()).toEqual([]);
  });

  test('is answered at the host that it names, unless that is disabled', async () => {
    const phone = await server.phone();
    const address = 'h-slp.mnc005.mcc244.pub.3gppnetwork.org';
    const { id } = await phone.post('slp-hosts', { address });
    const named = init({ sLPAddress: { fqdn: address.toUpperCase() } });
    await phone.post(INBOX, named);
    expect(await phone.get(SESSION)).toMatchObject({ origin: 'network', server: address });

    await phone.patch(`slp-hosts/${id}`, { enabled: false });
    expect(await phone.post(INBOX, named)).toMatchObject({
      outcome: 'dropped',
      result: 'KErrGeneral',
    });
  });

  test('is refused when empty, without CommDD, or with SUPL off', async () => {
    const phone = await server.phone();
    await phone.refuses('KErrArgument', 'POST', INBOX, '');
    await (await phone.app()).refuses('KErrPermissionDenied', 'POST', INBOX, init());
    await phone.patch('supl/settings', { enabled: false });
    await phone.refuses('KErrNotSupported', 'POST', INBOX, init());
  });

  const withLength = (bytes, length) => joined(Buffer.of(0, length), bytes.subarray(2));
  const notified = init({
    notification: { notificationType: 'notificationOnly', clientName: '414243' },
  });
  const setSessionID = { sessionId: 9, setId: { msisdn: '0000000000000000' } };

  test.each([
    ['protocolError', withLength(init(), init().length + 1)],
    ['dataMissing', withLength(notified.subarray(0, -3), notified.length - 3)],
    ['invalidSessionId', init({}, { sessionID: { setSessionID, slpSessionID } })],
    ['invalidSessionId', init({}, { sessionID: {} })],
    ['nonProxyModeNotSupported', init({ sLPMode: 'nonProxy' })],
    ['unexpectedMessage', init({}, { message: { msSUPLRESPONSE: { posMethod: 'eCID' } } })],
    ['versionNotSupported', init({}, version(3))],
    ['ver2-serviceNotSupported', init(extended({ triggerType: 'areaEvent' }))],
    ['ver2-serviceNotSupported', init(extended({ notificationMode: 'basedOnLocation' }))],
    ['ver2-serviceNotSupported', init(extended({ 'e-SLPAddress': { fqdn: 'slp.test' } }))],
    ['ver2-serviceNotSupported', init({ posMethod: 'ver2-historicalDataRetrieval' })],
    ['ver2-serviceNotSupported', init({ posMethod: 'ver2-sessioninfoquery' })],
  ])('that is faulty gets END %s, with its hash', async (statusCode, bytes) => {
    expect((await firstAnswerTo(bytes)).message).toEqual({
      msSUPLEND: { statusCode, ver: hmac('sha256', bytes) },
    });
  });

  test('with a value out of range gets END unexpectedDataValue', async () => {
    const bytes = init({ posMethod: 'noPosition' });
    const other = init({ posMethod: 'eOTD' });
    // Methods 9 and 6 together set all four bits, and there are only ten methods.
    const broken = Buffer.from(bytes.map((byte, index) => byte | other[index]));
    expect((await firstAnswerTo(broken)).message.msSUPLEND.statusCode).toBe('unexpectedDataValue');
  });

  test('is answered in its own version, or in 2.0 if a later one allows', async () => {
    const first = await firstAnswerTo(init({}, version(1)));
    expect(first.version.maj).toBe(1);
    expect(first.message.msSUPLPOSINIT.ver).toBe(hmac('sha1', init({}, version(1))));

    const later = await firstAnswerTo(init(extended({ minimumMajorVersion: 2 }), version(3)));
    expect(later).toMatchObject({ ...version(2), message: { msSUPLPOSINIT: {} } });
  });

  test("is hashed with SHA-1 in 2.0 too, by the phone's switch", async () => {
    const phone = await server.phone();
    await phone.patch('supl/settings', { verHash: 'sha1' });
    expect(await phone.post(INBOX, init())).toMatchObject({ result: 'KErrNone' });
    expect((await messagesOf(phone))[1].message.msSUPLPOSINIT.ver).toBe(hmac('sha1', init()));
  });

  test('has the hash of each reference vector', (context) => {
    const vectors = needCorpus(context, 'ulp')
      .json('vectors.json')
      .filter(({ ver }) => ver);
    expect(vectors).toHaveLength(5);
    for (const { hex, ver, value } of vectors) {
      const hash = value.version.maj === 1 ? 'sha1' : 'sha256';
      expect(verOf(Buffer.from(hex, 'hex'), ver.key, hash)).toBe(ver.hash);
    }
  });
});

describe('the user', () => {
  test.each([
    ['noNotificationNoVerification', []],
    ['privacyOverride', []],
    ['notificationOnly', [{ event: 'userNotified', clientName: 'Taxi' }]],
  ])('is not asked under %s', async (notificationType, told) => {
    const phone = await server.phone();
    await phone.post(SEND, { notificationType, clientName: 'Taxi' });
    expect(await ladder(phone)).toEqual(LOCATED);
    expect(await phone.heard('channels=supl')).toMatchObject([...told, { result: 'KErrNone' }]);
  });

  test.each([
    [DENIED, true, 'eCID', LOCATED],
    [ALLOWED, undefined, 'eCID', LOCATED],
    [ALLOWED, false, 'eCID', ['←INIT', '→END consentDeniedByUser']],
    [DENIED, undefined, 'eCID', ['←INIT', '→END consentDeniedByUser']],
    [DENIED, true, 'noPosition', ['←INIT', '→END consentGrantedByUser']],
    [ALLOWED, false, 'noPosition', ['←INIT', '→END consentDeniedByUser']],
  ])(
    'is asked under %s, and answers %s to %s',
    async (notificationType, allow, posMethod, flow) => {
      const phone = await server.phone();
      const prompt = { notificationType, requestorId: 'Äiti', clientName: 'Finder' };
      expect(await phone.post(SEND, { ...prompt, posMethod })).toMatchObject({ state: 'running' });
      await phone.advance(9.999);
      expect(await phone.heard()).toMatchObject([
        { event: 'consentRequested', sessionId: 1, ...prompt },
      ]);
      expect(await phone.get(SESSION)).toMatchObject({ prompt });

      await (allow === undefined
        ? phone.advance(0.001)
        : phone.post(`${SESSION}/consent`, { allow }));
      expect(await ladder(phone)).toEqual(flow);
      const result = flow[1].includes('Denied') ? 'KErrCompletion' : 'KErrNone';
      expect(await phone.heard('channels=supl')).toMatchObject([
        { event: 'requestCompleted', result },
      ]);
      await phone.refuses('KErrNotReady', 'POST', `${SESSION}/consent`, { allow: true });
    },
  );

  test('is not named in the END of a bare noPosition', async () => {
    const phone = await server.phone();
    await phone.post(SEND, { posMethod: 'noPosition' });
    expect(await ladder(phone)).toEqual(['←INIT', '→END']);
  });

  test.each([
    ['utf8', 'c384697469', 'Äiti'],
    ['ucs2', '00c4006900740069', 'Äiti'],
    ['ucs2', 'fffec400690074006900', 'Äiti'],
    ['ucs2', 'feff00c40069', 'Äi'],
    ['gsmDefault', 'e8329bfd4697d9ec37', 'hellohello'],
    ['gsmDefault', '31d98c56b3dd1a', '1234567'],
    ['gsmDefault', '9b32', '€'],
  ])('is shown a name in %s: %s', async (encodingType, clientName, shown) => {
    const phone = await server.phone();
    const notification = {
      notificationType: DENIED,
      encodingType,
      clientName,
      clientNameType: 'url',
    };
    await phone.post(INBOX, init({ notification }));
    expect(await phone.heard()).toMatchObject([{ clientName: shown, clientNameType: 'url' }]);
  });

  test('cannot be made a name too long for the wire', async () => {
    const phone = await server.phone();
    await phone.refuses('KErrArgument', 'POST', SEND, {
      notificationType: DENIED,
      clientName: 'ä'.repeat(26),
    });
  });
});

test('a periodic INIT takes its period from the server', async () => {
  const phone = await server.phone();
  await phone.post(SEND, { trigger: { numberOfFixes: 2, interval: 30 } });
  expect(await phone.all('supl/sessions')).toMatchObject([
    { origin: 'network', trigger: { interval: 30, fixesLeft: 1 } },
  ]);
  await phone.advance(30);

  const fix = ['→POSINIT', '←REPORT'];
  const opening = ['←INIT', '→TRIGGEREDSTART', '←TRIGGEREDRESPONSE'];
  expect(await ladder(phone)).toEqual([...opening, ...fix, ...fix, '→END']);
  const hashes = (await messagesOf(phone)).map(({ message }) => Object.values(message)[0].ver);
  expect(hashes.filter(Boolean)).toEqual([hashes[1]]);
  expect(await phone.heard('types=triggerFired')).toMatchObject([
    { fixesLeft: 1 },
    { fixesLeft: 0 },
  ]);
});

test("the network's sessions give way to newer ones, and apps do not see them", async () => {
  const phone = await server.phone();
  const app = await phone.app('CommDD', 'Location');
  for (let count = 0; count < 34; count++) {
    await phone.post(SEND);
  }
  expect((await phone.all('supl/sessions')).map(({ id }) => id)[0]).toBe(3);
  expect(await app.all('supl/sessions')).toEqual([]);
  expect(await app.events('channels=supl')).toEqual([]);
});

describe('an INIT as people have it', () => {
  const bytes = [...init()].map((byte) => byte.toString(16).padStart(2, '0'));
  const PUSH = joined('01060603020312af90', init());
  const PORTS = { 2948: '05040b8423f0', 7275: '05041c6b0000' };

  function sms(data, ...elements) {
    const header = joined(...elements);
    return joined(Buffer.of(header.length), header, data);
  }

  test.each([
    bytes.join(':'),
    `{ ${bytes.map((byte) => `0x${byte.replace(/^0/, '')}`).join(', ')} }`,
    bytes.join(',\r\n').toUpperCase(),
    `0x${bytes.join('')}`,
  ])('is read from the hex %j', async (text) => {
    const phone = await server.phone();
    expect(await phone.post(INBOX, text)).toMatchObject({
      outcome: 'accepted',
      result: 'KErrNone',
    });
  });

  test('is not taken for bytes if it is other text', async () => {
    const phone = await server.phone();
    for (const text of [init().toString('base64'), bytes.join('').slice(1)]) {
      expect(await phone.post(INBOX, text)).toMatchObject({
        outcome: 'dropped',
        detail: expect.stringContaining('hex'),
      });
    }
    expect(await phone.events()).toEqual([]);
  });

  test.each([
    [2948, PUSH, '00032a03'],
    [7275, init(), '0804012a03'],
  ])(
    'is joined from SMS parts to port %i, in any order and across a snapshot',
    async (port, whole, reference) => {
      const phone = await server.phone();
      const first = sms(whole.subarray(0, 5), PORTS[port], `${reference}01`);
      const second = sms(whole.subarray(5, 12), `${reference}02`, PORTS[port]);
      const third = sms(whole.subarray(12), `${reference}03`, PORTS[port]);
      const stranger = sms('ffff', PORTS[port], `${reference.replace('2a', '2b')}02`);

      for (const part of [third, stranger, first, first]) {
        expect(await phone.post(INBOX, part)).toMatchObject({ outcome: 'incomplete' });
      }
      expect(await phone.events()).toEqual([]);
      const copy = await server.phone({ snapshot: await phone.get('snapshot') });
      expect(await copy.post(INBOX, second)).toMatchObject({
        outcome: 'accepted',
        result: 'KErrNone',
      });

      await phone.advance(3600);
      expect((await phone.post(INBOX, second)).detail).toContain('Still to come: 1, 3.');
    },
  );

  test('is read from the samples, and WBXML is named', async (context) => {
    const corpus = needCorpus(context, 'reports');
    const phone = await server.phone();
    await phone.post(INBOX, corpus.bytes('init-part-1.hex'));
    for (const file of ['init-part-2.hex', 'init-with-colons.hex']) {
      expect(await phone.post(INBOX, corpus.bytes(file))).toMatchObject({
        outcome: 'accepted',
        result: 'KErrNone',
      });
    }
    const refusal = await phone.refuses(
      'KErrArgument',
      'POST',
      'supl/provisioning',
      corpus.bytes('provisioning.wbxml'),
    );
    expect(refusal.detail).toContain('WBXML');
  });
});
