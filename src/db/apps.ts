import { and, eq, sql } from 'drizzle-orm';
import { App } from '../domain/apps.js';
import { type Database, prepared } from './common/database.js';
import { collection, param, type Scope } from './common/store.js';
import { apps, devices, tokens } from './tables.js';

export const appStore = collection(apps, App);

const queries = prepared((db) => ({
  find: db
    .select({ deviceId: devices.id, space: tokens.space, appId: tokens.appId })
    .from(tokens)
    .innerJoin(devices, eq(devices.space, tokens.space))
    .where(eq(tokens.hash, param('hash')))
    .prepare(),
  put: db
    .insert(tokens)
    .values({ space: param('space'), appId: param('appId'), hash: param('hash') })
    .onConflictDoUpdate({ target: [tokens.space, tokens.appId], set: { hash: sql`excluded.hash` } })
    .prepare(),
  remove: db
    .delete(tokens)
    .where(and(eq(tokens.space, param('space')), eq(tokens.appId, param('appId'))))
    .prepare(),
}));

/** Tokens live in a phone's space, so they stop matching when a reset or restore replaces it. */
export function findTokenHolder(
  db: Database,
  hash: string,
): { deviceId: string; app: App } | undefined {
  const token = queries(db).find.get({ hash });
  const app = token && appStore.get({ db, space: token.space }, token.appId);
  return app && { deviceId: token.deviceId, app };
}

export function putToken({ db, space }: Scope, appId: number, hash: string): void {
  queries(db).put.run({ space, appId, hash });
}

export function removeToken({ db, space }: Scope, appId: number): void {
  queries(db).remove.run({ space, appId });
}
