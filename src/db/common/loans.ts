// Large rows that never change, such as a route's, are shared between copies of a phone. They lie in
// a space of their own, the lender, which is swept when its last borrower has let go.
import { and, eq } from 'drizzle-orm';
import { loans } from '../tables.js';
import { prepared, type Scope } from './database.js';
import { held } from './held.js';
import { abandonIfUnborrowed } from './spaces.js';
import { param, type Store } from './store.js';

/** What a store must offer for its rows to be lent. */
export interface Lendable {
  /** Whether the phone has such rows, and does not borrow them already. */
  hasOwnRows(scope: Scope): boolean;
  /** Writes the phone's own rows into a lender, yielding wherever it may pause. */
  copyOut(scope: Scope, lender: Scope): Iterable<unknown>;
  /** Gives the phone's own rows up for the same in the lender. */
  borrow(scope: Scope, lender: number): void;
}

export interface LendableStore extends Store {
  lending?: Lendable;
}

const queries = prepared((db) => {
  const one = and(eq(loans.space, param('space')), eq(loans.store, param('store')));
  return {
    find: db.select({ lender: loans.lender }).from(loans).where(one).prepare(),
    add: db
      .insert(loans)
      .values({ space: param('space'), store: param('store'), lender: param('lender') })
      .prepare(),
    remove: db.delete(loans).where(one).prepare(),
  };
});

export function loan(store: string) {
  const lenderOf = held<number | undefined>({
    read: ({ db, space }) => queries(db).find.get({ space, store })?.lender,
    write({ db, space }, before, lender) {
      if (before !== undefined) {
        queries(db).remove.run({ space, store });
        abandonIfUnborrowed(db, before);
      }
      if (lender !== undefined) {
        queries(db).add.run({ space, store, lender });
      }
    },
  });

  return {
    /** Where a phone's rows are: with their lender, or else in the very scope that was given. */
    sourceOf(scope: Scope): Scope {
      const space = lenderOf.get(scope);
      return space === undefined ? scope : { db: scope.db, space };
    },
    begin: (scope: Scope, lender: number) => lenderOf.set(scope, lender),
    end: (scope: Scope) => lenderOf.set(scope, undefined),
  };
}
