import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createClient, HandsetError, startHandset } from '../../src/index.js';
import { Client } from '../support/client.js';
import { MANUAL, ownHandset, relayTo, sharedHandset } from './support.js';

const { url, client } = await sharedHandset();
const CALENDAR = { name: 'C:Calendar' };

describe('requests', () => {
  test('a call gives the body of its reply, or nothing if it has none', async () => {
    const phone = await client.createDevice(MANUAL);
    const { id } = await phone.post('accessories', { body: { preset: 'tty' } });

    expect(await phone.get('accessories/{id}', { params: { id } })).toMatchObject({
      deviceType: 'tty',
    });
    expect(await phone.delete('accessories/{id}', { params: { id } })).toBeUndefined();
    expect(await phone.advance(90)).toEqual({ now: '2027-01-04T09:01:30Z' });
    expect(await phone.get('')).toMatchObject({ id: phone.id, seq: 2 });
  });

  test('a parameter stays one segment, and cannot fall back to its parent', async () => {
    const phone = await client.createDevice();
    const name = 'C:50% #1 {x} ü';
    await phone.post('calendars', { body: { name } });

    expect(await phone.get('calendars/{name}', { params: { name } })).toMatchObject({ name });
    for (const id of ['', '.', '..', undefined]) {
      await expect(phone.delete('accessories/{id}', { params: { id } })).rejects.toThrow('{id}');
    }
    expect(() => client.device('..')).toThrow('not the id of a device');
  });

  test.each([
    ['text', (text) => text],
    ['bytes', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['a Blob', (text) => new Blob([text])],
  ])('a file is sent as %s, and comes back as text', async (_name, wrap) => {
    const phone = await client.createDevice();
    const text = readFileSync('examples/stand-up.ics', 'utf8').replace('Stand-up', 'Päivä 日');
    await phone.post('calendars/{name}/import', { params: CALENDAR, body: wrap(text) });

    expect(await phone.get('calendars/{name}/export', { params: CALENDAR })).toContain('Päivä 日');
  });

  test('a binary reply is bytes', async () => {
    const phone = await client.createDevice();
    const { id } = await phone.post('supl/sessions');
    const bytes = await phone.get('supl/sessions/{id}/trace.pcap', { params: { id } });

    const path = `v1/devices/${phone.id}/supl/sessions/${id}/trace.pcap`;
    const direct = await new Client(url).send('GET', path);
    expect(bytes).toEqual(new Uint8Array(direct.bytes));
  });

  test('`all` follows the pages', async () => {
    const phone = await client.createDevice();
    for (const name of ['a', 'b', 'c']) {
      await phone.post('apps', { body: { name, capabilities: [] } });
    }
    const apps = await phone.all('apps', { query: { limit: 2 } });
    expect(apps.map(({ name }) => name)).toEqual(['a', 'b', 'c']);
  });

  test('a refusal is thrown with its code, number, status and fields', async () => {
    const error = await client.createDevice({ sead: 1 }).catch((thrown) => thrown);

    expect(error).toBeInstanceOf(HandsetError);
    expect(error).toMatchObject({
      code: 'KErrArgument',
      errno: -6,
      status: 400,
      errors: [{ pointer: '/sead' }],
    });
    expect(error.message).toContain('Did you mean "seed"?');
  });

  test('each request is reported, whether it succeeds, is refused or is not answered', async () => {
    const relay = await relayTo(url);
    const records = [];
    const phone = createClient({
      url: `${relay.url}/`,
      onRequest: (record) => records.push(record),
    }).device();
    const base = `${relay.url}/v1/devices/default`;

    await phone.patch('world', { body: { power: 'on' } });
    await expect(phone.get('apps', { query: { limit: 0 } })).rejects.toThrow(HandsetError);
    relay.cut();
    await expect(phone.get('clock')).rejects.toMatchObject({
      code: 'KErrDisconnected',
      message: expect.stringContaining(`Cannot reach Handset at ${relay.url}`),
    });

    expect(records).toEqual([
      { method: 'PATCH', url: `${base}/world`, body: { power: 'on' }, status: 200 },
      { method: 'GET', url: `${base}/apps?limit=0`, status: 400 },
      { method: 'GET', url: `${base}/clock` },
    ]);
  });

  test("another server's error is not taken for a refusal", async () => {
    const fetch = async () => new Response('<h1>Bad Gateway</h1>', { status: 502 });
    await expect(createClient({ url, fetch }).get('/healthz')).rejects.toMatchObject({
      name: 'ConnectionError',
      message: expect.stringContaining('502'),
    });
  });
});

describe('embedding', () => {
  test('servers share nothing, and a closed one no longer answers', async () => {
    const other = await ownHandset({ token: 'secret', port: undefined });
    await other.client.createDevice({ id: 'only-there' });

    await expect(client.device('only-there').get('')).rejects.toMatchObject({ status: 404 });
    await expect(createClient({ url: other.url }).device().get('')).rejects.toMatchObject({
      status: 401,
    });
    await other.close();
    await expect(other.client.get('/healthz')).rejects.toMatchObject({ name: 'ConnectionError' });
  });

  test.each([
    [{ prot: 80 }, 'Unknown option "prot"'],
    [{ port: 70_000 }, 'from 0 to 65535'],
    [{ allowNet: ['everywhere'] }, 'A network looks like'],
    [{ logLevel: 'loud' }, '"logLevel" is not valid'],
    [{ token: 'two words' }, 'printable ASCII'],
  ])('%j is refused', async (options, message) => {
    await expect(startHandset(options)).rejects.toThrow(message);
  });
});
