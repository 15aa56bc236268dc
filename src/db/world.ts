import { hash } from 'node:crypto';
import type { Static } from 'typebox';
import { MAX_ID, Nullable } from '../domain/common/schema.js';
import { MEGABYTE } from '../domain/common/sizes.js';
import { DEFAULT_WORLD, type World, WorldRow } from '../domain/world/schema.js';
import { Leg, legIdsOf, TrackRow } from '../domain/world/track.js';
import {
  addToCatalogue,
  Catalogue,
  checkSheet,
  emptyCatalogue,
  Presence,
  Sheet,
} from '../domain/world/zones.js';
import { type Lendable, loan } from './common/loans.js';
import { spaceMemo } from './common/memo.js';
import { collection, type Scope, singleton } from './common/store.js';
import { trackLegs, zoneSheets } from './tables.js';

const world = singleton('world', WorldRow, DEFAULT_WORLD);

/** The world that the phone feels, with the zones that hold it already laid over. */
export const worldStore = {
  ...world,
  get: (scope: Scope) => withInternet(world.get(scope)),
  peek: (scope: Scope): Readonly<World> => withInternet(world.peek(scope)),
};

/** A world that was stored before it had this field. */
function withInternet(row: Static<typeof WorldRow>): World {
  return row.internet ? (row as World) : { ...row, internet: 'reachable' };
}

const tracks = singleton('route', Nullable(TrackRow), null);
const legs = collection(trackLegs, Leg);
const trackLoan = loan('route');

/** A borrowed track's legs and their starts are the lender's. Only how it is played is the phone's own. */
export const trackStore = {
  ...tracks,
  get(scope: Scope): TrackRow | null {
    const track = trackStore.peek(scope);
    return track && { ...track };
  },
  peek(scope: Scope): Readonly<TrackRow> | null {
    const track = tracks.peek(scope);
    const source = track && trackLoan.sourceOf(scope);
    return track && source && source !== scope
      ? { ...track, legStarts: tracks.peek(source)?.legStarts ?? [] }
      : track;
  },
  /** Null also gives a borrowed track back, so it must come before another is set. */
  set(scope: Scope, track: TrackRow | null): void {
    if (!track) {
      trackLoan.end(scope);
    }
    const isBorrowed = track && trackLoan.sourceOf(scope) !== scope;
    tracks.set(scope, isBorrowed ? { ...track, legStarts: [] } : track);
  },
  dump: (scope: Scope): (TrackRow | null)[] => [trackStore.get(scope)],
  lending: {
    hasOwnRows: (scope) => tracks.peek(scope) !== null && trackLoan.sourceOf(scope) === scope,
    *copyOut(scope, lender) {
      for (const leg of legs.dump(scope)) {
        yield legs.put(lender, leg);
      }
      tracks.set(lender, tracks.get(scope));
    },
    borrow(scope, lender) {
      trackLoan.begin(scope, lender);
      trackStore.set(scope, tracks.get(scope));
      legs.removeRange(scope, 0, MAX_ID);
    },
  } satisfies Lendable,
};

/** About what a point takes in memory, in bytes. */
const POINT_SIZE = 100;
const parsedLegs = spaceMemo<Leg>((leg) => leg.points.length * POINT_SIZE, 24 * MEGABYTE);

export const legStore = {
  ...legs,
  /** Callers share the leg that they are given, so they must not change it. */
  get(scope: Scope, id: number): Leg | undefined {
    const source = trackLoan.sourceOf(scope);
    let leg = parsedLegs(scope.db).get(source.space, id);
    if (!leg) {
      leg = legs.get(source, id);
      parsedLegs(scope.db).set(source.space, id, leg);
    }
    return leg;
  },
  put(scope: Scope, leg: Leg): void {
    legs.put(scope, leg);
    parsedLegs(scope.db).set(scope.space, leg.id, undefined);
  },
  /** Without the legs of a track that is still being written. */
  *dump(scope: Scope) {
    const track = trackStore.get(scope);
    const { first, last } = track ? legIdsOf(track) : { first: 1, last: 0 };
    for (const leg of legs.dump(trackLoan.sourceOf(scope))) {
      yield leg.id >= first && leg.id <= last ? leg : undefined;
    }
  },
};

/**
 * Names the sheets that are in force. It is no section of a snapshot: a restore makes it anew from
 * the sheets, so that no snapshot can claim the digest of other zones.
 */
export const catalogueStore = singleton('zone_catalogue', Nullable(Catalogue), null);
export const presenceStore = singleton('zone_presence', Nullable(Presence), null);

const sheets = collection(zoneSheets, Sheet);
export const sheetLoan = loan('zones');

/** A catalogue that also has this sheet. The same sheets give the same digest, whatever their ids. */
export function catalogueWith(catalogue: Catalogue, sheet: Omit<Sheet, 'id'>): Catalogue {
  const text = JSON.stringify([catalogue.digest, sheet.features]);
  return { ...addToCatalogue(catalogue, sheet), digest: hash('sha256', text, 'base64') };
}

/** The zones' features, as they were given. A sheet is written once and never changed. */
export const sheetStore = {
  ...sheets,
  /** Without the sheets of a file that is still being written. */
  *dump(scope: Scope): Generator<Sheet> {
    const { firstSheet, sheetCount } = catalogueStore.get(scope) ?? emptyCatalogue();
    for (let index = 0; index < sheetCount; index++) {
      const sheet = sheets.get(sheetLoan.sourceOf(scope), firstSheet + index);
      if (sheet) {
        yield { ...sheet, id: index + 1 };
      }
    }
  },
  *load(scope: Scope, value: unknown, pointer: string): Generator<void> {
    const catalogue = catalogueStore.get(scope) ?? emptyCatalogue();
    const sheet = yield* checkSheet(value, catalogue.sheetCount + 1, pointer);
    catalogueStore.set(scope, catalogueWith(catalogue, sheet));
    yield;
    sheets.put(scope, sheet);
  },
  lending: {
    hasOwnRows: (scope) =>
      catalogueStore.peek(scope) !== null && sheetLoan.sourceOf(scope) === scope,
    *copyOut(scope, lender) {
      for (const sheet of sheets.dump(scope)) {
        yield sheets.put(lender, sheet);
      }
    },
    borrow(scope, lender) {
      sheetLoan.begin(scope, lender);
      sheets.removeRange(scope, 0, MAX_ID);
    },
  } satisfies Lendable,
};
