import { describe, expect, test } from 'vitest';
import { sharedServer } from '../support/server.js';
import { HOME_SLP } from '../support/supl.js';

const server = sharedServer();
const PROVISIONING = 'supl/provisioning';
const NETWORK = 0x10285aa9;

const parms = (values) =>
  Object.entries(values)
    .map(([name, value]) => `<parm name="${name}" value="${value}"/>`)
    .join('\n');
const part = (type, values, inner = '') =>
  `<characteristic type="${type}">${parms(values)}${inner}</characteristic>\n`;
const supl = (values, inner) => part('APPLICATION', { APPID: 'ap0004', ...values }, inner);
const documentOf = (...parts) => `<wap-provisioningdoc>\n${parts.join('')}</wap-provisioningdoc>`;
const addressesOf = async (phone) => (await phone.all('slp-hosts')).map(({ address }) => address);

describe('OMA Client Provisioning', () => {
  const FULL = documentOf(
    part('NAPDEF', { NAPID: 'other', NAME: 'MMS' }),
    part('NAPDEF', { NAPID: 'data', NAME: 'Päivä &amp; yö' }),
    part('APPLICATION', { APPID: 'w2', ADDR: 'browser.test' }),
    supl(
      { NAME: 'Lab', 'PROVIDER-ID': 'Operator', 'TO-NAPID': 'data' },
      part('APPADDR', { ADDR: 'slp.test' }, part('PORT', { PORTNBR: '7276' })),
    ),
  );
  const declared = (encoding) =>
    `<?xml version="1.0" encoding="${encoding}"?>\n<!DOCTYPE wap-provisioningdoc>\n${FULL}`;

  test.each([
    ['UTF-8', FULL],
    ['UTF-16 with CRLF', Buffer.from(`\ufeff${FULL.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['Latin-1', Buffer.from(declared('ISO-8859-1'), 'latin1')],
    ['other letter cases', FULL.replace('ap0004', 'AP0004').replaceAll('APPADDR', 'AppAddr')],
  ])('a document in %s adds its SUPL host at the top', async (_name, file) => {
    const phone = await server.phone();
    const { hosts } = await phone.post(PROVISIONING, file);
    expect(hosts).toMatchObject([
      {
        address: 'slp.test',
        port: 7276,
        name: 'Lab',
        providerId: 'Operator',
        iapName: 'Päivä & yö',
        creatorId: NETWORK,
        priority: 1,
      },
    ]);
    expect(await addressesOf(phone)).toEqual(['slp.test', HOME_SLP]);
    expect(await phone.heard('channels=slp')).toMatchObject([{ event: 'added', id: hosts[0].id }]);
  });

  test('a known address is updated and moved to the top, even a read-only one', async () => {
    const phone = await server.phone();
    await phone.post(
      PROVISIONING,
      documentOf(supl({ ADDR: 'a.test:1' }), supl({ ADDR: '[::1]:2' })),
    );
    await phone.skipEvents();
    await phone.post(
      PROVISIONING,
      documentOf(supl({ ADDR: HOME_SLP.toUpperCase(), NAME: 'Home' })),
    );

    expect(await phone.all('slp-hosts')).toMatchObject([
      { id: 1, name: 'Home', readOnly: true },
      { address: '::1', port: 2 },
      { address: 'a.test', port: 1 },
    ]);
    expect(await phone.heard('channels=slp')).toMatchObject([{ event: 'updated', id: 1 }]);
  });

  test.each([
    [documentOf(supl({ ADDR: 'good.test' }), supl({ NAME: 'No address' })), 'has no ADDR'],
    [documentOf(supl({ ADDR: 'good.test' }), supl({ ADDR: 'bad.test:70000' })), 'port'],
    ['<html/>', 'not a provisioning document'],
    ['<wap-provisioningdoc>', 'XML'],
  ])('a faulty document changes nothing: %#', async (file, cause) => {
    const phone = await server.phone();
    const { detail } = await phone.refuses('KErrArgument', 'POST', PROVISIONING, file);
    expect(detail).toContain(cause);
  });
});

describe('the OMA DM node', () => {
  const get = (leaf) => ({ command: 'Get', uri: `./Supl/${leaf}` });
  const replace = (leaf, data) => ({ command: 'Replace', uri: `./Supl/${leaf}`, data });
  const run = async (phone, ...commands) => (await phone.post('supl/dm', { commands })).results;

  test('lists its leaves, and reads the default host', async () => {
    const phone = await server.phone();
    expect(
      await run(phone, { command: 'Get', uri: './Supl' }, get('Name'), get('AddrType')),
    ).toEqual([
      { status: 200, data: 'Name/PrefConRef/ProviderId/SLP/ToConRef/ConRef/AddrType' },
      { status: 200, data: HOME_SLP },
      { status: 200, data: 'FQDN' },
    ]);
    expect(await run(await server.phone({ profile: 'blank' }), get('Name'))).toEqual([
      { status: 404 },
    ]);
  });

  test('allows only Get and Replace, on its own leaves', async () => {
    const phone = await server.phone();
    const others = ['Add', 'Delete', 'Exec', 'Copy'].map((command) => ({
      ...get('Name'),
      command,
    }));
    const results = await run(phone, ...others, replace('', 'x'), replace('Port', '1'));
    expect(results.map(({ status }) => status)).toEqual([405, 405, 405, 405, 405, 404]);
    expect(await phone.events()).toEqual([]);
  });

  test('leaves replaced before Name go to the host that it names', async () => {
    const phone = await server.phone();
    await run(
      phone,
      replace('PrefConRef', 'First'),
      replace('SLP', 'stored'),
      replace('Name', 'slp.test'),
      replace('ToConRef', 'Second'),
    );
    expect(await phone.all('slp-hosts')).toMatchObject([
      { address: 'slp.test', iapName: 'First', secondIapName: 'Second', creatorId: NETWORK },
      { address: HOME_SLP, iapName: '' },
    ]);
    expect(await run(phone, get('SLP'))).toEqual([{ status: 200, data: 'stored' }]);
    expect(await phone.heard('channels=slp')).toMatchObject([
      { event: 'added' },
      { event: 'updated' },
    ]);

    await run(phone, replace('Name', HOME_SLP));
    expect(await addressesOf(phone)).toEqual([HOME_SLP, 'slp.test']);
  });

  test('a value that does not fit undoes the whole session', async () => {
    const phone = await server.phone();
    const commands = [replace('Name', 'slp.test'), replace('PrefConRef', 'x'.repeat(101))];
    await phone.refuses('KErrArgument', 'POST', 'supl/dm', { commands });
  });
});

test('both need WriteDeviceData', async () => {
  const app = await (await server.phone()).app('ReadDeviceData');
  await app.refuses('KErrPermissionDenied', 'POST', PROVISIONING, documentOf());
  await app.refuses('KErrPermissionDenied', 'POST', 'supl/dm', { commands: [] });
});
