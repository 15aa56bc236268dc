import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** A file that is shipped with the code. This module is one folder down, in src/ and in dist/. */
export function packagePath(path: string): string {
  const here = import.meta.url;
  return fileURLToPath(new URL(`../${path}`, here));
}

export const manifest: { version: string; description: string } = JSON.parse(
  readFileSync(packagePath('package.json'), 'utf8'),
);
