// The body of a reply, decompressed only as far as it is read.
import { pipeline, Readable, type Transform } from 'node:stream';
import zlib from 'node:zlib';
import { HandsetError, quote } from '../../domain/common/errors.js';

type Pieces = AsyncGenerator<Buffer>;

const MOST_ENCODINGS = 3;

/** In the order in which they are to be undone. */
export function encodingsOf(header = ''): string[] {
  const names = header.toLowerCase().match(/[\w-]+/g) ?? [];
  // Servers put all sorts into this header, such as a charset. Browsers ignore what they do not know.
  const known = names.filter((name) => /^(x-gzip|gzip|deflate|br|zstd|compress)$/.test(name));
  if (known.length > MOST_ENCODINGS || known.some((name) => /zstd|compress/.test(name))) {
    throw new HandsetError('KErrNotSupported', `The encoding ${quote(header)} is not supported.`);
  }
  return known.reverse();
}

/** As in browsers, a stream that lacks its last bytes still gives what it has. */
function decoderOf(encoding: string, [firstByte = 0]: Buffer): Transform {
  if (encoding === 'br') {
    return zlib.createBrotliDecompress({ finishFlush: zlib.constants.BROTLI_OPERATION_FLUSH });
  }
  // Some servers send "deflate" without the zlib header that it should have.
  const hasHeader = firstByte === 0x1f || (firstByte & 0x0f) === 8;
  const options = { finishFlush: zlib.constants.Z_SYNC_FLUSH };
  return encoding === 'deflate' && !hasHeader
    ? zlib.createInflateRaw(options)
    : zlib.createUnzip(options);
}

async function* decode(encoded: Pieces, encoding: string): Pieces {
  const first = await encoded.next();
  if (first.done) {
    return;
  }
  async function* whole() {
    yield first.value;
    yield* encoded;
  }
  const source = Readable.from(whole(), { objectMode: false });
  // A failure of either stream comes out of the decoder.
  yield* pipeline(source, decoderOf(encoding, first.value), () => {});
}

/**
 * Gives the function that reads it. What is counted must not depend on how the network cut the body
 * up, so a plain one counts as it is read, and a compressed one when it has ended.
 */
export function readerOf(
  body: AsyncIterable<Buffer>,
  encodings: string[],
  count: (bytes: number) => void,
) {
  let received = 0;
  async function* receive(): Pieces {
    for await (const piece of body) {
      received += piece.length;
      yield piece;
    }
  }
  const pieces = encodings.reduce(decode, receive());
  let rest: Buffer = Buffer.alloc(0);

  return async (size: number): Promise<Buffer> => {
    const gathered = [rest];
    for (let have = rest.length; have < size; ) {
      const { done, value } = await pieces.next();
      if (done) {
        break;
      }
      gathered.push(value);
      have += value.length;
    }
    const all = Buffer.concat(gathered);
    rest = all.subarray(size);

    if (encodings.length === 0) {
      count(all.length - rest.length);
    } else if (all.length < size) {
      count(received);
      received = 0;
    }
    return all.subarray(0, size);
  };
}
