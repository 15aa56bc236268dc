import { defineConfig } from 'vitest/config';

const ALL = ['test/**/*.test.ts', 'examples/*.test.ts'];

/** These replace modules or cut off the network, so each needs a process of its own. */
const ISOLATED = ['test/reliability/{limits,parsers,requests,snapshots}.test.ts'];

/** Under torture this takes as long as all the rest. Projects start in order of name, so it is first. */
const CRASHES = ['test/reliability/crashes.test.ts'];

export default defineConfig({
  test: {
    // Tests wait for servers and browsers much of the time, so no core is kept spare.
    maxWorkers: '100%',
    // These only end a test that hangs. No test asserts how long anything takes.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000, interval: 10 } },
    projects: [
      { extends: true, test: { name: 'crashes', include: CRASHES } },
      { extends: true, test: { name: 'isolated', include: ISOLATED } },
      // A worker loads `src` and the contracts once, and not again for each file.
      {
        extends: true,
        test: { name: 'shared', include: ALL, exclude: [...CRASHES, ...ISOLATED], isolate: false },
      },
    ],
  },
});
