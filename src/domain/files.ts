import { type Static, Type } from 'typebox';
import { type Caller, type Capability, hasCapability } from './apps.js';
import { HandsetError, quote } from './common/errors.js';
import { Count, Strict, Time } from './common/schema.js';
import { MEGABYTE } from './common/sizes.js';

/** The bytes of all files of one phone. As base64 they are far below a snapshot's body limit. */
export const FILE_QUOTA = 16 * MEGABYTE;
export const MAX_FILES = 1000;
/** KMaxFileName, which counts the whole path in UTF-16 units. */
const MAX_PATH = 256;

export const FileInfo = Strict(
  {
    path: Type.String({ description: 'With backslashes, in the case that it was created with.' }),
    size: Count('In bytes.'),
    modified: Time("By the device's clock."),
  },
  { title: 'FileInfo' },
);
export type FileInfo = Static<typeof FileInfo>;

export const FileUsage = Strict(
  { files: Count(), maxFiles: Count(), bytes: Count(), maxBytes: Count() },
  { title: 'FileUsage' },
);
export type FileUsage = Static<typeof FileUsage>;

/** A file as a snapshot holds it. */
export const SavedFile = Strict({
  path: Type.String(),
  modified: Time(),
  content: Type.String({ description: 'Base64.' }),
});
export type SavedFile = Static<typeof SavedFile>;

export interface FilePath {
  /** As it was written, but with backslashes. */
  path: string;
  /** The same for every spelling of one path. */
  key: string;
}

const ILLEGAL_CHARACTER = /[<>:"|?*\p{Cc}\p{Cs}]/u;

export function parseFilePath(text: string): FilePath {
  const fault = faultOfPath(text);
  if (fault) {
    throw new HandsetError('KErrArgument', `The path ${quote(text)} ${fault}`);
  }
  return spell(text);
}

/** Undefined for text that could not name a file. */
export function tryFilePath(text: string): FilePath | undefined {
  return faultOfPath(text) ? undefined : spell(text);
}

/** The key of a drive or a folder, which may be written with a last backslash. */
export function parseFolderKey(text: string): string {
  const folder = text.replace(/[\\/]$/, '');
  return /^[a-z]:$/i.test(folder) ? folder.toUpperCase() : parseFilePath(folder).key;
}

/** The keys of the folders that a file is in, without the drive's root. */
export function foldersAbove({ key }: FilePath): string[] {
  const parts = key.split('\\');
  return parts.slice(2).map((_part, depth) => parts.slice(0, depth + 2).join('\\'));
}

/** The file's own name. */
export function downloadName(path: string): string {
  return path.slice(path.lastIndexOf('\\') + 1);
}

export type FileAccess = 'read' | 'write';

export function mayAccess(caller: Caller, file: FilePath, access: FileAccess): boolean {
  const capability = guardOf(caller, file, access);
  return capability === undefined || hasCapability(caller, capability);
}

export function requireAccess(caller: Caller, file: FilePath, access: FileAccess): void {
  if (!mayAccess(caller, file, access)) {
    const capability = guardOf(caller, file, access);
    const detail = `To ${access} ${quote(file.path)} an app needs the ${capability} capability.`;
    throw new HandsetError('KErrPermissionDenied', detail);
  }
  if (access === 'write' && caller.app && file.key.startsWith('Z:')) {
    throw new HandsetError('KErrAccessDenied', 'Drive Z: is the ROM. Only the tester writes it.');
  }
}

/** Whether a file is in the private folder of this UID, on any drive. */
export function isPrivateTo(uid: number, { key }: FilePath): boolean {
  const folder = uid.toString(16).toUpperCase().padStart(8, '0');
  return key.startsWith(`\\PRIVATE\\${folder}\\`, 'C:'.length);
}

/** Symbian's data caging: the capability that this access takes, if any. */
function guardOf({ app }: Caller, file: FilePath, access: FileAccess): Capability | undefined {
  const [, topFolder] = file.key.split('\\');
  switch (topFolder) {
    case 'SYS':
      return access === 'read' ? 'AllFiles' : 'TCB';
    case 'RESOURCE':
      return access === 'read' ? undefined : 'TCB';
    case 'PRIVATE':
      return app && isPrivateTo(app.uid, file) ? undefined : 'AllFiles';
    default:
      return undefined;
  }
}

function faultOfPath(text: string): string | undefined {
  if (text.length > MAX_PATH) {
    return `is longer than ${MAX_PATH} characters.`;
  }
  if (!/^[a-z]:[\\/]/i.test(text)) {
    return 'must start with a drive and its root, as in c:\\data\\note.txt or c:/data/note.txt.';
  }
  const names = text.slice('C:\\'.length).split(/[\\/]/);
  return names.map(faultOfName).find((fault) => fault !== undefined);
}

function faultOfName(name: string): string | undefined {
  if (name === '') {
    return 'has an empty name. Remove the doubled or last separator, or add a file name.';
  }
  if (name === '.' || name === '..') {
    return `has a "${name}" part. Write the path in full.`;
  }
  const [illegal] = ILLEGAL_CHARACTER.exec(name) ?? [];
  if (illegal) {
    return `has the character ${quote(illegal)}, which no name may have.`;
  }
  return /[. ]$/.test(name) ? 'has a name that ends with a dot or a space.' : undefined;
}

function spell(text: string): FilePath {
  const path = text.replaceAll('/', '\\');
  // Some systems write an accent as a character of its own. It is the same name.
  return { path, key: [...path.normalize('NFC')].map(foldCase).join('') };
}

/** Letter for letter, so that ß stays apart from ss. */
function foldCase(character: string): string {
  const capital = character.toUpperCase();
  return capital.length === character.length ? capital : character;
}
