// Sends one event to every subscriber for each POST: node broadcast.js ws|socket.io EVENT_JSON
import { createServer } from 'node:http';
import { Server } from 'socket.io';
import { WebSocketServer } from 'ws';

const [library, eventText] = process.argv.slice(2);
const event = JSON.parse(eventText);

const server = createServer((request, response) => {
  request.resume();
  event.seq++;
  broadcast();
  response.end();
});

function overWs() {
  const { clients } = new WebSocketServer({ server });
  return () => {
    const message = Buffer.from(JSON.stringify(event));
    for (const client of clients) {
      client.send(message, { binary: false });
    }
  };
}

function overSocketIo() {
  const io = new Server(server);
  return () => io.emit('event', event);
}

const broadcast = library === 'ws' ? overWs() : overSocketIo();
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
