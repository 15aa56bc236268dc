// Every table. After a change here, `npm run migration` writes the next migration.
//
// A phone's rows all carry one `space` number. Replacing its state is therefore a change of one
// pointer, and rows can be written or deleted in slices while no phone points at them.
import { sql } from 'drizzle-orm';
import {
  blob,
  index,
  integer,
  primaryKey,
  sqliteTable,
  text,
  uniqueIndex,
} from 'drizzle-orm/sqlite-core';
import type { Capability } from '../domain/apps.js';
import type { Audience, Channel } from '../domain/events.js';

export const devices = sqliteTable(
  'devices',
  {
    id: text().primaryKey(),
    /** The space of its events, which outlive resets. */
    log: integer().notNull(),
    space: integer().notNull(),
    /** The real time at which its first timer falls due. */
    wakeAt: integer('wake_at'),
    core: text().notNull(),
  },
  (table) => [
    uniqueIndex('devices_by_space').on(table.space),
    index('devices_by_wake').on(table.wakeAt).where(sql`wake_at is not null`),
  ],
);

/** What the server knows of a device, and the phone does not. Resets and restores leave it alone. */
export const deviceDetails = sqliteTable(
  'device_details',
  {
    id: text().primaryKey(),
    createdAt: integer('created_at'),
    expiresAt: integer('expires_at'),
    labels: text().notNull(),
    /** The fleet that made it, and its number there. */
    fleet: text(),
    number: integer(),
  },
  ({ expiresAt, fleet, number }) => [
    index('device_details_by_expiry').on(expiresAt).where(sql`expires_at is not null`),
    index('device_details_by_fleet').on(fleet, number).where(sql`fleet is not null`),
  ],
);

/** The index of labels, each as `key:value`. */
export const deviceLabels = sqliteTable(
  'device_labels',
  { label: text().notNull(), id: text().notNull() },
  (table) => [primaryKey({ columns: [table.label, table.id] })],
);

export const fleets = sqliteTable('fleets', {
  id: text().primaryKey(),
  data: text().notNull(),
});

/** A store whose rows a phone reads from another space, which never changes, and shares with others. */
export const loans = sqliteTable(
  'loans',
  { space: integer().notNull(), store: text().notNull(), lender: integer().notNull() },
  (table) => [
    primaryKey({ columns: [table.space, table.store] }),
    index('loans_by_lender').on(table.lender),
  ],
);

export const sinks = sqliteTable('sinks', {
  key: integer().primaryKey({ autoIncrement: true }),
  data: text().notNull(),
  delivered: integer().notNull(),
  dropped: integer().notNull(),
});

/** How far a sink has got in the log of one device. */
export const sinkCursors = sqliteTable(
  'sink_cursors',
  {
    log: integer().notNull(),
    sink: integer().notNull(),
    device: text().notNull(),
    /** The sink is done with every event up to this one. */
    done: integer().notNull(),
    /** How many events after `done` it has yet to deliver, counting up to the event `counted`. */
    pending: integer().notNull(),
    counted: integer().notNull(),
    /** JSON: the seqs after which the device lost the sink's label, got it again, and so on. */
    edges: text(),
    /** JSON: what reading the log takes, once the device has been deleted. */
    remains: text(),
  },
  (table) => [primaryKey({ columns: [table.log, table.sink] })],
);

/** Spaces that no device points at: still being filled, or abandoned and waiting to be swept. */
export const hiddenSpaces = sqliteTable('hidden_spaces', {
  id: integer().primaryKey({ autoIncrement: true }),
  abandoned: integer({ mode: 'boolean' }).notNull(),
});

export const events = sqliteTable(
  'events',
  {
    space: integer().notNull(),
    channel: text().$type<Channel>().notNull(),
    seq: integer().notNull(),
    time: integer().notNull(),
    type: text().notNull(),
    appId: integer('app_id'),
    audience: text().$type<Audience>().notNull(),
    needs: text().$type<Capability>(),
    data: text().notNull(),
    subject: text(),
  },
  (table) => [primaryKey({ columns: [table.space, table.channel, table.seq] })],
);

export const timers = sqliteTable(
  'timers',
  {
    space: integer().notNull(),
    kind: text().notNull(),
    key: integer().notNull(),
    due: integer().notNull(),
    /** Order of creation among timers with the same due time. */
    rank: integer().notNull(),
  },
  (table) => [primaryKey({ columns: [table.space, table.kind, table.key] })],
);

export const tokens = sqliteTable(
  'tokens',
  {
    space: integer().notNull(),
    appId: integer('app_id').notNull(),
    hash: text().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.space, table.appId] }),
    uniqueIndex('tokens_by_hash').on(table.hash),
  ],
);

/** Whatever a phone has exactly one of, such as its world. */
export const singletons = sqliteTable(
  'singletons',
  {
    space: integer().notNull(),
    name: text().notNull(),
    data: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.space, table.name] })],
);

/** A table of JSON records that are only ever found by id or listed in its order. */
function collectionTable(name: string) {
  return sqliteTable(
    name,
    {
      space: integer().notNull(),
      id: integer().notNull(),
      data: text().notNull(),
    },
    (table) => [primaryKey({ columns: [table.space, table.id] })],
  );
}
export type CollectionTable = ReturnType<typeof collectionTable>;

export const apps = collectionTable('apps');
export const destinations = collectionTable('destinations');
export const connectionMethods = collectionTable('connection_methods');
export const connections = collectionTable('connections');
export const monitorRequests = collectionTable('monitor_requests');
export const mailAccounts = collectionTable('mail_accounts');
export const suplSessions = collectionTable('supl_sessions');
export const trackLegs = collectionTable('route_legs');
export const zoneSheets = collectionTable('zone_sheets');
export const ports = collectionTable('ports');
export const calendars = collectionTable('calendars');
export const widgets = collectionTable('widgets');
export const faults = collectionTable('faults');

/**
 * A row is visible from revision `added` until revision `removed` of its phone's calendars. Bulk
 * work writes the next revision in slices, and shows it by counting the revision up.
 */
export const calendarEntries = sqliteTable(
  'calendar_entries',
  {
    key: integer().primaryKey(),
    space: integer().notNull(),
    calendar: integer().notNull(),
    localId: integer('local_id').notNull(),
    uid: text().notNull(),
    added: integer().notNull(),
    removed: integer(),
    /** Recurring or long, so that its start alone does not say whether it is in a range. */
    spans: integer().notNull(),
    first: integer().notNull(),
    last: integer().notNull(),
    nextAlarm: integer('next_alarm'),
    plan: text(),
    data: text().notNull(),
  },
  ({ space, calendar, localId, uid, spans, first, last, nextAlarm }) => [
    index('calendar_entries_by_local_id').on(space, calendar, localId),
    index('calendar_entries_by_uid').on(space, calendar, uid),
    index('calendar_entries_by_time').on(space, calendar, spans, first, localId, last),
    index('calendar_entries_by_alarm')
      .on(space, nextAlarm, localId)
      .where(sql`next_alarm is not null`),
    index('calendar_entries_removed').on(space).where(sql`removed is not null`),
  ],
);

export const suplTraces = sqliteTable(
  'supl_traces',
  {
    space: integer().notNull(),
    session: integer().notNull(),
    number: integer().notNull(),
    time: text().notNull(),
    direction: text().$type<'sent' | 'received'>().notNull(),
    hex: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.space, table.session, table.number] })],
);

/** The fixes of a session's trigger that its owner has not taken yet. */
export const suplQueuedFixes = sqliteTable(
  'supl_queued_fixes',
  {
    space: integer().notNull(),
    session: integer().notNull(),
    number: integer().notNull(),
    data: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.space, table.session, table.number] })],
);

/** The records of the server's RINEX file. `toe` is GPS time in milliseconds. */
export const ephemerides = sqliteTable(
  'ephemerides',
  {
    space: integer().notNull(),
    toe: integer().notNull(),
    satellite: text().notNull(),
    data: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.space, table.toe, table.satellite] })],
);

export const files = sqliteTable(
  'files',
  {
    space: integer().notNull(),
    /** The path with its letter case folded. */
    key: text().notNull(),
    path: text().notNull(),
    size: integer().notNull(),
    modified: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.space, table.key] })],
);

/** A file's content in pieces, so that an append rewrites only the last. */
export const fileChunks = sqliteTable(
  'file_chunks',
  {
    space: integer().notNull(),
    key: text().notNull(),
    number: integer().notNull(),
    bytes: blob({ mode: 'buffer' }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.space, table.key, table.number] })],
);

export const browsers = collectionTable('browsers');
export const browserOutlines = collectionTable('browser_outlines');
export const browserQuestions = collectionTable('browser_questions');
export const browserDownloads = collectionTable('browser_downloads');

/** The bytes that browsers hold: the cache, and each control's page and inputs. */
export const browserContents = sqliteTable(
  'browser_contents',
  {
    /** Order of writing. */
    key: integer().primaryKey(),
    space: integer().notNull(),
    shelf: text().notNull(),
    name: text().notNull(),
    size: integer().notNull(),
    head: text().notNull(),
    bytes: blob({ mode: 'buffer' }).notNull(),
  },
  (table) => [uniqueIndex('browser_contents_by_name').on(table.space, table.shelf, table.name)],
);
