import { IncomingMessage } from 'node:http';

/**
 * Node hands every offer to upgrade to the WebSocket server, which refuses all other protocols.
 * Java's HTTP client and `curl --http2` offer h2c with each request, and need a plain answer.
 */
export class Incoming extends IncomingMessage {
  declare private offersUpgrade: boolean;

  get upgrade(): boolean {
    return this.offersUpgrade && this.headers.upgrade?.toLowerCase() === 'websocket';
  }

  set upgrade(offers: boolean) {
    this.offersUpgrade = offers;
  }
}

/**
 * Routes HEAD as GET, since a second route for each would slow the start. Node has by now seen the
 * true method, and so leaves the body out.
 */
export function routeHeadAsGet(request: IncomingMessage): string {
  if (request.method === 'HEAD' && request.headers.upgrade?.toLowerCase() !== 'websocket') {
    request.method = 'GET';
  }
  return request.url ?? '/';
}
