import type { ByteSource } from '../../domain/common/json.js';
import { LARGEST_FILE } from '../../domain/common/sizes.js';
import type { NamedFile, Wanted } from '../../formats/common/archives.js';
import { packingOf } from '../../formats/common/recognise.js';
import type { Budget } from './budget.js';

/** Gives `work` an upload, or the files packed in it, once there is memory for that. */
export function withFiles<T>(
  budget: Budget,
  upload: ByteSource,
  wanted: Wanted,
  work: (files: NamedFile[]) => Promise<T>,
): Promise<T> {
  if (!packingOf(upload.read(0, 4))) {
    return budget.spend(upload.size, () => work([{ bytes: upload.read() }]));
  }
  return budget.spend(LARGEST_FILE, async () => {
    const { unpack } = await import('../../formats/common/archives.js');
    return work(await unpack(upload.read(), wanted));
  });
}
