import { and, eq, sql } from 'drizzle-orm';
import type { ChannelState } from '../domain/events.js';
import type { SinkSettings } from '../domain/sinks/schema.js';
import { type Database, prepared } from './common/database.js';
import { abandonSpace } from './common/spaces.js';
import { param } from './common/store.js';
import { sinkCursors as cursors, sinks } from './tables.js';

export interface SinkRow {
  key: number;
  settings: SinkSettings;
  delivered: number;
  dropped: number;
}

/** What is kept of a deleted device, so that its log can still be read. */
export interface Remains {
  lastSeq: number;
  channels: Record<string, ChannelState>;
  /** Whether the phone could reach the internet when it was deleted. */
  wasOnline: boolean;
}

export interface CursorRow {
  log: number;
  sink: number;
  device: string;
  done: number;
  pending: number;
  counted: number;
  edges: number[];
  remains?: Remains;
}

export type Progress = [log: number, done: number, pending: number, counted: number];

/** Names one cursor. */
export interface CursorKey {
  log: number;
  sink: number;
}

const queries = prepared((db) => {
  const ofLog = eq(cursors.log, param('log'));
  const one = and(ofLog, eq(cursors.sink, param('sink')));
  return {
    open: db
      .insert(cursors)
      .values({
        log: param('log'),
        sink: param('sink'),
        device: param('device'),
        done: param('after'),
        pending: 0,
        counted: param('after'),
      })
      .onConflictDoNothing()
      .prepare(),
    edges: db.select({ edges: cursors.edges }).from(cursors).where(one).prepare(),
    setEdges: db
      .update(cursors)
      .set({ edges: param('edges') })
      .where(one)
      .prepare(),
    setRemains: db
      .update(cursors)
      .set({ remains: param('remains') })
      .where(one)
      .prepare(),
    remove: db.delete(cursors).where(one).returning({ remains: cursors.remains }).prepare(),
    anyOfLog: db.select({ sink: cursors.sink }).from(cursors).where(ofLog).limit(1).prepare(),
    count: db
      .update(sinks)
      .set({
        delivered: sql`${sinks.delivered} + ${param('delivered')}`,
        dropped: sql`${sinks.dropped} + ${param('dropped')}`,
      })
      .where(eq(sinks.key, param('sink')))
      .prepare(),
    // One statement moves any number of cursors. The cross join makes SQLite start from the list.
    move: db.$client.prepare(`
      insert or replace into sink_cursors
      select log, sink, device, moved.value ->> 1, moved.value ->> 2, moved.value ->> 3, edges, remains
      from json_each(:progress) as moved
      cross join sink_cursors on log = moved.value ->> 0 and sink = :sink`),
  };
});

export function allSinks(db: Database): SinkRow[] {
  const rows = db.select().from(sinks).all();
  return rows.map(({ data, ...row }) => ({ ...row, settings: JSON.parse(data) }));
}

export function addSink(db: Database, settings: SinkSettings): SinkRow {
  const counts = { delivered: 0, dropped: 0 };
  const { lastInsertRowid } = db
    .insert(sinks)
    .values({ data: JSON.stringify(settings), ...counts })
    .run();
  return { key: Number(lastInsertRowid), settings, ...counts };
}

export function changeSink(db: Database, { key, settings }: SinkRow): void {
  db.update(sinks)
    .set({ data: JSON.stringify(settings) })
    .where(eq(sinks.key, key))
    .run();
}

/** Its cursors are removed afterwards, a few at a time. */
export function removeSink(db: Database, key: number): void {
  db.delete(sinks).where(eq(sinks.key, key)).run();
}

export function allCursors(db: Database): CursorRow[] {
  const rows = db.select().from(cursors).all();
  return rows.map(({ edges, remains, ...row }) => ({
    ...row,
    edges: JSON.parse(edges ?? '[]'),
    remains: remains === null ? undefined : JSON.parse(remains),
  }));
}

/** Does nothing if the sink has a cursor in that log. */
export function openCursor(db: Database, key: CursorKey, device: string, after: number): void {
  queries(db).open.run({ ...key, device, after });
}

export function saveProgress(
  db: Database,
  sink: number,
  progress: Progress[],
  counts: { delivered: number; dropped: number },
): void {
  queries(db).move.run({ sink, progress: JSON.stringify(progress) });
  queries(db).count.run({ sink, ...counts });
}

/** Nothing if there is no such cursor. */
export function edgesOf(db: Database, key: CursorKey): number[] | undefined {
  const row = queries(db).edges.get({ ...key });
  return row && JSON.parse(row.edges ?? '[]');
}

export function setEdges(db: Database, key: CursorKey, edges: number[]): void {
  queries(db).setEdges.run({ ...key, edges: JSON.stringify(edges) });
}

/** False if there is no such cursor. */
export function setRemains(db: Database, key: CursorKey, remains: Remains): boolean {
  return queries(db).setRemains.run({ ...key, remains: JSON.stringify(remains) }).changes > 0;
}

/** The log of a deleted device goes with its last cursor. */
export function removeCursor(db: Database, key: CursorKey): void {
  const [removed] = queries(db).remove.all({ ...key });
  if (removed?.remains && !queries(db).anyOfLog.get({ ...key })) {
    abandonSpace(db, key.log);
  }
}
