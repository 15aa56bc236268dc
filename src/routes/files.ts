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
    "The phone's own files, for widget images and the browser. Apps are caged as on Symbian.",
  operations: [
    operation({
      ...upload,
      id: 'writeFile',
      method: 'PUT',
      summary: 'Create or replace a file',
      description: 'The body is stored byte for byte. Folders need no creating.',
      example: { query: NOTE, body: 'Buy milk.' },
      handle: ({ device, query, upload }) =>
        device.run((phone) => writeFile(phone, query.path, upload.bytes)),
    }),
    operation({
      ...upload,
      id: 'appendToFile',
      method: 'POST',
      summary: 'Add to the end of a file, creating it if need be',
      example: { query: NOTE, body: ' And bread.' },
      handle: ({ device, query, upload }) =>
        device.run((phone) => appendToFile(phone, query.path, upload.bytes)),
    }),
    operation({
      ...oneFile,
      id: 'readFile',
      method: 'GET',
      summary: 'Download a file',
      description: 'It is always an untyped attachment, so that no browser runs it.',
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
      example: { query: NOTE },
      handle: ({ device, query }) => device.run((phone) => deleteFile(phone, query.path)),
    }),
    operation({
      id: 'listFiles',
      method: 'GET',
      path: `${D}/files`,
      summary: 'List the files that the caller may read, by path',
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
      access: ANY_APP,
      reply: FileUsage,
      handle: ({ device }) => device.read(getFileUsage),
    }),
  ],
};

export const fileRoutes: RouteGroup[] = [files];
