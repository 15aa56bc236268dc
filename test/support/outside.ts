// What some tests need beyond Node: outside programs, and the corpus of real files.
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const CORPUS = process.env.HANDSET_CORPUS;

function missing(context, what) {
  if (process.env.CI) {
    throw new Error(`CI must have ${what}.`);
  }
  context.skip(`needs ${what}`);
}

/** The path of the first of these programs that is installed. */
export function needProgram(context, ...names) {
  // Debian keeps servers there, and gives only root a PATH that has it.
  const folders = [...process.env.PATH.split(delimiter), '/usr/sbin'];
  const paths = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return paths.find(existsSync) ?? missing(context, `${names[0]} on the PATH`);
}

/** Returns a reader for one folder of the corpus. */
export function needCorpus(context, folder) {
  if (!CORPUS || !existsSync(join(CORPUS, folder))) {
    missing(context, 'the test corpus in HANDSET_CORPUS');
  }
  const bytes = (name) => readFileSync(join(CORPUS, folder, name));
  return { bytes, json: (name) => JSON.parse(bytes(name)) };
}
