// A family is the entries that share an id: a parent, and the children that replace its instances.
import { fieldError, HandsetError, quote } from '../common/errors.js';
import { formatTime, instant, SECOND } from '../common/time.js';
import { completeEntry, type Draft, draftOf } from './draft.js';
import { editEntry } from './editing.js';
import { tidyRule, withUntil } from './rrule.js';
import { type Edits, type Entry, type EntryBody, type EntryPatch, MAX_DATES } from './schema.js';
import { isRecurring, Series } from './series.js';
import { invalid, NEVER, type Range, readWrittenTime, resolveInstance } from './times.js';

export type Family = Entry[];

/** What an edit needs from the phone. */
export interface Editor {
  phoneZone: string;
  newLocalId(): string;
}

/** Past this many instances, cutting off a rule's tail ends the rule instead of listing them. */
const LONGEST_LISTED_TAIL = 1000;

export function isChild(entry: EntryBody): boolean {
  return entry.originalStartTime !== undefined;
}

export function parentOf(family: Family): Entry | undefined {
  return family.find((entry) => !isChild(entry));
}

export function replacedStarts(family: EntryBody[]): number[] {
  return family.flatMap(({ originalStartTime }) => originalStartTime ?? []).map(instant);
}

export function withBody({ calendarName, id, localId }: Entry, body: EntryBody): Entry {
  return { calendarName, id, localId, ...body };
}

export function replacing(family: Family, entry: Entry): Family {
  return [...family.filter(({ localId }) => localId !== entry.localId), entry];
}

export function patchFamily(
  family: Family,
  named: Entry,
  patch: EntryPatch,
  editor: Editor,
): { family: Family; entry: Entry } {
  const { instanceStartTime, type, id, localId, calendarName, ...rest } = patch;
  const { originalStartTime, localStartTime, ...edits } = rest;
  if (type !== undefined && type !== named.type) {
    throw fieldError(
      'SErrBadArgumentType',
      'type',
      `An entry cannot change its type from ${named.type}.`,
    );
  }
  checkUnchanged(named, { id, localId, calendarName, originalStartTime, localStartTime });

  const target =
    instanceStartTime === undefined
      ? named
      : findInstance(family, named, instanceStartTime, editor);
  const entry = withBody(target, editEntry(target, edits, editor.phoneZone));
  return { family: withoutOrphans(replacing(family, entry), target, entry, edits), entry };
}

function checkUnchanged(entry: Entry, fields: Partial<Record<keyof Entry, string>>): void {
  for (const [field, value] of Object.entries(fields)) {
    if (value !== undefined && value !== entry[field as keyof Entry]) {
      throw invalid(field, `"${field}" cannot be changed.`);
    }
  }
}

/** The entry that stands for one instance: a child that is there, or a new one. */
function findInstance(family: Family, named: Entry, text: string, editor: Editor): Entry {
  const series = new Series(named, { replaced: isChild(named) ? [] : replacedStarts(family) });
  const written = readWrittenTime(text, 'instanceStartTime');
  const shown = resolveInstance(series.zone, written, series.startWall);
  const start = shown - series.lead;
  const candidates = isChild(named) ? [named] : family.filter(isChild);

  const child = candidates.find((entry) => entry.originalStartTime === formatTime(start));
  if (child) {
    return child;
  }
  if (series.next(start, start) === start) {
    return isRecurring(named) ? newChild(named, series, start, editor) : named;
  }

  const moved = candidates.find((entry) => entry.startTime === formatTime(shown));
  if (!moved) {
    throw invalid('instanceStartTime', `No instance of this entry starts at ${quote(text)}.`);
  }
  return moved;
}

function newChild(parent: Entry, series: Series, start: number, editor: Editor): Entry {
  if (parent.type !== 'Meeting') {
    throw invalid(
      'instanceStartTime',
      'Only the instances of a Meeting can be changed one by one.',
    );
  }
  const { details, alarm } = draftOf(parent);
  const end = series.endOf(start);
  const body = completeEntry({
    details,
    alarm,
    start,
    end,
    originalStart: start,
    repeatDates: [],
    exDates: [],
  });
  return withBody({ ...parent, localId: editor.newLocalId() }, body);
}

/** Rescheduling a parent drops the children whose instance is gone. */
function withoutOrphans(family: Family, before: Entry, after: Entry, edits: Edits): Family {
  const fields = ['startTime', 'timeZone', 'repeatRule', 'rrule', 'repeatDates'] as const;
  const isRescheduled = fields.some(
    (field) => field in edits && JSON.stringify(before[field]) !== JSON.stringify(after[field]),
  );
  if (isChild(after) || !isRescheduled) {
    return family;
  }
  const series = new Series(after);
  return family.filter(
    ({ originalStartTime }) =>
      originalStartTime === undefined || series.plans(instant(originalStartTime)),
  );
}

/** A parent takes its children with it. A child's instance stays removed. */
export function removeEntries(family: Family, doomed: Entry[]): Family {
  const parent = parentOf(family);
  if (parent && doomed.includes(parent)) {
    return [];
  }
  const gone = new Set(doomed);
  const left = family.filter((entry) => !gone.has(entry));
  if (!parent || doomed.length === 0) {
    return left;
  }
  const draft = draftOf(parent);
  draft.exDates = draft.exDates.concat(replacedStarts(doomed));
  return replacing(left, withBody(parent, completeEntry(draft)));
}

/** Removes the instances in a range, of the chosen entries of a family. */
export function removeInstances(family: Family, chosen: Entry[], range: Range): Family {
  const doomed = chosen.filter((entry) => isChild(entry) && happensIn(new Series(entry), range));
  const left = removeEntries(family, doomed);
  const parent = parentOf(left);
  if (!parent || !chosen.some((entry) => !isChild(entry))) {
    return left;
  }

  const series = new Series(parent, { replaced: replacedStarts(left) });
  const { first, last } = series.startsWithin(range);
  const isHit = happensIn(series, range);
  const hasTail = series.next(last + 1) !== NEVER;
  const hasHead = series.next(-NEVER, first - 1) !== NEVER;
  if (left.length === 1 && !hasHead && !hasTail && (isHit || doomed.length > 0)) {
    return [];
  }
  if (!isHit) {
    return left;
  }

  const draft = draftOf(parent);
  const canEndRule = !hasTail && first > series.start;
  if (
    canEndRule &&
    startsIn(series, { first, last }, LONGEST_LISTED_TAIL).length > LONGEST_LISTED_TAIL
  ) {
    endRuleBefore(draft, first);
  }
  const shortened = new Series(completeEntry(draft), { replaced: replacedStarts(left) });
  draft.exDates = draft.exDates.concat(
    startsIn(shortened, shortened.startsWithin(range), MAX_DATES),
  );
  if (draft.exDates.length > MAX_DATES) {
    const detail = `Entry ${parent.localId} would need over ${MAX_DATES} exDates. Change its rule instead.`;
    throw new HandsetError('KErrOverflow', detail);
  }
  return replacing(left, withBody(parent, completeEntry(draft)));
}

/** Without the instances from `start` on. Nothing is left if that is the first. */
export function endBefore(family: Family, start: number): Family {
  const parent = parentOf(family);
  const isEarlier = (time: number) => time < start;
  const children = family.filter(
    ({ originalStartTime }) => originalStartTime && isEarlier(instant(originalStartTime)),
  );
  if (!parent) {
    return children;
  }
  if (new Series(parent).start >= start) {
    return [];
  }
  const draft = draftOf(parent);
  endRuleBefore(draft, start);
  draft.repeatDates = draft.repeatDates.filter(isEarlier);
  draft.exDates = draft.exDates.filter(isEarlier);
  return [withBody(parent, completeEntry(draft)), ...children];
}

function happensIn(series: Series, range: Range): boolean {
  return startsIn(series, series.startsWithin(range), 0).length > 0;
}

/** Stops once it has more than `most`. */
export function startsIn(
  series: Series,
  { first, last }: { first: number; last: number },
  most: number,
): number[] {
  const starts: number[] = [];
  let start = series.next(first, last);
  while (start !== NEVER && starts.length <= most) {
    starts.push(start);
    start = series.next(start + 1, last);
  }
  return starts;
}

function endRuleBefore(draft: Draft, time: number): void {
  const until = Math.floor((time - 1) / SECOND) * SECOND;
  if (draft.repeat) {
    draft.repeat.until = Math.min(until, draft.repeat.until ?? until);
  }
  if (draft.rrule !== undefined) {
    const uncounted = tidyRule(draft.rrule.replace(/COUNT=\d+/g, ''));
    const isEarlier = until < new Series(completeEntry(draft)).ruleEnd;
    draft.rrule = isEarlier
      ? withUntil(uncounted, { wall: until, offset: 0, isDate: false })
      : draft.rrule;
  }
}
