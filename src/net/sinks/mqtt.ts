import { randomBytes } from 'node:crypto';
import { MqttClient } from 'mqtt';
import { overOneConnection } from './broker.js';
import type { Line, Transport } from './transport.js';

export function openMqtt({ receiver, dialler, signal: closed }: Line): Transport {
  return overOneConnection(async (signal, lose) => {
    const socket = await dialler.connect(receiver, signal);
    const client = new MqttClient(() => socket, {
      // Within the 23 letters and digits that every broker must take.
      clientId: `handset${randomBytes(8).toString('hex')}`,
      username: receiver.user || undefined,
      password: receiver.password || undefined,
      reconnectPeriod: 0,
      // Otherwise the library fills a table of 65,536 buffers.
      writeCache: false,
    });
    signal.addEventListener('abort', () => client.end(true));

    const hangUp = () => lose(new Error('The broker closed the connection.'));
    socket.on('end', hangUp).on('error', hangUp);
    client.on('error', lose).on('close', hangUp);
    await new Promise((resolve) => client.once('connect', resolve));

    return {
      async send({ address, body }) {
        await client.publishAsync(address, body, { qos: 1 });
      },
    };
  }, closed);
}
