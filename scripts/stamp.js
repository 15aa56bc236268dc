// Remembers what a finished step was made from, so that it can be skipped until that changes.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

export function stamp(path, inputFiles, salt = '') {
  const hash = createHash('sha256').update(salt);
  for (const file of inputFiles) {
    hash.update(file).update(readFileSync(file));
  }
  const digest = hash.digest('hex');

  return {
    isFresh: () => existsSync(path) && readFileSync(path, 'utf8') === digest,
    save: () => writeFileSync(path, digest),
  };
}
