// These tests are quick and always the same under `npm test`, and long under `npm run torture`.
import { createHash } from 'node:crypto';
import fc from 'fast-check';

const { TORTURE_LONG, TORTURE_SEED = '1', TORTURE_SOAK_SECONDS } = process.env;

export const isLong = Boolean(TORTURE_LONG);
export const soakSeconds = Number(TORTURE_SOAK_SECONDS || 600);

export function sized(quick, long) {
  return isLong ? long : quick;
}

/** Generated values, which follow from the run's seed and `name` alone. */
export function draw(name, arbitrary, count) {
  const hash = createHash('sha256').update(`${TORTURE_SEED}/${name}`).digest();
  return fc.sample(arbitrary, { seed: hash.readInt32BE(), numRuns: count, unbiased: true });
}

/** Tries every case before it fails, so that one run names all that is wrong. */
export async function tryEach(cases, attempt, describe = JSON.stringify) {
  const failures = [];
  for (const item of cases) {
    try {
      await attempt(item);
    } catch (error) {
      failures.push(`${error.message.slice(0, 600)}\n  Given: ${describe(item).slice(0, 2000)}`);
    }
  }
  if (failures.length > 0) {
    const first = failures.slice(0, 20).join('\n\n');
    throw new Error(`${failures.length} of ${cases.length} cases failed.\n\n${first}`);
  }
}
