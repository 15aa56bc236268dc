// Compiles src/ to dist/. With --if-stale it does nothing when dist/ is up to date.
import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { stamp } from './stamp.js';

const sources = readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => join('src', file))
  .sort();
const built = stamp('dist/.built', ['tsconfig.json', 'package.json', ...sources]);

if (!process.argv.includes('--if-stale') || !built.isFresh()) {
  console.error('Building Handset…');
  rmSync('dist', { recursive: true, force: true });

  const { status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc'], {
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status !== 0) {
    process.exit(status ?? 1);
  }

  chmodSync('dist/cli.js', 0o755);
  built.save();
}
