// Runs the reliability tests at length, with a new seed. Arguments choose tests, such as `soak`.
//
//   TORTURE_SEED          the seed of an earlier run, to generate the same cases again
//   TORTURE_SOAK_SECONDS  how long the soak lasts, by default 600
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import './ensure.js';

const seed = process.env.TORTURE_SEED || String(randomInt(2 ** 31));
const reminder = `To repeat this run, set TORTURE_SEED=${seed}`;

const names = process.argv.length > 2 ? process.argv.slice(2) : [''];
const files = names.map((name) => `test/reliability/${name}`);

console.log(reminder);
const { status } = spawnSync(
  process.execPath,
  ['node_modules/vitest/vitest.mjs', 'run', '--testTimeout=7200000', ...files],
  { stdio: 'inherit', env: { ...process.env, TORTURE_LONG: '1', TORTURE_SEED: seed } },
);
console.log(reminder);
process.exit(status ?? 1);
