import type { Budget } from '../../device/engine/budget.js';
import { runInSlices } from '../../device/engine/slices.js';
import { Spool } from '../../device/engine/spool.js';
import { type JsonOptions, notUnicode, readJson } from '../../domain/common/json.js';
import { unicodeEncodingOf } from '../../domain/common/text.js';
import type { Upload } from '../operation.js';

/** Reads a body in slices. The lists that it leaves unread need the upload to stay open. */
export async function readLargeJson(upload: Upload, budget: Budget, isLazy: JsonOptions['isLazy']) {
  const encoding = unicodeEncodingOf(upload.file.read(0, 3)) ?? 'utf-8';
  if (encoding !== 'utf-8') {
    const utf8 = await Spool.fill((spool) => runInSlices(transcode(upload.file, encoding, spool)));
    upload.file.close();
    upload.file = utf8;
  }
  const steps = readJson(upload.file, { subject: 'The body', isLazy });
  return budget.spend(upload.file.size, () => runInSlices(steps));
}

function* transcode(from: Spool, encoding: string, to: Spool): Generator<void> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  function decode(chunk?: Buffer): string {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      throw notUnicode();
    }
  }
  for (const chunk of from.chunks()) {
    yield to.write(decode(chunk));
  }
  to.write(decode());
}
