// What is held in memory must never differ from what the database would give.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openDatabase } from '../../src/db/common/database.js';
import { forgetHeld } from '../../src/db/common/held.js';
import { heldCollection } from '../../src/db/common/held-collection.js';
import { singleton } from '../../src/db/common/store.js';
import { allTimers, putTimer, removeTimer, shiftTimers } from '../../src/db/common/timers.js';
import { inSavepoint, inTransaction } from '../../src/db/common/transactions.js';
import { faults } from '../../src/db/tables.js';
import { copyJson } from '../../src/domain/common/plain-data.js';

const rows = heldCollection(faults, {});
const single = singleton('single', {}, { value: 'unset' });

/** Each step acts on the stores, and on a plain model of them. */
const STEPS = {
  put(scope, model, id, value) {
    rows.put(scope, { id, value });
    model.rows = [...model.rows.filter((row) => row.id !== id), { id, value }];
    model.rows.sort((a, b) => a.id - b.id);
  },
  remove(scope, model, id) {
    rows.remove(scope, id);
    model.rows = model.rows.filter((row) => row.id !== id);
  },
  set(scope, model, _id, value) {
    single.set(scope, { value });
    model.single = { value };
  },
  changeCopies(scope, _model, id) {
    single.get(scope).value = 'changed';
    Object.assign(rows.get(scope, id) ?? {}, { value: 'changed' });
  },
  putTimer(scope, model, key, due) {
    const timer = { kind: 'kind', key, due };
    putTimer(scope, timer);
    model.timers = [...model.timers.filter((other) => other.key !== key), timer];
    model.timers.sort((a, b) => a.due - b.due);
  },
  removeTimer(scope, model, key) {
    removeTimer(scope, 'kind', key);
    model.timers = model.timers.filter((timer) => timer.key !== key);
  },
  shiftTimers(scope, model, by) {
    shiftTimers(scope, by);
    model.timers = model.timers.map((timer) => ({ ...timer, due: timer.due + by }));
  },
};

const small = fc.integer({ min: 1, max: 4 });
const seldom = fc.nat(4).map((number) => number === 0);
const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS)), small, small);
const command = fc.record({ steps: fc.array(step), fails: seldom });
const batch = fc.record({ commands: fc.array(command, { maxLength: 4 }), fails: seldom });

const stateOf = (scope) => ({
  rows: rows.all(scope),
  single: single.get(scope),
  timers: allTimers(scope),
});

function runCommand(scope, before, { steps, fails }) {
  const model = structuredClone(before);
  const outcome = inSavepoint(scope.db, () => {
    for (const [name, ...values] of steps) {
      STEPS[name](scope, model, ...values);
    }
    if (fails) {
      throw new Error('The command failed.');
    }
  });
  expect('error' in outcome).toBe(fails);
  return fails ? before : model;
}

function runBatch(scope, before, { commands, fails }) {
  let model = before;
  const commit = () =>
    inTransaction(scope.db, () => {
      for (const each of commands) {
        model = runCommand(scope, model, each);
      }
      if (fails) {
        throw new Error('The commit failed.');
      }
    });

  if (fails) {
    expect(commit).toThrow('could not commit');
    return before;
  }
  commit();
  return model;
}

test('memory and database agree after any commands, failed ones and failed commits', () => {
  const db = openDatabase(':memory:');
  let space = 0;

  const property = fc.property(fc.array(batch), (batches) => {
    const scope = { db, space: ++space };
    let model = { rows: [], single: { value: 'unset' }, timers: [] };
    for (const each of batches) {
      model = runBatch(scope, model, each);
      expect(stateOf(scope)).toEqual(model);
    }
    forgetHeld(db);
    expect(stateOf(scope)).toEqual(model);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
  db.$client.close();
});

test('a copy is what JSON would give back', () => {
  const key = fc.oneof(fc.string(), fc.constant('__proto__'));
  const values = [fc.double(), fc.string(), fc.boolean(), fc.constantFrom(null, undefined, -0)];
  const property = fc.property(fc.object({ key, values }), (value) => {
    expect(copyJson(value)).toStrictEqual(JSON.parse(JSON.stringify(value)));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
