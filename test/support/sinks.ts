import { once } from 'node:events';
import { createServer } from 'node:http';
import { connectAsync } from 'mqtt';
import { expect, onTestFinished } from 'vitest';

/** A back end on loopback. `answer` gives the status of each request, and may be replaced. */
export async function startReceiver(answer = () => 204) {
  const receiver = { answer, requests: [], accepted: [], port: 0 };
  const server = createServer(async (request, response) => {
    const chunks = await request.toArray().catch(() => undefined);
    if (chunks) {
      const text = Buffer.concat(chunks).toString();
      const seen = { url: request.url, headers: request.headers, text, body: JSON.parse(text) };
      receiver.requests.push(seen);
      const status = await receiver.answer(seen, response);
      if (status < 300) {
        receiver.accepted.push(seen);
      }
      response.writeHead(status).end();
    }
  });
  async function start() {
    await once(server.listen(receiver.port, '127.0.0.1'), 'listening');
    receiver.port = server.address().port;
  }
  const stop = () => new Promise((done) => server.close(done).closeAllConnections());
  await start();
  onTestFinished(stop);

  const events = () => receiver.accepted.flatMap(({ body }) => body);
  return Object.assign(receiver, { url: `http://127.0.0.1:${receiver.port}`, start, stop, events });
}

/** Hears every topic, in a session that the broker keeps across its restarts. */
export async function subscribeToAll(url, options = {}) {
  const messages = [];
  const settings = { clientId: 'listener', clean: false, reconnectPeriod: 50, ...options };
  const client = await connectAsync(url, settings);
  client.on('error', () => {});
  client.on('message', (topic, payload, { qos }) => {
    messages.push({ topic, qos, event: JSON.parse(payload) });
  });
  onTestFinished(() => client.endAsync(true));
  await client.subscribeAsync('#', { qos: 1 });
  return messages;
}

export async function addSink(server, settings) {
  const sink = await server.post('v1/sinks', settings);
  const read = () => server.get(`v1/sinks/${sink.id}`);
  async function reaches(wanted) {
    await expect.poll(read).toMatchObject(wanted);
    return read();
  }
  return { ...sink, read, reaches, drained: () => reaches({ pending: 0 }) };
}

/** A phone that has one `fix` event for each second that it is advanced. */
export async function tracked(server, options = {}) {
  const phone = await server.phone(options);
  await phone.put('tracker', { interval: 1 });
  return phone;
}

/** By device: the seq of each event when it first arrived. */
export function firstArrivals(events) {
  const byDevice = {};
  for (const { deviceId, seq } of events) {
    byDevice[deviceId] = (byDevice[deviceId] ?? new Set()).add(seq);
  }
  return Object.fromEntries(Object.entries(byDevice).map(([id, seqs]) => [id, [...seqs]]));
}

/** The same, had every event of the devices with this label arrived in order. */
export async function allLogged(server, label) {
  const devices = await server.all(`v1/devices?limit=1000&label=${label}`);
  const upTo = (last) => Array.from({ length: last }, (_item, index) => index + 1);
  return Object.fromEntries(devices.map(({ id, seq }) => [id, upTo(seq)]));
}
