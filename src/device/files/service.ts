// The phone's own files. They are rows: no path here ever reaches the server's disk.
// Every function acts with the rights of `phone.caller`.
import { appStore } from '../../db/apps.js';
import {
  allFileRows,
  appendContent,
  countFiles,
  type FileRow,
  fileRowsUnder,
  fileStore,
  getFileRow,
  readContent,
  removeFileRows,
} from '../../db/files.js';
import { checkRoom, HandsetError, quote } from '../../domain/common/errors.js';
import { type Page, type PageQuery, pageByPosition } from '../../domain/common/paging.js';
import { formatTime } from '../../domain/common/time.js';
import {
  FILE_QUOTA,
  type FileAccess,
  type FileInfo,
  type FilePath,
  type FileUsage,
  foldersAbove,
  isPrivateTo,
  MAX_FILES,
  mayAccess,
  parseFilePath,
  parseFolderKey,
  requireAccess,
  tryFilePath,
} from '../../domain/files.js';
import { getApp } from '../apps/service.js';
import type { Phone } from '../engine/phone.js';
import type { Service } from '../engine/service.js';
import { brokenSnapshot } from '../snapshots/checks.js';

export const fileService: Service = {
  stores: [fileStore],
  events: [],

  appRemoved(phone, appId) {
    const { uid } = getApp(phone, appId);
    if (appStore.all(phone).some((app) => app.uid === uid && app.id !== appId)) {
      return;
    }
    for (const file of allFileRows(phone)) {
      if (isPrivateTo(uid, file)) {
        removeFileRows(phone, file.key);
      }
    }
  },

  verify(phone) {
    const { files, bytes } = countFiles(phone);
    if (files > MAX_FILES || bytes > FILE_QUOTA) {
      throw brokenSnapshot(`a phone holds at most ${MAX_FILES} files, of ${FILE_QUOTA} bytes.`);
    }
    const clash = allFileRows(phone).find(({ key }) => fileRowsUnder(phone, key).length > 0);
    if (clash) {
      throw brokenSnapshot(`${quote(clash.path)} is both a file and a folder.`);
    }
  },
};

export function listFiles(phone: Phone, query: PageQuery & { folder?: string }): Page<FileInfo> {
  const { folder } = query;
  const files =
    folder === undefined ? allFileRows(phone) : fileRowsUnder(phone, parseFolderKey(folder));
  const readable = files.filter((file) => mayAccess(phone.caller, file, 'read'));
  return pageByPosition(readable.map(infoOf), query);
}

export function getFileUsage(phone: Phone): FileUsage {
  const { files, bytes } = countFiles(phone);
  return { files, maxFiles: MAX_FILES, bytes, maxBytes: FILE_QUOTA };
}

/** Never throws: a malformed path names no file, and nor does one that the caller may not read. */
export function findFile(phone: Phone, path: string): FileInfo | undefined {
  const file = tryFilePath(path);
  const row = file && mayAccess(phone.caller, file, 'read') && getFileRow(phone, file.key);
  return row ? infoOf(row) : undefined;
}

export function readFile(phone: Phone, path: string): Buffer {
  return readContent(phone, existingFile(phone, path, 'read').key);
}

/** Creates the file, or replaces its content. */
export function writeFile(phone: Phone, path: string, bytes: Uint8Array): FileInfo {
  const file = openForWriting(phone, path);
  checkQuota(phone, bytes.length - file.size);
  removeFileRows(phone, file.key);
  return infoOf(appendContent(phone, { ...file, size: 0 }, bytes));
}

/** Creates the file if need be. The cost does not grow with the size of the file. */
export function appendToFile(phone: Phone, path: string, bytes: Uint8Array): FileInfo {
  const file = openForWriting(phone, path);
  checkQuota(phone, bytes.length);
  return infoOf(appendContent(phone, file, bytes));
}

export function deleteFile(phone: Phone, path: string): void {
  removeFileRows(phone, existingFile(phone, path, 'write').key);
}

function existingFile(phone: Phone, path: string, access: FileAccess): FileRow {
  const file = parseFilePath(path);
  requireAccess(phone.caller, file, access);
  const row = getFileRow(phone, file.key);
  if (!row) {
    throw new HandsetError('KErrNotFound', `There is no file ${quote(file.path)} on this phone.`);
  }
  return row;
}

/** Checks, and writes nothing, so that a command may catch a refusal and go on. */
function openForWriting(phone: Phone, path: string): FileRow {
  const file = parseFilePath(path);
  requireAccess(phone.caller, file, 'write');
  const existing = getFileRow(phone, file.key);
  if (!existing) {
    checkNameIsFree(phone, file);
    checkRoom(countFiles(phone).files, MAX_FILES, 'files');
  }
  return { ...file, size: 0, ...existing, modified: formatTime(phone.now) };
}

/** A folder exists while a file is in it, and no name is both a file and a folder. */
function checkNameIsFree(phone: Phone, file: FilePath): void {
  if (fileRowsUnder(phone, file.key).length > 0) {
    const detail = `${quote(file.path)} is a folder. Add a file name.`;
    throw new HandsetError('KErrAlreadyExists', detail);
  }
  for (const folder of foldersAbove(file)) {
    const inTheWay = getFileRow(phone, folder);
    if (inTheWay) {
      const detail = `${quote(inTheWay.path)} is a file, so it cannot hold another.`;
      throw new HandsetError('KErrAlreadyExists', detail);
    }
  }
}

function checkQuota(phone: Phone, growth: number): void {
  const free = FILE_QUOTA - countFiles(phone).bytes;
  if (growth > free) {
    const detail = `This needs ${growth} more bytes, and ${free} of the phone's ${FILE_QUOTA} are free. Delete a file first.`;
    throw new HandsetError('KErrOverflow', detail);
  }
}

function infoOf({ path, size, modified }: FileRow): FileInfo {
  return { path, size, modified };
}
