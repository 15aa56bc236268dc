// A load whose bytes the host sends in chunks, and whose page grows as they come.
import { loadEvents, notices } from '../../../domain/browser/events.js';
import { kindOf } from '../../../domain/browser/http.js';
import type { IncrementalLoad, Load } from '../../../domain/browser/loads.js';
import { type ErrorCode, HandsetError } from '../../../domain/common/errors.js';
import { KILOBYTE } from '../../../domain/common/sizes.js';
import { withoutCutCharacter } from '../../../formats/browser/charsets.js';
import { readDocument } from '../../../formats/browser/document.js';
import type { DeviceHandle, Wait } from '../../engine/handle.js';
import {
  type Control,
  findControl,
  inputShelf,
  tell,
  wmlVariablesOf,
} from '../controls/control.js';
import { endJobs, startTask } from '../jobs/hand-over.js';
import type { Job } from '../jobs/job.js';
import { replacePage } from '../page/put-in-place.js';
import type { LoadPlan } from '../runtime.js';
import { contentOf } from './ask.js';
import {
  addLoad,
  announceLoad,
  beginLoad,
  checkMemory,
  failLoad,
  findLoad,
  keepInput,
  tellOfLoad,
} from './record.js';

/** Showing a page reads it all again, so past this size it must first have grown by a share. */
const SHOWN_AT_ONCE = 256 * KILOBYTE;
const LEAST_GROWTH = 1.25;
/** Real seconds that the reply to a chunk waits for it to show. */
const LONGEST_SHOWING = 60;

export function initLoad(control: Control, description: IncrementalLoad): Load {
  const content = contentOf(description, Buffer.of());
  const load = addLoad(control, content.url, 'receiving');
  keepInput(control, load, 'data', content);
  announceLoad(control, load);
  tellOfLoad(control, load, loadEvents.newUrlContentArrived, description.length);
  control.row.incremental = { loadId: load.id, length: description.length };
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

function planOf({ id, url }: Load): LoadPlan {
  return { url, cacheMode: 'normal', input: { kind: 'data', loadId: id }, isIncremental: true };
}

export function addChunk(control: Control, id: number, chunk: Uint8Array): void {
  const { load, content, length } = receiving(control, id);
  const size = content.bytes.length + chunk.length;
  if (size > length) {
    tell(control, notices.cancelLoad, { loadId: id });
    dropLoad(control, id, 'KErrOverflow', `It was sent more than its ${length} bytes.`);
    return;
  }
  checkMemory(control, chunk.length);
  inputShelf(control).put(String(id), { ...content, bytes: Buffer.concat([content.bytes, chunk]) });
  tellOfLoad(control, load, loadEvents.moreUrlContentArrived, size);

  const { page } = control.row;
  const shown = page?.id === id ? (page.partialBytes ?? 0) : 0;
  const isWorthShowing = size <= SHOWN_AT_ONCE || size >= shown * LEAST_GROWTH || size === length;
  if (kindOf(content) !== undefined && chunk.length > 0 && isWorthShowing) {
    endJobs(control, ({ loadId }) => loadId === id);
    startTask(control, { kind: 'showPart', loadId: id });
  }
}

/** From its markup alone, in both engines, so that its scripts run once and when it is whole. */
export async function showPart(job: Job, id: number): Promise<void> {
  const { content } = job.read((control) => receiving(control, id));
  const document = { ...content, bytes: withoutCutCharacter(content.bytes) };
  try {
    const outline = await readDocument(document, job.read(wmlVariablesOf));
    await job.conclude((control) => {
      const load = findLoad(control, id);
      const partialBytes = content.bytes.length;
      replacePage(control, load, { plan: planOf(load), document, outline, partialBytes });
    });
  } catch (error) {
    if (!(error instanceof HandsetError)) {
      throw error;
    }
    // It may only lack its rest, like a deck without a card yet. Completing it reports what remains.
    await job.conclude();
  }
}

export async function awaitShown(device: DeviceHandle, browserId: number, id: number, wait: Wait) {
  const control = await device.waitFor(
    (phone) => findControl(phone, browserId),
    ({ row }) => row.incremental?.loadId !== id || !row.jobs.some(({ loadId }) => loadId === id),
    { ...wait, seconds: LONGEST_SHOWING },
  );
  return findLoad(control, id);
}

export function completeLoad(control: Control, id: number): Load {
  const { load } = receiving(control, id);
  control.row.incremental = undefined;
  endJobs(control, ({ loadId }) => loadId === id);
  return beginLoad(control, load, planOf(load));
}

export function dropLoad(control: Control, id: number, result: ErrorCode, detail: string): Load {
  const { load } = receiving(control, id);
  failLoad(control, load, new HandsetError(result, detail));
  return load;
}
