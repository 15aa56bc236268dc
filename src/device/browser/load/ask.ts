// Each way in which the host can ask for a load.
import { checkUrl, fileUrlOf, isHttp } from '../../../domain/browser/http.js';
import type { DataDescription, Load, LoadRequest } from '../../../domain/browser/loads.js';
import type { Input, Resource } from '../../../domain/browser/rows.js';
import { fieldError, HandsetError } from '../../../domain/common/errors.js';
import { bytesOf, resourceOf, typeWithCharset } from '../../../formats/browser/media.js';
import { readSavedPage } from '../../../formats/browser/saved-page.js';
import type { DeviceHandle, Wait } from '../../engine/handle.js';
import { findFile, readFile } from '../../files/service.js';
import { type Control, findControl } from '../controls/control.js';
import { addLoad, beginLoad, failLoad, findLoad, keepInput, loadRequest } from './record.js';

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

export function contentOf(
  { url, contentType, charset }: DataDescription,
  bytes: Uint8Array,
): Resource {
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

/** A load that has ended stays as it ended. */
export function cancelLoadById(control: Control, id: number): Load {
  const load = findLoad(control, id);
  if (load.state !== 'done') {
    failLoad(control, load, new HandsetError('KErrCancel', 'The host cancelled it.'));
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
