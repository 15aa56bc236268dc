// How the entries of a file join those that are stored.
import { HandsetError, quote } from '../common/errors.js';
import { DAY, dayOf, formatTime, instant, modulo, type WrittenTime } from '../common/time.js';
import type { Warnings, Where } from '../common/warnings.js';
import { startOfDay } from '../common/zones.js';
import { completeEntry, draftOf } from './draft.js';
import { type Family, isChild, parentOf, replacing, withBody } from './family.js';
import { changeFromInstance, type Splitter } from './range-changes.js';
import type { Entry, EntryBody } from './schema.js';
import { isRecurring, Series } from './series.js';
import { LAST_TIME, NEVER, resolveInstance } from './times.js';

/** An entry read from a file. */
export interface Imported<Body = EntryBody> {
  id?: string;
  body: Body;
  where: Where;
  /** On a child: its instance as the file wrote it, since its meaning depends on the parent. */
  recurrenceId?: WrittenTime;
  /** On a child: whether it changes the later instances too. */
  isRange?: boolean;
  /** Whether a phone wrote it, so that its method is only a property and asks for nothing. */
  isCopy: boolean;
}

export type Arrival = Imported<Entry>;

export interface Importer extends Splitter {
  warnings: Warnings;
}

/**
 * A family has one parent, but one UID of a file may stand for several: a series whose rule changes
 * midway, or different events from a careless feed. Each is a part with an id of its own.
 */
export type Parts = Family[];

export function idOfPart(uid: string, index: number): string {
  return index === 0 ? uid : `${uid}#part${index + 1}`;
}

/**
 * What a UID stands for after an import. A parent replaces all that is stored; children alone join
 * it. Of duplicates the highest sequence wins, then the latest.
 */
export function mergeImported(stored: Parts, arrivals: Arrival[], importer: Importer): Parts {
  const children = arrivals.filter(({ body }) => isChild(body));
  const others = arrivals.filter(({ body }) => !isChild(body));
  const additions = parentOf(stored[0] ?? []) ? others.filter(isAddition) : [];
  const parents = additions.length > 0 ? others.filter((other) => !isAddition(other)) : others;

  const [first = [], ...rest] = parents.length > 0 ? newParts(parents, importer) : stored;
  let family = first;
  for (const addition of additions) {
    family = withAddition(family, addition, importer);
  }
  return children.length === 0
    ? [family, ...rest]
    : withChildren([family, ...rest], children, importer);
}

function isAddition({ body, isCopy }: Arrival): boolean {
  return body.method === 'Add' && !isCopy;
}

/** Events with one sequence number and different starts are not versions of each other. */
function newParts(parents: Arrival[], { warnings }: Importer): Parts {
  if (parents.length === 1) {
    return parents.map(({ body }) => [body]);
  }
  const highest = parents.reduce((most, { body }) => Math.max(most, body.seqNum), -Infinity);
  const newest = parents.filter(({ body }) => body.seqNum === highest);
  const distinct = [
    ...new Map(newest.map((one) => [one.body.startTime ?? one.body.endTime, one])).values(),
  ];

  const main = distinct.findLast(({ body }) => isRecurring(body)) ?? distinct.at(-1);
  const extra = distinct.filter((arrival) => arrival !== main);
  if (main && extra.length > 0) {
    const { id } = main.body;
    const detail = `${distinct.length} different entries have the UID ${quote(id)}. All were kept, the others with ids such as ${quote(idOfPart(id, 1))}.`;
    warnings.add({ ...main.where, detail });
  }
  return [...(main ? [main] : []), ...extra].map(({ body }) => [body]);
}

/** METHOD:ADD gives a stored event one more instance: RFC 5546, 3.2.4. */
function withAddition(family: Family, { body, where }: Arrival, { warnings }: Importer): Family {
  const parent = parentOf(family);
  const { start } = new Series(body);
  if (!parent || start === NEVER || isRecurring(body) || new Series(parent).start === NEVER) {
    warnings.add({
      ...where,
      detail: 'This ADD was not applied: it must add one instance to an entry with a date.',
    });
    return family;
  }
  const series = new Series(parent);
  const added = series.allDay ? startOfDay(series.zone, dayOf(new Series(body).startWall)) : start;
  const draft = draftOf(parent);
  draft.repeatDates.push(added);
  draft.exDates = draft.exDates.filter((time) => time !== added);

  const originalStartTime = formatTime(added);
  const others = family.filter((entry) => entry.originalStartTime !== originalStartTime);
  return [
    ...replacing(others, withBody(parent, completeEntry(draft))),
    { ...body, originalStartTime },
  ];
}

function withChildren(
  [family = [], ...rest]: Parts,
  children: Arrival[],
  importer: Importer,
): Parts {
  const parent = parentOf(family);
  const series = parent && new Series(parent, { ruleEnd: LAST_TIME });
  const byInstance = new Map<string | undefined, Arrival>();
  for (const child of children) {
    const { body, recurrenceId } = child;
    const originalStartTime =
      series && recurrenceId
        ? formatTime(instanceNamed(series, recurrenceId))
        : body.originalStartTime;
    const rival = byInstance.get(originalStartTime);
    if (!rival || body.seqNum >= rival.body.seqNum) {
      byInstance.set(originalStartTime, { ...child, body: { ...body, originalStartTime } });
    }
  }

  const winners = [...byInstance.values()];
  const kept = family.filter((entry) => !byInstance.has(entry.originalStartTime));
  return withRanges([[...kept, ...winners.map(({ body }) => body)], ...rest], winners, importer);
}

/** The last goes first, because each names its instance by the time that the series gave it. */
function withRanges([first = [], ...rest]: Parts, children: Arrival[], importer: Importer): Parts {
  const startOf = ({ body }: Arrival) => instant(body.originalStartTime ?? '');
  const ranges = children.filter(({ isRange }) => isRange).sort((a, b) => startOf(b) - startOf(a));
  const arrived = new Set(children.map(({ body }) => body));
  let family = first;
  let before = NEVER;

  for (const range of ranges) {
    try {
      const [head = [], ...tail] = changeFromInstance(
        family,
        range.body,
        { before, arrived },
        importer,
      );
      family = head;
      rest.push(...tail);
      before = startOf(range);
    } catch (error) {
      if (!(error instanceof HandsetError)) {
        throw error;
      }
      const detail = `This change to a range of instances was applied to the first of them only. ${error.message}`;
      importer.warnings.add({ ...range.where, detail });
    }
  }
  return [family, ...rest];
}

/** Some writers name an instance by its date at midnight, or by an offset that the series does not use. */
export function instanceNamed(series: Series, written: WrittenTime): number {
  const { allDay, zone, startWall } = series;
  if (allDay) {
    return startOfDay(zone, dayOf(written.wall));
  }
  const exact = resolveInstance(zone, written, startWall);
  const byWall = resolveInstance(
    zone,
    { wall: written.wall, isDate: modulo(written.wall, DAY) === 0 },
    startWall,
  );
  const isUtc = written.offset === 0;
  return series.plans(exact) || isUtc || !series.plans(byWall) ? exact : byWall;
}
