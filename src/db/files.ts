import { and, count, eq, gt, lt, sql } from 'drizzle-orm';
import { fieldError } from '../domain/common/errors.js';
import { formatTime, instant } from '../domain/common/time.js';
import { validator } from '../domain/common/validation.js';
import { type FileInfo, type FilePath, SavedFile, tryFilePath } from '../domain/files.js';
import { prepared } from './common/database.js';
import { param, repeatedRow, type Scope, type Store } from './common/store.js';
import { fileChunks as chunks, files } from './tables.js';

/** Every chunk but a file's last is this long. Stored files depend on it, so it must not change. */
const CHUNK_SIZE = 32 * 1024;

export type FileRow = FileInfo & FilePath;

const queries = prepared((db) => {
  const { key, path, size, modified } = files;
  const select = () => db.select({ key, path, size, modified }).from(files);
  const inSpace = eq(files.space, param('space'));
  const byKey = and(inSpace, eq(key, param('key')));
  const selectChunks = () => db.select({ bytes: chunks.bytes }).from(chunks);
  const ofFile = and(eq(chunks.space, param('space')), eq(chunks.key, param('key')));

  return {
    get: select().where(byKey).prepare(),
    all: select().where(inSpace).orderBy(key).prepare(),
    between: select()
      .where(and(inSpace, gt(key, param('from')), lt(key, param('to'))))
      .orderBy(key)
      .prepare(),
    usage: db
      .select({ files: count(), bytes: sql<number>`coalesce(sum(${size}), 0)` })
      .from(files)
      .where(inSpace)
      .prepare(),
    put: db
      .insert(files)
      .values({
        space: param('space'),
        key: param('key'),
        path: param('path'),
        size: param('size'),
        modified: param('modified'),
      })
      .onConflictDoUpdate({
        target: [files.space, key],
        set: { size: sql`excluded.size`, modified: sql`excluded.modified` },
      })
      .prepare(),
    remove: db.delete(files).where(byKey).prepare(),
    chunks: selectChunks().where(ofFile).orderBy(chunks.number).prepare(),
    chunk: selectChunks()
      .where(and(ofFile, eq(chunks.number, param('number'))))
      .prepare(),
    putChunk: db
      .insert(chunks)
      .values({
        space: param('space'),
        key: param('key'),
        number: param('number'),
        bytes: param('bytes'),
      })
      .onConflictDoUpdate({
        target: [chunks.space, chunks.key, chunks.number],
        set: { bytes: sql`excluded.bytes` },
      })
      .prepare(),
    removeChunks: db.delete(chunks).where(ofFile).prepare(),
  };
});

export function getFileRow({ db, space }: Scope, key: string): FileRow | undefined {
  return queries(db).get.get({ space, key });
}

/** In the order of their keys. */
export function allFileRows({ db, space }: Scope): FileRow[] {
  return queries(db).all.all({ space });
}

/** The files in a folder and in all folders below it. */
export function fileRowsUnder({ db, space }: Scope, folderKey: string): FileRow[] {
  // "]" is the character after the backslash.
  return queries(db).between.all({ space, from: `${folderKey}\\`, to: `${folderKey}]` });
}

export function countFiles({ db, space }: Scope): { files: number; bytes: number } {
  return queries(db).usage.get({ space }) ?? { files: 0, bytes: 0 };
}

export function readContent({ db, space }: Scope, key: string): Buffer {
  const rows = queries(db).chunks.all({ space, key });
  return Buffer.concat(rows.map((row) => row.bytes));
}

/** Adds to a file that holds `file.size` bytes so far, creating it if need be. */
export function appendContent({ db, space }: Scope, file: FileRow, added: Uint8Array): FileRow {
  const { key } = file;
  let number = Math.floor(file.size / CHUNK_SIZE);
  const unfilled = queries(db).chunk.get({ space, key, number });
  const tail = Buffer.concat(unfilled ? [unfilled.bytes, added] : [added]);

  for (let start = 0; start < tail.length; start += CHUNK_SIZE) {
    const bytes = tail.subarray(start, start + CHUNK_SIZE);
    queries(db).putChunk.run({ space, key, number: number++, bytes });
  }
  const grown = { ...file, size: file.size + added.length };
  queries(db).put.run({ space, ...grown });
  return grown;
}

export function removeFileRows({ db, space }: Scope, key: string): void {
  queries(db).removeChunks.run({ space, key });
  queries(db).remove.run({ space, key });
}

const checkSaved = validator(SavedFile);

export const fileStore: Store = {
  name: 'files',

  *dump(scope): Generator<SavedFile> {
    for (const { key, path, modified } of allFileRows(scope)) {
      yield { path, modified, content: readContent(scope, key).toString('base64') };
    }
  },

  load(scope, row, pointer) {
    const saved = checkSaved(row, pointer);
    const malformed = (field: string, what: string) =>
      fieldError(
        'KErrArgument',
        `${pointer.slice(1)}/${field}`,
        `The ${field} of the file at ${pointer} is not ${what}.`,
      );

    const file = tryFilePath(saved.path);
    if (!file) {
      throw malformed('path', 'a full Symbian path');
    }
    if (getFileRow(scope, file.key)) {
      throw repeatedRow(pointer);
    }
    // Node skips whatever is not base64, so only the way back shows that nothing was lost.
    const bytes = Buffer.from(saved.content, 'base64');
    if (bytes.toString('base64') !== saved.content) {
      throw malformed('content', 'padded base64 on one line');
    }
    const modified = formatTime(instant(saved.modified));
    appendContent(scope, { ...file, size: 0, modified }, bytes);
  },
};
