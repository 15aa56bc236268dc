import { randomBytes } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HandsetError, serverBusy } from '../../domain/common/errors.js';
import type { ByteSource } from '../../domain/common/json.js';
import { KILOBYTE, MEGABYTE } from '../../domain/common/sizes.js';

const MOST_IN_MEMORY = MEGABYTE;
/** For all spools of the process together. */
const MOST_ON_DISK = 2048 * MEGABYTE;
const CHUNK = 256 * KILOBYTE;

let onDisk = 0;

/**
 * A body on its way in or out. A large one is kept in a temporary file, so that neither its size nor
 * a slow client costs memory, or holds a phone.
 */
export class Spool implements ByteSource {
  size = 0;
  private unwritten: Buffer[] = [];
  private written = 0;
  private file?: number;
  private isClosed = false;

  static of(bytes: Buffer): Spool {
    const spool = new Spool();
    spool.unwritten = [bytes];
    spool.size = bytes.length;
    return spool;
  }

  /** Takes over an open file, to read it and to close it. */
  static ofFile(file: number, size: number): Spool {
    const spool = new Spool();
    spool.file = file;
    spool.size = size;
    return spool;
  }

  /** Runs work that writes a new spool, and gives that. If the work fails, nothing is left. */
  static async fill(work: (spool: Spool) => Promise<unknown>): Promise<Spool> {
    const spool = new Spool();
    try {
      await work(spool);
      return spool;
    } catch (error) {
      spool.close();
      throw error;
    }
  }

  write(data: Buffer | string): void {
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    this.unwritten.push(bytes);
    this.size += bytes.length;
    if (this.size - this.written > MOST_IN_MEMORY) {
      this.flush();
    }
  }

  read(from = 0, to = this.size): Buffer {
    if (this.isClosed) {
      throw new HandsetError('KErrCancel', 'The request has ended, and its body is gone.');
    }
    if (this.file === undefined) {
      if (this.unwritten.length !== 1) {
        this.unwritten = [Buffer.concat(this.unwritten)];
      }
      return (this.unwritten[0] as Buffer).subarray(from, to);
    }

    this.flush();
    const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(to, this.size) - from));
    return bytes.subarray(0, readSync(this.file, bytes, 0, bytes.length, from));
  }

  *chunks(): Generator<Buffer> {
    for (let from = 0; from < this.size; from += CHUNK) {
      yield this.read(from, from + CHUNK);
    }
  }

  close(): void {
    if (this.file !== undefined) {
      closeSync(this.file);
    }
    onDisk -= this.written;
    Object.assign(this, { file: undefined, written: 0, unwritten: [], isClosed: true });
  }

  private flush(): void {
    const bytes = Buffer.concat(this.unwritten);
    if (bytes.length > 0 && onDisk + bytes.length > MOST_ON_DISK) {
      throw serverBusy('Too many large files are on their way in or out.');
    }
    try {
      this.file ??= openNameless();
      for (let done = 0; done < bytes.length; ) {
        done += writeSync(this.file, bytes, done, bytes.length - done, this.written + done);
      }
    } catch (cause) {
      const reason = (cause as NodeJS.ErrnoException).code;
      const detail = `A large file needs room in the server's temporary folder (${reason}). Free some, or set TMPDIR.`;
      throw new HandsetError('KErrDiskFull', detail, { cause });
    }
    this.unwritten = [];
    this.written += bytes.length;
    onDisk += bytes.length;
  }
}

/** Without a name the file goes when it is closed, even by a crash. */
function openNameless(): number {
  const path = join(tmpdir(), `handset-${randomBytes(12).toString('hex')}`);
  const file = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return file;
}
