import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { stamp } from './stamp.js';

// The SQLite addon is compiled for one Node ABI and platform.
const PLATFORM = [process.versions.modules, process.platform, process.arch].join();

/** Progress goes to standard error: standard output is kept for the server's address. */
export function run(command, cwd = '.') {
  const { status } = spawnSync(command, {
    cwd,
    shell: true,
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status !== 0) {
    process.exit(status ?? 1);
  }
}

/** Installs a folder's packages, unless those of its lock file are there. */
export function install(folder, notice) {
  const installed = stamp(
    join(folder, 'node_modules/.installed'),
    [join(folder, 'package-lock.json')],
    PLATFORM,
  );
  if (!installed.isFresh()) {
    console.error(notice);
    run('npm ci --include=dev', folder);
    installed.save();
  }
}
