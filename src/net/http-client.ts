// One HTTP request over streams that are already open, for the browser and the proxy alike.
import { type ClientRequest, type RequestOptions, request } from 'node:http';
import { Duplex, Readable, type Writable } from 'node:stream';
import { KILOBYTE } from '../domain/common/sizes.js';

export const LARGEST_HEAD = 64 * KILOBYTE;

export function requestOver(
  received: AsyncIterable<Buffer>,
  writable: Writable,
  options: Pick<RequestOptions, 'method' | 'path' | 'headers'>,
): ClientRequest {
  const readable = Readable.from(withTidyHeads(received), { objectMode: false });
  const outgoing = request({
    ...options,
    createConnection: () => Duplex.from({ readable, writable }),
    maxHeaderSize: LARGEST_HEAD,
  });
  // Node would drop the headers after the thousandth in silence.
  outgoing.maxHeadersCount = 0;
  return outgoing.on('error', () => {});
}

/**
 * Servers write heads more loosely than Node's parser allows, and RFC 9112 has clients take them.
 * Each connection carries one reply, so reading a head differently cannot smuggle in another.
 */
async function* withTidyHeads(received: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let unread = '';
  let isInHead = true;

  for await (const chunk of received) {
    if (!isInHead) {
      yield chunk;
      continue;
    }
    let searchFrom = Math.max(0, unread.length - 3);
    unread = (unread + chunk.toString('latin1')).replace(/^[\r\n]+/, '');

    while (isInHead) {
      const blankLine = /\n\r?\n/.exec(unread.slice(searchFrom));
      if (!blankLine) {
        break;
      }
      const end = searchFrom + blankLine.index;
      yield Buffer.from(tidy(unread.slice(0, end)), 'latin1');
      isInHead = /^HTTP\/\S+ 1(?!01)\d\d/.test(unread);
      unread = unread.slice(end + blankLine[0].length);
      searchFrom = 0;
    }

    // What is too long or is no head goes on as it is, for the parser to refuse.
    isInHead &&= unread.length <= 2 * LARGEST_HEAD && 'HTTP/'.startsWith(unread.slice(0, 5).trim());
    if (!isInHead) {
      yield Buffer.from(unread, 'latin1');
    }
  }
}

/** With CRLF line ends, no folded lines, and no space before a colon. */
function tidy(head: string): string {
  const lines: string[] = [];
  for (const line of head.split('\n').map((text) => text.replace(/\r$/, ''))) {
    if (/^[ \t]/.test(line) && lines.length > 1) {
      lines.push(`${lines.pop()} ${line.replace(/^[ \t]+/, '')}`);
    } else {
      lines.push(line.replace(/^([^\s:]+)[ \t]+:/, '$1:'));
    }
  }
  return `${lines.join('\r\n')}\r\n\r\n`;
}
