import assert from 'node:assert';
import { once } from 'node:events';
import { connect } from 'node:net';
import { ms, race, report, withHandset, withProcess } from './support.js';

const RATES = [50_000, 384_000, 2_000_000, 10_000_000];
const SECONDS = 4;
const UNSHAPED_BYTES = 500_000_000;

function socketTo(address) {
  return connect(new URL(address).port, '127.0.0.1');
}

async function tunnelTo(origin, proxy) {
  const socket = socketTo(proxy);
  socket.write(
    `CONNECT ${new URL(origin).host} HTTP/1.1\r\nProxy-Authorization: Basic ${btoa('default:')}\r\n\r\n`,
  );
  await once(socket, 'data');
  return socket;
}

async function download(socket, size) {
  let received = 0;
  socket.on('data', (chunk) => {
    received += chunk.length;
  });
  socket.write(String(size));
  await once(socket, 'end');
  assert.equal(received, size);
}

async function benchProxy(api, [, proxy], origin, pipe) {
  const setSpeed = (downlink, latency) =>
    api('PATCH', 'devices/default/world/bearers', {
      wlan: { downlink, uplink: downlink, latency },
    });

  for (const rate of RATES) {
    await setSpeed(rate, 0.02);
    const size = (rate / 8) * SECONDS;
    const socket = await tunnelTo(origin, proxy);
    const start = performance.now();
    await download(socket, size);
    const measured = (size * 8000) / (performance.now() - start);
    report(
      `A download shaped to ${rate / 1000} kbit/s`,
      `${(measured / 1000).toFixed(1)} kbit/s`,
      measured / rate,
      { atLeast: 0.95, atMost: 1.05 },
    );
  }

  await setSpeed(0, 0);
  const to = new URL(origin).host;
  const { port } = await api('POST', 'devices/default/ports', { type: 'forward', to });
  const times = await race({
    async handset() {
      const socket = await tunnelTo(origin, proxy);
      return () => download(socket, UNSHAPED_BYTES);
    },
    forward: () => () => download(connect(port, '127.0.0.1'), UNSHAPED_BYTES),
    bare: () => () => download(socketTo(pipe), UNSHAPED_BYTES),
  });
  report(
    '500 MB through an unshaped tunnel, against a bare Node TCP pipe',
    `Handset ${ms(times.handset)}, bare ${ms(times.bare)}`,
    times.bare / times.handset,
    { atLeast: 0.7 },
  );
  report(
    'The same through an unshaped forward',
    `Handset ${ms(times.forward)}, bare ${ms(times.bare)}`,
    times.bare / times.forward,
    { atLeast: 0.9 },
  );
}

export function run() {
  const peers = 'bench/baselines/tcp-peers.js';
  return withProcess([peers], (origin) =>
    withProcess([peers, new URL(origin).port], (pipe) =>
      withHandset(['--proxy-port', '0'], (api, addresses) =>
        benchProxy(api, addresses, origin, pipe),
      ),
    ),
  );
}
