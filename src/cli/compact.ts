import { existsSync, statSync } from 'node:fs';
import { Command, Option } from 'commander';
import { DEFAULTS } from '../config.js';
import { StartError } from '../domain/common/errors.js';
import { MEGABYTE } from '../domain/common/sizes.js';

export function compactCommand(): Command {
  return new Command('compact')
    .description("make a stopped server's database as small as it can be")
    .addOption(new Option('--db <file>', 'the database').default(DEFAULTS.db).env('HANDSET_DB'))
    .action(({ db }) => compactFile(db));
}

async function compactFile(path: string): Promise<void> {
  if (!existsSync(path)) {
    throw new StartError(`There is no database ${path}. Name it with --db.`);
  }
  const { openDatabase } = await import('../db/common/database.js');
  const { compact } = await import('../db/common/free-space.js');
  const size = () => `${(statSync(path).size / MEGABYTE).toFixed(1)} MB`;

  const before = size();
  const db = openDatabase(path);
  try {
    compact(db);
  } catch (error) {
    throw new StartError(`Cannot compact ${path}, which is unchanged: ${(error as Error).message}`);
  } finally {
    db.$client.close();
  }
  console.log(`${path} went from ${before} to ${size()}.`);
}
