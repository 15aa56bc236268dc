import { and, eq, gt, lte, sql } from 'drizzle-orm';
import { Type } from 'typebox';
import { Nullable, Strict } from '../domain/common/schema.js';
import { validator } from '../domain/common/validation.js';
import { SlpSettings } from '../domain/supl/cell-table.js';
import { PartialMessages, SessionRow, TraceRow } from '../domain/supl/rows.js';
import { AssistanceData, BuiltInSlp, Fix } from '../domain/supl/schema.js';
import { type Database, prepared } from './common/database.js';
import { heldCollection } from './common/held-collection.js';
import { scan } from './common/scan.js';
import { statement } from './common/statement.js';
import { param, repeatedRow, type Scope, type Store, singleton } from './common/store.js';
import { devices, suplSessions, suplTraces as traces } from './tables.js';

export const sessionStore = heldCollection(suplSessions, SessionRow);
export const builtInSlpStore = singleton('built_in_slp', BuiltInSlp, { delay: 0, accuracy: 500 });
export const assistanceStore = singleton('supl_assistance', Nullable(AssistanceData), null);
export const lastFixStore = singleton(
  'supl_last_fix',
  Nullable(Strict({ fix: Fix, cell: Type.String(), at: Type.Integer() })),
  null,
);
export const smsPartsStore = singleton('supl_sms_parts', PartialMessages, []);

// These two belong to the server, and are in no snapshot.
export const slpSettingsStore = singleton('slp_listener', SlpSettings, {
  address: 'localhost',
  defaultPosition: { latitude: 60.1699, longitude: 24.9384 },
  cells: [],
});
export const keyPairStore = singleton(
  'slp_key_pair',
  Nullable(Strict({ key: Type.String(), cert: Type.String() })),
  null,
);

/** The devices that have a session on a real socket. */
export function devicesOnLines(db: Database): string[] {
  const rows = db
    .selectDistinct({ id: devices.id })
    .from(suplSessions)
    .innerJoin(devices, eq(devices.space, suplSessions.space))
    .where(sql`json_extract(${suplSessions.data}, '$.exchange.line') is not null`)
    .all();
  return rows.map(({ id }) => id);
}

const queries = prepared((db) => {
  const { session, number, time, direction, hex } = traces;
  const select = () => db.select({ session, number, time, direction, hex }).from(traces);
  const inSpace = eq(traces.space, param('space'));
  const inSession = and(inSpace, eq(session, param('session')));
  return {
    each: scan(
      db,
      select()
        .where(
          and(inSpace, sql`(${session}, ${number}) > (${param('session')}, ${param('number')})`),
        )
        .orderBy(session, number),
      (last) => last,
    ),
    after: select()
      .where(and(inSession, gt(number, param('number'))))
      .orderBy(number)
      .prepare(),
    append: statement(
      db,
      db
        .insert(traces)
        .values({
          space: param('space'),
          session: param('session'),
          number: param('number'),
          time: param('time'),
          direction: param('direction'),
          hex: param('hex'),
        })
        .onConflictDoNothing(),
    ),
    drop: statement(db, db.delete(traces).where(and(inSession, lte(number, param('number'))))),
  };
});

export function traceAfter({ db, space }: Scope, session: number, number: number): TraceRow[] {
  return queries(db).after.all({ space, session, number });
}

/** False if the session has a PDU with that number. */
export function appendTrace({ db, space }: Scope, row: TraceRow): boolean {
  return queries(db).append({ space, ...row }) > 0;
}

export function dropTraceThrough({ db, space }: Scope, session: number, number: number): void {
  queries(db).drop({ space, session, number });
}

const checkRow = validator(TraceRow);

export const traceStore: Store = {
  name: 'supl_traces',
  dump: ({ db, space }) => queries(db).each({ space, session: 0, number: 0 }),
  load(scope, row, pointer) {
    if (!appendTrace(scope, checkRow(row, pointer))) {
      throw repeatedRow(pointer);
    }
  },
};
