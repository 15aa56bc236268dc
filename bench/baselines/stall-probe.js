// Loaded into a server with --import. Asked over its port, it tells the worst since it was last asked.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';

const FRESH = { wall: 0, cpu: 0, memory: 0 };
let worst = { ...FRESH };

/** Of the main thread, in milliseconds, where Linux tells that. The process's also has its helper threads. */
function cpuTime() {
  try {
    return Number.parseInt(readFileSync('/proc/thread-self/schedstat', 'latin1'), 10) / 1e6;
  } catch {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  }
}

let last = { wall: performance.now(), cpu: cpuTime() };
setInterval(() => {
  const now = { wall: performance.now(), cpu: cpuTime() };
  worst.wall = Math.max(worst.wall, now.wall - last.wall);
  worst.cpu = Math.max(worst.cpu, now.cpu - last.cpu);
  worst.memory = Math.max(worst.memory, process.memoryUsage.rss());
  last = now;
}, 2).unref();

const server = createServer((_request, response) => {
  response.end(JSON.stringify(worst));
  worst = { ...FRESH };
});
server
  .unref()
  .listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
server.on('connection', (socket) => socket.unref());
