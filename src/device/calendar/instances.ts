import { singleEntries, spanningEntries } from '../../db/calendar/entries.js';
import { prepared } from '../../db/common/database.js';
import { SpaceCache } from '../../db/common/space-cache.js';
import { InstanceSource, pageOfInstances, readPosition } from '../../domain/calendar/instances.js';
import { ALL_TIME, type Range, readRange } from '../../domain/calendar/times.js';
import type { PageQuery } from '../../domain/common/paging.js';
import { MEGABYTE } from '../../domain/common/sizes.js';
import { zoneNamed } from '../../domain/common/zones.js';
import { writeInstancePage } from '../../formats/calendar/instance-page.js';
import type { Phone } from '../engine/phone.js';
import { Book } from './book.js';

interface InstanceQuery extends PageQuery {
  startRange?: string;
  endRange?: string;
  type?: string;
  searchText?: string;
}

/** Roughly, in bytes: a parsed entry and its compiled rule, beyond its text and its lists of dates. */
const SOURCE_OVERHEAD = 3000;

function sizeOf({ opening, entry, stored }: InstanceSource): number {
  const dates = (entry.exDates?.length ?? 0) + (entry.repeatDates?.length ?? 0);
  return SOURCE_OVERHEAD + stored.data.length + 4 * opening.length + 100 * dates;
}

const CACHE_BYTES = 64 * MEGABYTE;

interface Listing {
  version?: number;
  sources: InstanceSource[];
}

function sizeOfListing({ sources }: Listing): number {
  return sources.reduce((sum, source) => sum + sizeOf(source), SOURCE_OVERHEAD);
}

/** Every page of a listing needs all the series in its range, so the latest listings' are kept. */
const recentSeries = prepared((db) => new SpaceCache(db, sizeOfListing, CACHE_BYTES));

function seriesIn({ phone, scope }: Book, range: Range): Iterable<InstanceSource> {
  // Every change to a calendar logs an event, and a reset or a restore gives it a new space.
  const version = phone.row.channels.calendar?.lastSeq;
  const key = [scope.calendar, range.from, range.to].join();
  const cache = recentSeries(phone.db);
  const earlier = cache.get(scope.space, key);

  function* readAndKeep() {
    // A change to a calendar leaves most of its series as they were.
    const compiled = new Map(earlier?.sources.map((source) => [source.localId, source]));
    let kept: InstanceSource[] | undefined = [];
    let size = 0;

    for (const stored of spanningEntries(scope, range)) {
      const known = compiled.get(stored.localId);
      const source = known?.isOf(stored) ? known : new InstanceSource(stored);
      size += sizeOf(source);
      kept = size < CACHE_BYTES ? kept : undefined;
      kept?.push(source);
      yield source;
    }
    cache.set(scope.space, key, kept && { version, sources: kept });
  }
  return earlier && earlier.version === version ? earlier.sources : readAndKeep();
}

function* singlesIn({ scope }: Book, range: Range, query: PageQuery): Generator<InstanceSource> {
  for (const stored of singleEntries(scope, range, readPosition(query))) {
    yield new InstanceSource(stored);
  }
}

/** One page, as JSON. Only for reads, since the cache must hold nothing uncommitted. */
export function* listInstances(phone: Phone, calendarName: string, query: InstanceQuery) {
  const book = new Book(phone, calendarName);
  const range = readRange(query, zoneNamed(book.phoneZone));
  const bounds = range ?? ALL_TIME;
  const type = query.type === 'IncludeAll' ? undefined : query.type;
  const searched = query.searchText && foldCase(query.searchText);

  function matches({ entry }: InstanceSource): boolean {
    const hasText = !searched || foldCase(entry.summary ?? '').includes(searched);
    return hasText && (type === undefined || entry.type === type);
  }

  const singles = singlesIn(book, bounds, query);
  const sources = { spanning: seriesIn(book, bounds), singles, matches };
  return writeInstancePage(yield* pageOfInstances(sources, range, query));
}

/** Upper case, because it also equates "ß" with "ss" and the two forms of sigma. */
function foldCase(text: string): string {
  return text.normalize().toUpperCase();
}
