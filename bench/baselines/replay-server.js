// The floor for anything over HTTP: a bare server that replies with bytes that it was given before.
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';

const replies = new Map();

const server = createServer(async (request, response) => {
  if (request.method === 'PUT') {
    replies.set(request.url, await buffer(request));
    response.end();
  } else {
    response.setHeader('content-type', 'application/json').end(replies.get(request.url));
  }
});
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
