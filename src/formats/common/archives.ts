// Zip and gzip, unpacked off the main thread and never past a limit.
import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { crc32, gunzip } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { HandsetError, quote } from '../../domain/common/errors.js';
import { LARGEST_FILE, MEGABYTE } from '../../domain/common/sizes.js';
import { packingOf } from './recognise.js';

const MOST_MEMBERS = 10_000;

export interface NamedFile {
  /** Its path, if it came out of a zip. */
  name?: string;
  bytes: Buffer;
}

/** What a reader wants out of a zip. */
export interface Wanted {
  names: RegExp;
  /** Such as "calendar (.ics or .vcs)". */
  description: string;
  /** In bytes, once unpacked. Default: that of a calendar or a track. */
  largest?: number;
}

export async function unpack(bytes: Buffer, wanted: Wanted): Promise<NamedFile[]> {
  const { largest = LARGEST_FILE } = wanted;
  const packing = packingOf(bytes);
  try {
    if (packing === 'zip') {
      return await unzip(bytes, wanted, largest);
    }
    return [{ bytes: await promisify(gunzip)(bytes, { maxOutputLength: largest }) }];
  } catch (error) {
    if (error instanceof HandsetError) {
      throw error;
    }
    const { code, message } = error as NodeJS.ErrnoException;
    const detail = `This ${packing} file is damaged: ${message}. With curl, send it as --data-binary @file.`;
    throw code === 'ERR_BUFFER_TOO_LARGE'
      ? tooLarge(largest)
      : new HandsetError('KErrArgument', detail);
  }
}

function tooLarge(largest: number): HandsetError {
  const detail = `Unpacked, this file is over the limit of ${largest / MEGABYTE} MB.`;
  return new HandsetError('KErrTooBig', detail);
}

async function unzip(bytes: Buffer, wanted: Wanted, largest: number): Promise<NamedFile[]> {
  const zip = await promisify<Buffer, ZipFile>(yauzl.fromBuffer)(bytes);
  const members = await membersOf(zip);
  const named = members.filter(({ fileName }) => wanted.names.test(fileName));
  const chosen = named.length === 0 && members.length === 1 ? members : named;
  if (chosen.length === 0) {
    const some = members.slice(0, 3).map(({ fileName }) => quote(fileName));
    const holds = some.length > 0 ? `, but files such as ${some.join(', ')}` : '';
    throw new HandsetError('KErrArgument', `This zip holds no ${wanted.description}${holds}.`);
  }
  // The reader holds each member to the size that it declares.
  if (chosen.reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0) > largest) {
    throw tooLarge(largest);
  }

  const files: NamedFile[] = [];
  for (const member of chosen) {
    files.push({ name: member.fileName, bytes: await contentOf(zip, member) });
  }
  return files;
}

/** Without folders, and the shadows that macOS adds. */
function membersOf(zip: ZipFile): Promise<Entry[]> {
  const members: Entry[] = [];
  return new Promise((resolve, reject) => {
    if (zip.entryCount > MOST_MEMBERS) {
      zip.close();
      reject(new HandsetError('KErrTooBig', `A zip holds at most ${MOST_MEMBERS} files.`));
    }
    zip.on('entry', (entry: Entry) => {
      if (!/\/$|(^|\/)(\._|__MACOSX\/|\.DS_Store$)/.test(entry.fileName)) {
        members.push(entry);
      }
    });
    zip.on('end', () => resolve(members)).on('error', reject);
  });
}

async function contentOf(zip: ZipFile, member: Entry): Promise<Buffer> {
  if (member.isEncrypted()) {
    const detail = `${quote(member.fileName)} in this zip has a password. Unpack it, and send that.`;
    throw new HandsetError('KErrArgument', detail);
  }
  const stream = await promisify<Entry, Readable>(zip.openReadStream.bind(zip))(member);
  const bytes = await buffer(stream);
  if (crc32(bytes) !== member.crc32) {
    throw new Error(`${quote(member.fileName)} fails its checksum`);
  }
  return bytes;
}
