import { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';
import { Spool } from '../../device/engine/spool.js';
import type { SystemClock } from '../../domain/common/system-clock.js';
import { Download } from '../operation.js';

export function send(reply: FastifyReply, result: unknown): void {
  if (!(result instanceof Download)) {
    reply.send(result);
    return;
  }
  const { fileName, mediaType, content } = result;
  if (fileName) {
    reply.header('content-disposition', dispositionOf(fileName));
  }
  reply.type(mediaType).header('x-content-type-options', 'nosniff');

  if (!(content instanceof Spool)) {
    reply.send(content);
  } else if (reply.raw.closed) {
    content.close();
  } else {
    reply.raw.once('close', () => content.close());
    reply.header('content-length', content.size);
    reply.send(Readable.from(content.chunks(), { objectMode: false }));
  }
}

/** RFC 6266: a name that any client can read, then the true one if that differs. */
function dispositionOf(fileName: string): string {
  const plain = fileName.replace(/[^\w .,()+=@~-]/gu, '_');
  const percent = (mark: string) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`;
  const exact = encodeURIComponent(fileName).replace(/['()*]/g, percent);
  return `attachment; filename="${plain}"${plain === fileName ? '' : `; filename*=UTF-8''${exact}`}`;
}

/**
 * Sends 102 Processing now and then, until the returned function is called. It is only for clients
 * that ask, because some take any status line for the reply.
 */
export function reportProgress(reply: FastifyReply, systemClock: SystemClock, interval: number) {
  let cancel = systemClock.after(interval, report);
  function report(): void {
    if (!reply.raw.closed) {
      reply.raw.writeProcessing();
      cancel = systemClock.after(interval, report);
    }
  }
  return () => cancel();
}

export function hangUpSignalOf(reply: FastifyReply): AbortSignal {
  const controller = new AbortController();
  reply.raw.once('close', () => controller.abort());
  return controller.signal;
}
