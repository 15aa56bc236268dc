import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serveInProcessOfItsOwn } from '../support/process.js';
import { ownServer, temporaryFolder } from '../support/server.js';
import { SESSION, useServer } from '../support/supl.js';
import { dissect } from '../support/tshark.js';

const run = (body) => async (phone, service) => {
  await phone.post('supl/sessions', { service });
  await phone.post(`${SESSION}/run?wait=60`, body);
};

const trigger = (caps, interval, protocol) => async (phone, service) => {
  await phone.post('supl/sessions', { service });
  await phone.post(`${SESSION}/trigger?wait=60`, { caps, interval, protocol, numberOfFixes: 3 });
  await phone.advance(interval * 2);
  expect(await phone.heard('types=triggerFired')).toHaveLength(3);
};

const initiate = (body) => async (phone, service, slp) => {
  const { hex } = await slp.post('v1/slp/init', { service, ...body });
  await phone.post('supl/inbox', hex);
  await phone.advance(10);
};

async function stopEarly(phone, service) {
  await phone.post('supl/sessions', { service });
  await phone.post(`${SESSION}/trigger?wait=60`, { interval: 60, start: 60, numberOfFixes: 3 });
  await phone.delete(`${SESSION}/trigger`);
  await phone.advance(1);
}

const ASKING = { notificationType: 'notificationAndVerficationAllowedNA', clientName: 'Finder' };

/** The version, how many PDUs the flow takes, and how to bring it about. */
const FLOWS = [
  ...['1.0', '2.0'].flatMap((service) => [
    [service, 4, run({ caps: ['enhancedCell'], qop: { horizontalAccuracy: 900, delay: 8 } })],
    [service, 8, run({ caps: ['setBasedGps'] })],
    [service, 6, run({ caps: ['setAssistedGps'] })],
    [service, 3, initiate(ASKING)],
    [service, 7, initiate({ posMethod: 'agpsSETbased' })],
    [service, 5, initiate({ posMethod: 'agpsSETassisted' })],
    [service, 2, initiate({ ...ASKING, posMethod: 'noPosition' })],
  ]),
  ['2.0', 9, trigger(['enhancedCell'], 60)],
  ['2.0', 21, trigger(['setBasedGps'], 5)],
  ['2.0', 15, trigger(['setAssistedGps'], 60)],
  ['2.0', 8, initiate({ trigger: { numberOfFixes: 2, interval: 5 } })],
  ['2.0', 4, stopEarly],
  ['2.0', 6, run({ protocol: 'lpp' })],
  ['2.0', 15, trigger(['setAssistedGps'], 60, 'lpp')],
];

test.for(['none', 'tls'])(
  "every flow completes against another process's SLP with security %s, and Wireshark reads it",
  async (security, context) => {
    const slp = await serveInProcessOfItsOwn([
      '--db',
      ':memory:',
      '--slp-port',
      '0',
      '--slp-tls-port',
      '0',
    ]);
    await slp.printed(/tls:\/\//);
    const { port, tlsPort, certificate } = await slp.patch('v1/slp', { address: '127.0.0.1' });
    const slpCa = join(temporaryFolder(), 'slp.pem');
    writeFileSync(slpCa, certificate);
    const server = await ownServer({ slpCa });

    const captures = [];
    for (const [index, [service, length, act]] of FLOWS.entries()) {
      const phone = await server.phone();
      await phone.world({ gps: { receiver: true } });
      const modes = { authMoLr: [security], authMtLr: [security] };
      await useServer(phone, security === 'tls' ? tlsPort : port, modes);
      await act(phone, service, slp);

      const session = await phone.get(SESSION);
      expect(session, `flow ${index}`).toMatchObject({ result: 'KErrNone', server: '127.0.0.1' });
      expect(await phone.all(`${SESSION}/trace`), `flow ${index}`).toHaveLength(length);
      captures.push((await phone.send('GET', `${SESSION}/trace.pcap`)).bytes);
    }

    // Each capture goes by itself, because they all show the same two ports.
    const chosen = security === 'tls' ? captures.slice(0, 1) : captures;
    for (const [index, capture] of chosen.entries()) {
      const rows = dissect(context, capture, ['frame.protocols']);
      const pdus = rows.filter(([protocols]) => protocols.includes(':ulp'));
      expect(pdus, `flow ${index}`).toHaveLength(FLOWS[index][1]);
      expect(rows.map(([, complaint]) => complaint).join(''), `flow ${index}`).toBe('');
    }
  },
);
