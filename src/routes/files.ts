import { Type } from 'typebox';
import {
  appendToFile,
  deleteFile,
  getFileUsage,
  listFiles,
  readFile,
  writeFile,
} from '../device/files/service.js';
import { Page, pageQuery } from '../domain/common/paging.js';
import { downloadName, FILE_QUOTA, FileInfo, FileUsage, parseFilePath } from '../domain/files.js';
import { ANY_APP, D, Download, operation, type RouteGroup } from './operation.js';

const BYTES = 'application/octet-stream';

// The path is a query parameter, because clients rewrite backslashes and dots in a URL's own path.
const oneFile = {
  path: `${D}/files/content`,
  access: ANY_APP,
  query: {
    path: Type.String({ description: 'A drive and a full path, with either kind of slash.' }),
  },
};
const upload = { ...oneFile, uploads: ['text/plain'], bodyLimit: FILE_QUOTA, reply: FileInfo };
const NOTE = { path: 'c:/data/note.txt' };

const files: RouteGroup = {
  name: 'Files',
  description:
    "The phone's own files, for widget images and the browser. Apps cannot reach each other's private folders.",
  operations: [
    operation({
      ...upload,
      id: 'writeFile',
      method: 'PUT',
      summary: 'Create or replace a file',
      description:
        "Stores the request's body, byte for byte, as a file on the phone. You do not need to create its folder first. A phone holds up to 1,000 files and 16 MB.",
      emits: [],
      example: { query: NOTE, body: 'Buy milk.' },
      handle: ({ device, query, upload }) =>
        device.run((phone) => writeFile(phone, query.path, upload.bytes)),
    }),
    operation({
      ...upload,
      id: 'appendToFile',
      method: 'POST',
      summary: 'Add to the end of a file, creating it if need be',
      description:
        "Adds the request's body to the end of a file on the phone. If there is no such file, it is created.",
      emits: [],
      example: { query: NOTE, body: ' And bread.' },
      handle: ({ device, query, upload }) =>
        device.run((phone) => appendToFile(phone, query.path, upload.bytes)),
    }),
    operation({
      ...oneFile,
      id: 'readFile',
      method: 'GET',
      summary: 'Download a file',
      description:
        "Gives the bytes of one of the phone's files. They always come as an attachment of type `application/octet-stream`, so that no browser runs them.",
      downloads: [BYTES],
      example: { query: NOTE },
      handle({ device, query }) {
        const bytes = device.read((phone) => readFile(phone, query.path));
        return new Download(BYTES, bytes, downloadName(parseFilePath(query.path).path));
      },
    }),
    operation({
      ...oneFile,
      id: 'deleteFile',
      method: 'DELETE',
      summary: 'Delete a file',
      description: "Deletes one of the phone's files. A folder disappears with its last file.",
      emits: [],
      example: { query: NOTE },
      handle: ({ device, query }) => device.run((phone) => deleteFile(phone, query.path)),
    }),
    operation({
      id: 'listFiles',
      method: 'GET',
      path: `${D}/files`,
      summary: 'List the files that the caller may read, by path',
      description:
        'Lists the path, size and time of last change of each file. An app is not shown the files that it may not read.',
      access: ANY_APP,
      query: {
        folder: Type.Optional(Type.String({ description: 'Only files in or below this folder.' })),
        ...pageQuery,
      },
      reply: Page(FileInfo),
      handle: ({ device, query }) => device.read((phone) => listFiles(phone, query)),
    }),
    operation({
      id: 'getFileUsage',
      method: 'GET',
      path: `${D}/files/usage`,
      summary: 'Read how full the phone is',
      description:
        'Gives the number of files and bytes that the phone holds, and the most that it can hold.',
      access: ANY_APP,
      reply: FileUsage,
      handle: ({ device }) => device.read(getFileUsage),
    }),
  ],
};

export const fileRoutes: RouteGroup[] = [files];
