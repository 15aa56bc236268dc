import { HandsetError } from '../common/errors.js';
import { MEGABYTE } from '../common/sizes.js';
import { DOCUMENT_BYTES } from './limits.js';

/** Counts the entries that go into one export or snapshot, as JSON, and refuses too many. */
export function documentLimit(advice: string): (json: string) => void {
  let bytes = 0;
  return (json) => {
    bytes += Buffer.byteLength(json);
    if (bytes > DOCUMENT_BYTES) {
      const limit = `${DOCUMENT_BYTES / MEGABYTE} MB`;
      const detail = `One document holds at most ${limit} of calendar entries. ${advice}`;
      throw new HandsetError('KErrOverflow', detail);
    }
  };
}
