// A back end that takes any POST of events, and checks each device's order. A GET gives its counts.
import { createServer } from 'node:http';

const lastSeqs = new Map();
const counts = { events: 0, gaps: 0 };

const server = createServer((request, response) => {
  let body = '';
  request.on('data', (chunk) => {
    body += chunk;
  });
  request.on('end', () => {
    if (request.method === 'GET') {
      response.end(JSON.stringify(counts));
      return;
    }
    for (const { deviceId, seq } of [JSON.parse(body)].flat()) {
      const last = lastSeqs.get(deviceId) ?? 0;
      counts.events += seq > last ? 1 : 0;
      counts.gaps += seq > last + 1 ? 1 : 0;
      lastSeqs.set(deviceId, Math.max(seq, last));
    }
    response.writeHead(204).end();
  });
});
server.listen({ port: 0, host: '127.0.0.1', backlog: 2048 }, () =>
  console.log(`http://127.0.0.1:${server.address().port}`),
);
