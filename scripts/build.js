// Compiles src/ to dist/, and bundles web/ into dist/console/.
// With --if-stale it skips whichever of the two is up to date.
import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { stamp } from './stamp.js';

function filesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .map((file) => join(folder, file))
    .filter((file) => statSync(file).isFile())
    .sort();
}

function isWanted(step) {
  return !process.argv.includes('--if-stale') || !step.isFresh();
}

function run(...command) {
  const { status } = spawnSync(process.execPath, command, {
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status !== 0) {
    process.exit(status ?? 1);
  }
}

const server = stamp('dist/.built', ['tsconfig.json', 'package.json', ...filesIn('src')]);
if (isWanted(server)) {
  console.error('Building Handset…');
  // The console bundles src/client, so it goes too, along with its stamp.
  rmSync('dist', { recursive: true, force: true });
  run('node_modules/typescript/bin/tsc');
  chmodSync('dist/cli.js', 0o755);
  server.save();
}

const web = stamp('dist/console/.built', filesIn('web'));
if (isWanted(web)) {
  console.error('Building the console…');
  run('node_modules/vite/bin/vite.js', 'build', 'web', '--logLevel', 'warn');
  web.save();
}
