// Servers that other people wrote, started on loopback for the current test.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { jetstream, jetstreamManager } from '@nats-io/jetstream';
import { connect as connectToNats } from '@nats-io/transport-node';
import { expect, onTestFinished } from 'vitest';
import { needProgram } from './outside.js';
import { temporaryFolder } from './server.js';

/** For a server that must come back on the same port, or cannot say which one it took. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

async function isListening(port) {
  const socket = connect(port, '127.0.0.1');
  const isOpen = await once(socket, 'connect').then(Boolean, () => false);
  socket.destroy();
  return isOpen;
}

/** A program that listens on `port`, and that can be stopped and started again. */
export async function startProgram(path, args, port, env = {}) {
  let child;
  let exited;
  async function start() {
    let output = '';
    child = spawn(path, args, {
      env: { ...process.env, ...env },
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    child.stderr.on('data', (chunk) => {
      output += chunk;
    });
    exited = once(child, 'close');
    await expect.poll(async () => child.exitCode !== null || (await isListening(port))).toBe(true);
    expect(child.exitCode, output).toBe(null);
  }
  async function stop(signal = 'SIGTERM') {
    child.kill(signal);
    await exited;
  }
  onTestFinished(() => stop('SIGKILL'));
  await start();
  return { port, start, stop };
}

export async function startMosquitto(context, settings = ['allow_anonymous true']) {
  const program = needProgram(context, 'mosquitto');
  const [folder, port] = [temporaryFolder(), await freePort()];
  const lines = [
    `user ${userInfo().username}`,
    'persistence true',
    `persistence_location ${folder}/`,
    'max_queued_messages 0',
    `listener ${port} 127.0.0.1`,
    ...settings,
  ];
  writeFileSync(join(folder, 'mosquitto.conf'), `${lines.join('\n')}\n`);
  const broker = await startProgram(program, ['-c', join(folder, 'mosquitto.conf')], port);
  return { ...broker, url: `mqtt://127.0.0.1:${port}` };
}

export async function startNats(context, flags = [], options = {}) {
  const program = needProgram(context, 'nats-server');
  const port = await freePort();
  const args = ['-a', '127.0.0.1', '-p', String(port), '-js', '-sd', temporaryFolder(), ...flags];
  const server = await startProgram(program, args, port);

  async function connected(work) {
    const connection = await connectToNats({ servers: `127.0.0.1:${port}`, ...options });
    try {
      return await work(connection, await jetstreamManager(connection));
    } finally {
      await connection.close();
    }
  }

  /** The one that `deploy/` makes. */
  function addStream() {
    const config = JSON.parse(readFileSync('deploy/stream.json', 'utf8'));
    return connected((_connection, manager) => manager.streams.add(config));
  }

  /** All that the stream holds, in its order. */
  function stored() {
    return connected(async (connection, manager) => {
      const { state } = await manager.streams.info('HANDSET');
      const messages = [];
      const consumer = await jetstream(connection).consumers.get('HANDSET');
      for await (const message of state.messages > 0 ? await consumer.consume() : []) {
        if (messages.push({ subject: message.subject, event: message.json() }) === state.messages) {
          break;
        }
      }
      return messages;
    });
  }
  return { ...server, url: `nats://127.0.0.1:${port}`, addStream, stored };
}
