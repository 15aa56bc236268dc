// Installs and builds whatever is missing or stale, so that a fresh clone needs one command.
// Progress goes to standard error: standard output is kept for the server's address.
import { spawnSync } from 'node:child_process';
import { stamp } from './stamp.js';

// The SQLite addon is compiled for one Node ABI and platform.
const platform = [process.versions.modules, process.platform, process.arch].join();
const installed = stamp('node_modules/.installed', ['package-lock.json'], platform);

function run(command) {
  const { status } = spawnSync(command, {
    shell: true,
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status !== 0) {
    process.exit(status ?? 1);
  }
}

if (!installed.isFresh()) {
  console.error('Installing dependencies. SQLite may take two minutes to compile…');
  run('npm ci --include=dev');
  installed.save();
}

run('node scripts/build.js --if-stale');
