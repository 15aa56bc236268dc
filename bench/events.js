import { once } from 'node:events';
import WebSocket from 'ws';
import { ENTRIES, MEETING } from './load.js';
import { apiAt, ms, race, report, withHandset, withProcess } from './support.js';

const SUBSCRIBERS = 1000;
const EVENTS = 100;
const DEVICE = 'devices/default';

/** The same bare client serves all three, so that only the servers differ. */
async function subscribe(url, heard) {
  const socket = new WebSocket(url.replace('http', 'ws'));
  socket.on('message', (data) => {
    if (data.includes('"deviceId"')) {
      heard();
    } else if (url.includes('socket.io') && !data.includes('40{')) {
      // Its greeting is answered by joining the namespace, and its ping by a pong.
      socket.send(String(data) === '2' ? '3' : '40');
    }
  });
  await once(socket, 'open');
  return socket;
}

async function crowdAt(address, path) {
  const api = apiAt(address);
  const sockets = [];
  const round = { left: 0, finish() {} };
  while (sockets.length < SUBSCRIBERS) {
    sockets.push(await subscribe(address + path, () => --round.left === 0 && round.finish()));
  }

  /** Each event is its own request, sent once the one before it has been answered. */
  async function deliver() {
    const delivered = new Promise((finish) => {
      Object.assign(round, { left: SUBSCRIBERS * EVENTS, finish });
    });
    for (let count = 0; count < EVENTS; count++) {
      await api('POST', `${DEVICE}/${ENTRIES}`, MEETING);
    }
    await delivered;
  }
  return { deliver, sockets };
}

async function compare(handsetAddress, wsAddress, socketIoAddress) {
  const socketIo = await crowdAt(socketIoAddress, '/socket.io/?EIO=4&transport=websocket');
  const ws = await crowdAt(wsAddress, '/');
  const handset = await crowdAt(handsetAddress, `/v1/${DEVICE}/events`);
  const times = await race(
    { handset: () => handset.deliver, ws: () => ws.deliver, socketIo: () => socketIo.deliver },
    { warmUps: 1, rounds: 5 },
  );
  for (const socket of [handset, ws, socketIo].flatMap((crowd) => crowd.sockets)) {
    socket.terminate();
  }

  const title = `${EVENTS} events to ${SUBSCRIBERS} subscribers`;
  const ours = `Handset ${ms(times.handset)}`;
  report(`${title}, against ws`, `${ours}, ws ${ms(times.ws)}`, times.ws / times.handset, {
    atLeast: 0.8,
  });
  report(
    `${title}, against socket.io`,
    `${ours}, socket.io ${ms(times.socketIo)}`,
    times.socketIo / times.handset,
    { atLeast: 1 },
  );
}

export function run() {
  return withHandset([], async (api, [address]) => {
    await api('POST', `${DEVICE}/${ENTRIES}`, MEETING);
    const { items } = await api('GET', `${DEVICE}/events`);
    const baseline = (library) => [
      'bench/baselines/broadcast.js',
      library,
      JSON.stringify(items[0]),
    ];
    await withProcess(baseline('ws'), (ws) =>
      withProcess(baseline('socket.io'), (socketIo) => compare(address, ws, socketIo)),
    );
  });
}
