// A request's body as its route wants it: decoded, out of any form around it, and within the limit.
import type { IncomingMessage } from 'node:http';
import { pipeline, Readable, type Transform } from 'node:stream';
import zlib from 'node:zlib';
import { Spool } from '../../device/engine/spool.js';
import { HandsetError, quote } from '../../domain/common/errors.js';
import { KILOBYTE, MEGABYTE } from '../../domain/common/sizes.js';
import { Upload } from '../operation.js';

/** What a form's envelope may add to a file. */
const ENVELOPE = 16 * KILOBYTE;

/** The caller closes the upload. `contentType` is as the client sent it. */
export async function readBody(
  request: IncomingMessage,
  contentType: string | undefined,
  limit: number,
): Promise<Upload> {
  const isForm = contentType !== undefined && /^multipart\/form-data\s*;/i.test(contentType);
  const room = { bytes: isForm ? limit + ENVELOPE : limit, stated: limit };
  const encoding = request.headers['content-encoding']?.trim().toLowerCase() || 'identity';
  if (Number(request.headers['content-length']) > room.bytes) {
    throw tooLarge(limit);
  }

  let body = await receive(request, room).catch(explainHangUp);
  try {
    if (encoding !== 'identity' && body.size > 0) {
      body = await replace(body, decode(body, encoding, room));
    }
    if (isForm && hasBoundary(body, contentType)) {
      const part = await onlyPart(body, contentType, limit);
      body.close();
      return part;
    }
    if (body.size > limit) {
      throw tooLarge(limit);
    }
    return new Upload(body, /;\s*charset="?([\w.:-]+)/i.exec(contentType ?? '')?.[1]);
  } catch (error) {
    body.close();
    throw error;
  }
}

interface Room {
  bytes: number;
  /** The limit that the caller is told. */
  stated: number;
}

function tooLarge(limit: number): HandsetError {
  const size = limit < MEGABYTE ? `${limit / KILOBYTE} kB` : `${limit / MEGABYTE} MB`;
  const detail = `The body is over this route's limit of ${size}.`;
  return new HandsetError('KErrTooBig', detail, { status: 413 });
}

/** After a refusal the stream flows on unread, so that a client can finish sending. */
function receive(source: Readable, room: Room): Promise<Spool> {
  const spool = new Spool();
  return new Promise((resolve, reject) => {
    function fail(error: unknown): void {
      source.off('data', take).off('end', finish);
      spool.close();
      reject(error);
    }
    function take(chunk: Buffer): void {
      try {
        if (spool.size + chunk.length > room.bytes) {
          throw tooLarge(room.stated);
        }
        spool.write(chunk);
      } catch (error) {
        fail(error);
      }
    }
    function finish(): void {
      source.off('error', fail).on('error', ignore);
      resolve(spool);
    }
    source.on('data', take).on('end', finish).on('error', fail);
  });
}

function ignore(): void {}

function explainHangUp(error: unknown): never {
  throw error instanceof HandsetError
    ? error
    : new HandsetError('KErrCancel', 'The client left before it had sent its body.');
}

async function replace(old: Spool, next: Promise<Spool>): Promise<Spool> {
  const spool = await next;
  old.close();
  return spool;
}

async function decode(body: Spool, encoding: string, room: Room): Promise<Spool> {
  const decoder = decoderOf(encoding, body.read(0, 1)[0] ?? 0);
  try {
    return await receive(pipeline(Readable.from(body.chunks()), decoder, ignore), room);
  } catch (error) {
    const detail = `The body is not in its Content-Encoding, ${encoding}: ${(error as Error).message}.`;
    throw error instanceof HandsetError ? error : new HandsetError('KErrArgument', detail);
  } finally {
    decoder.destroy();
  }
}

function decoderOf(encoding: string, firstByte: number): Transform {
  switch (encoding) {
    case 'gzip':
    case 'x-gzip':
      return zlib.createGunzip();
    case 'br':
      return zlib.createBrotliDecompress();
    case 'deflate':
      // Some clients leave out the zlib header that it should have.
      return (firstByte & 0x0f) === 8 ? zlib.createInflate() : zlib.createInflateRaw();
    default: {
      const detail = `The Content-Encoding ${quote(encoding)} is not supported. Use gzip, deflate or br.`;
      throw new HandsetError('KErrNotSupported', detail, { status: 415 });
    }
  }
}

/** Some clients call any upload a form. Without its boundary, a body is the file itself. */
function hasBoundary(body: Spool, contentType: string): boolean {
  const [, quoted, plain] = /boundary=(?:"([^"]+)"|([^\s;]+))/i.exec(contentType) ?? [];
  const boundary = quoted ?? plain;
  return boundary !== undefined && body.read(0, ENVELOPE).includes(`--${boundary}`);
}

async function onlyPart(form: Spool, contentType: string, limit: number): Promise<Upload> {
  const { Busboy } = await import('@fastify/busboy');
  const parser = new Busboy({
    headers: { 'content-type': contentType },
    isPartAFile: () => true,
    limits: { parts: 1 },
  });
  let part: Promise<Spool> | undefined;

  try {
    await new Promise((resolve, reject) => {
      parser.on('file', (_name, file) => {
        part = receive(file, { bytes: limit, stated: limit });
        part.catch(reject);
      });
      parser.on('partsLimit', () => reject(badForm('it has several parts')));
      parser.on('finish', resolve).on('error', reject);
      Readable.from(form.chunks()).on('error', reject).pipe(parser);
    });
    if (!part) {
      throw badForm('it has no part');
    }
    // The parser does not pass a part's own charset on.
    const [head = ''] = form.read(0, ENVELOPE).toString('latin1').split('\r\n\r\n');
    return new Upload(await part, /^content-type:.*charset="?([\w.:-]+)/im.exec(head)?.[1]);
  } catch (error) {
    part?.then((spool) => spool.close(), ignore);
    throw error instanceof HandsetError ? error : badForm('it is cut short or malformed');
  }
}

function badForm(cause: string): HandsetError {
  const advice = 'Send one file as its only part, and put any options in the query.';
  return new HandsetError('KErrArgument', `This form cannot be read: ${cause}. ${advice}`);
}
