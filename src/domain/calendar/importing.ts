import { DAY, dayOf, formatTime, modulo, type WrittenTime } from '../time.js';
import { startOfDay } from '../zones.js';
import { type Family, isChild, parentOf } from './family.js';
import type { Entry, EntryBody, ImportWarning } from './schema.js';
import { Series } from './series.js';
import { LAST_TIME, resolveInstance } from './times.js';

/** An entry read from a file. */
export interface Imported {
  id?: string;
  body: EntryBody;
  /** On a child: its instance as the file wrote it, since its meaning depends on the parent. */
  recurrenceId?: WrittenTime;
}

const MOST_WARNINGS = 1000;

export class Warnings {
  private readonly listed: ImportWarning[] = [];
  private readonly said = new Set<string>();
  private unlisted = 0;

  add(warning: ImportWarning): void {
    if (this.listed.length < MOST_WARNINGS) {
      this.listed.push(warning);
    } else {
      this.unlisted++;
    }
  }

  /** For something that holds for the whole file, and is told where it is first met. */
  once(warning: ImportWarning): void {
    if (!this.said.has(warning.detail)) {
      this.said.add(warning.detail);
      this.add(warning);
    }
  }

  toList(): ImportWarning[] {
    const rest =
      this.unlisted > 0 ? [{ detail: `${this.unlisted} more warnings are not listed.` }] : [];
    return [...this.listed.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0)), ...rest];
  }
}

/**
 * The family after an import of entries with its id. A parent replaces the whole family; children
 * alone join the one that is stored. Of duplicates the highest sequence wins, then the latest.
 */
export function mergeImported(
  stored: Family,
  arrivals: { entry: Entry; recurrenceId?: WrittenTime }[],
): Family {
  const parent = newest(arrivals.map(({ entry }) => entry).filter((entry) => !isChild(entry)));
  const kept = parent ? [parent] : stored;
  const anchor = parentOf(kept);
  const children = arrivals.filter(({ entry }) => isChild(entry));
  if (children.length === 0) {
    return kept;
  }

  const series = anchor && new Series(anchor, { ruleEnd: LAST_TIME });
  const byInstance = new Map<string | undefined, Entry>();
  for (const { entry, recurrenceId } of children) {
    const originalStartTime =
      series && recurrenceId
        ? formatTime(instanceNamed(series, recurrenceId))
        : entry.originalStartTime;
    const rival = byInstance.get(originalStartTime);
    if (!rival || entry.seqNum >= rival.seqNum) {
      byInstance.set(originalStartTime, { ...entry, originalStartTime });
    }
  }
  return [
    ...kept.filter((entry) => !byInstance.has(entry.originalStartTime)),
    ...byInstance.values(),
  ];
}

function newest(entries: Entry[]): Entry | undefined {
  return entries.toSorted((a, b) => a.seqNum - b.seqNum).at(-1);
}

/** Some writers name an instance by its date at midnight, or by an offset that the series does not use. */
function instanceNamed(series: Series, written: WrittenTime): number {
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
