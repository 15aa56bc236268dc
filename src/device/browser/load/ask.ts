// Each way in which the host can ask for a load.
import { notices } from '../../../domain/browser/events.js';
import { checkUrl, fileUrlOf, isHttp } from '../../../domain/browser/http.js';
import type {
  DataDescription,
  IncrementalLoad,
  Load,
  LoadRequest,
} from '../../../domain/browser/loads.js';
import type { Input, Resource } from '../../../domain/browser/rows.js';
import { type ErrorCode, fieldError, HandsetError } from '../../../domain/common/errors.js';
import { bytesOf, resourceOf, typeWithCharset } from '../../../formats/browser/media.js';
import { readSavedPage } from '../../../formats/browser/saved-page.js';
import type { DeviceHandle, Wait } from '../../engine/handle.js';
import { findFile, readFile } from '../../files/service.js';
import { type Control, findControl, inputShelf, tell } from '../controls/control.js';
import {
  addLoad,
  beginLoad,
  cancelLoad,
  checkMemory,
  dropUnusedInputs,
  findLoad,
  keepInput,
  loadRequest,
} from './record.js';

export function loadUrl(control: Control, { url: text, cacheMode, post }: LoadRequest): Load {
  const url = checkUrl(text);
  if (post && !isHttp(url)) {
    throw fieldError('KErrArgument', 'url', 'Only an http or https URL can be posted to.');
  }
  const boundary = post?.boundary === undefined ? '' : `; boundary=${post.boundary}`;
  const body = post && { contentType: post.contentType + boundary, bytes: bytesOf(post) };
  return loadRequest(control, { url, post: body }, { cacheMode: cacheMode ?? 'normal' });
}

export function loadFile(control: Control, path: string): Load {
  // Reading is what refuses a path that is malformed, missing or another app's.
  readFile(control.phone, path);
  const url = checkUrl(fileUrlOf(findFile(control.phone, path)?.path ?? path));
  return loadRequest(control, { url }, {});
}

function contentOf({ url, contentType, charset }: DataDescription, bytes: Uint8Array): Resource {
  return resourceOf(checkUrl(url), typeWithCharset(contentType, charset), Buffer.from(bytes));
}

function loadContent(control: Control, kind: Input['kind'], content: Resource): Load {
  const { url } = content;
  const load = addLoad(control, url, 'receiving');
  const input = keepInput(control, load, kind, content);
  return beginLoad(control, load, { url, cacheMode: 'normal', input });
}

export function loadData(control: Control, description: DataDescription, bytes: Uint8Array): Load {
  return loadContent(control, 'data', contentOf(description, bytes));
}

export function loadSavedPage(control: Control, bundle: Uint8Array, uid?: number): Load {
  const { url } = readSavedPage(bundle).document;
  const content = resourceOf(url, 'application/json', Buffer.from(bundle));
  return Object.assign(loadContent(control, 'savedPage', content), { uid });
}

export function initLoad(control: Control, description: IncrementalLoad): Load {
  const { row } = control;
  const content = contentOf(description, Buffer.of());
  if (row.incremental) {
    tell(control, notices.cancelLoad, { loadId: row.incremental.loadId });
    dropLoad(control, row.incremental.loadId, 'KErrCancel', 'Another took its place.');
  }
  const load = addLoad(control, content.url, 'receiving');
  keepInput(control, load, 'data', content);
  row.incremental = { loadId: load.id, length: description.length };
  return load;
}

function receiving(control: Control, id: number) {
  const { incremental } = control.row;
  const content = inputShelf(control).get(String(id));
  if (incremental?.loadId !== id || !content) {
    const detail = `Load ${id} is not receiving data. It was completed or dropped, or never began.`;
    throw new HandsetError('KErrNotFound', detail);
  }
  return { load: findLoad(control, id), content, length: incremental.length };
}

export function addChunk(control: Control, id: number, chunk: Uint8Array): Load {
  const { load, content, length } = receiving(control, id);
  if (content.bytes.length + chunk.length > length) {
    tell(control, notices.cancelLoad, { loadId: id });
    return dropLoad(control, id, 'KErrOverflow', `It was sent more than its ${length} bytes.`);
  }
  checkMemory(control, chunk.length);
  inputShelf(control).put(String(id), { ...content, bytes: Buffer.concat([content.bytes, chunk]) });
  return load;
}

export function completeLoad(control: Control, id: number): Load {
  const { load } = receiving(control, id);
  control.row.incremental = undefined;
  const input = { kind: 'data', loadId: id } as const;
  return beginLoad(control, load, { url: load.url, cacheMode: 'normal', input });
}

export function dropLoad(control: Control, id: number, result: ErrorCode, detail: string): Load {
  const { load } = receiving(control, id);
  Object.assign(load, { state: 'done', result, detail });
  control.row.incremental = undefined;
  dropUnusedInputs(control);
  return load;
}

/** A load that has ended stays as it ended. */
export function cancelLoadById(control: Control, id: number): Load {
  const load = findLoad(control, id);
  if (load.state === 'receiving') {
    dropLoad(control, id, 'KErrCancel', 'The host cancelled it.');
  } else if (load.state === 'running') {
    cancelLoad(control);
  }
  return load;
}

export async function awaitLoad(device: DeviceHandle, id: number, load: Load, wait: Wait) {
  if (!wait.seconds) {
    return load;
  }
  return device.waitFor(
    (phone) => findLoad(findControl(phone, id), load.id),
    ({ state }) => state === 'done',
    wait,
  );
}
