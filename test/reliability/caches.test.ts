// Tests make and delete phones all the time, so nothing of a phone may stay in memory after its rows.
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { openDatabase } from '../../src/db/common/database.js';
import { SpaceCache } from '../../src/db/common/space-cache.js';
import { abandonSpace, openSpace, sweepSpace } from '../../src/db/common/spaces.js';
import { singleton } from '../../src/db/common/store.js';
import { legStore } from '../../src/db/world.js';

function newDatabase() {
  const db = openDatabase(':memory:');
  onTestFinished(() => db.$client.close());
  return db;
}

function sweep(db, space) {
  abandonSpace(db, space);
  while (sweepSpace(db, 1)) {
    // Each step deletes one row.
  }
}

test('sweeping a space drops its held rows and parsed legs, and keeps those of others', () => {
  const db = newDatabase();
  const single = singleton('single', {}, 'unset');
  const [gone, kept] = [openSpace(db), openSpace(db)].map((space) => ({ db, space }));
  for (const scope of [gone, kept]) {
    single.set(scope, 'set');
    legStore.put(scope, { id: 1, points: [] });
    legStore.get(scope, 1);
  }
  const keptLeg = legStore.get(kept, 1);

  sweep(db, gone.space);

  expect([single.get(gone), legStore.get(gone, 1)]).toEqual(['unset', undefined]);
  expect(single.get(kept)).toBe('set');
  expect(legStore.get(kept, 1)).toBe(keptLeg);
});

test('a cache gives the last value or none, and keeps no trace of swept spaces', () => {
  const db = newDatabase();
  const small = fc.integer({ min: 1, max: 3 });
  // Some values push others out, and some are larger than the whole cache.
  const size = fc.option(fc.nat(1200), { nil: undefined });

  const property = fc.property(fc.array(fc.tuple(small, small, size)), (writes) => {
    const cache = new SpaceCache(db, (value) => value, 1200);
    const model = new Map();
    for (const [space, name, value] of writes) {
      cache.set(space, name, value);
      model.set([space, name].join(), value);
      expect(cache.get(space, name)).toBe(value <= 1000 ? value : undefined);
    }
    for (const [space, name] of writes) {
      expect([model.get([space, name].join()), undefined]).toContain(cache.get(space, name));
    }

    for (const space of [1, 2, 3]) {
      sweep(db, space);
    }
    expect([cache.entries.size, cache.keysBySpace.size]).toEqual([0, 0]);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
