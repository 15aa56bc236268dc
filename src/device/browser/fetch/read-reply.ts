// Reading the body of a reply, and telling the host how that is getting on.
import { type LoadEvent, loadEvents } from '../../../domain/browser/events.js';
import { CHUNK, LIMITS, tooBig } from '../../../domain/browser/limits.js';
import type { Resource } from '../../../domain/browser/rows.js';
import { detectType } from '../../../formats/browser/media.js';
import { tell } from '../controls/control.js';
import type { Job } from '../jobs/job.js';
import { putInCache } from './cache.js';
import type { Reply } from './reply.js';

export function replyOf({ bytes, ...head }: Resource): Reply {
  let at = 0;
  return {
    head,
    length: bytes.length,
    async read(size) {
      at += size;
      return bytes.subarray(at - size, at);
    },
    close() {},
  };
}

/** Looks at the start of a body that has no type, and leaves it still to be read. */
export async function ensureType(reply: Reply): Promise<void> {
  const { headers } = reply.head;
  if (headers['content-type']?.includes('/')) {
    return;
  }
  const read = reply.read.bind(reply);
  let start = await read(CHUNK);
  headers['content-type'] = detectType(start);
  reply.read = async (size) => {
    const taken = start.subarray(0, size);
    start = start.subarray(size);
    return taken.length === size ? taken : Buffer.concat([taken, await read(size - taken.length)]);
  };
}

/** Tells the host how one document or resource is getting on. */
export type Reporter = (event: LoadEvent, size?: number) => Promise<void>;

export function reporterOf(job: Job, transactionId: number): Reporter {
  const { loadId } = job;
  return (event, size = 0) =>
    job.run((control) => tell(control, event, { loadId, transactionId, size }));
}

/** Reads it to the end, and caches it if it may be. */
export async function readWhole(job: Job, reply: Reply, report: Reporter): Promise<Resource> {
  const { head, length = 0 } = reply;
  const pieces: Buffer[] = [];
  let size = 0;
  function checkSize(bytes: number): void {
    if (bytes > LIMITS.item) {
      throw tooBig('The document or resource', LIMITS.item);
    }
  }

  try {
    checkSize(length);
    await report(loadEvents.newUrlContentArrived, length);
    for (let isOver = false; !isOver; ) {
      const piece = await reply.read(CHUNK);
      pieces.push(piece);
      size += piece.length;
      checkSize(size);
      isOver = piece.length < CHUNK;
      if (piece.length > 0) {
        await report(loadEvents.moreUrlContentArrived, size);
      }
    }
  } finally {
    reply.close();
  }

  const resource = { ...head, bytes: Buffer.concat(pieces) };
  if (reply.method === 'GET') {
    await job.run(({ phone }) => putInCache(phone, resource));
  }
  return resource;
}
