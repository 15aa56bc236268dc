// Checks src/ and bundles it into dist/, and web/ into dist/console/.
// With --if-stale it skips whichever of the two is up to date.
import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import './client-types.js';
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

function vite(...options) {
  run('node_modules/vite/bin/vite.js', 'build', ...options, '--logLevel', 'warn');
}

const settings = [
  'tsconfig.json',
  'package.json',
  'scripts/bundle.config.js',
  'generated/api.d.ts',
];
const server = stamp('dist/.built', [...settings, ...filesIn('src')]);
if (isWanted(server)) {
  console.error('Building Handset…');
  // The console bundles src/client, so it goes too, along with its stamp.
  rmSync('dist', { recursive: true, force: true });
  run('node_modules/typescript/bin/tsc', '--emitDeclarationOnly');
  vite('--config', 'scripts/bundle.config.js');
  chmodSync('dist/cli.js', 0o755);
  server.save();
}

const web = stamp('dist/console/.built', filesIn('web'));
if (isWanted(web)) {
  console.error('Building the console…');
  vite('web');
  web.save();
}
