// Installs and builds whatever is missing or stale, so that a fresh clone needs one command.
import { install, run } from './install.js';

install('.', 'Installing dependencies. SQLite may take two minutes to compile…');
run('node scripts/build.js --if-stale');
