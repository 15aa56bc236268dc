import {
  type CalendarScope,
  countEntries,
  findEntryText,
  findFamily,
  insertEntry,
  removeEntry,
  tallyEntries,
} from '../../db/calendar/entries.js';
import { shownRevision } from '../../db/calendar/revisions.js';
import { findCalendar } from '../../db/calendar/stores.js';
import {
  type Change,
  calendarEvents,
  MOST_LISTED_CHANGES,
  type Subject,
} from '../../domain/calendar/events.js';
import { type Editor, type Family, isChild, replacedStarts } from '../../domain/calendar/family.js';
import { MAX_ENTRIES } from '../../domain/calendar/limits.js';
import type { Entry } from '../../domain/calendar/schema.js';
import { Series } from '../../domain/calendar/series.js';
import type { Range } from '../../domain/calendar/times.js';
import { checkRoom, HandsetError, quote } from '../../domain/common/errors.js';
import type { Phone } from '../engine/phone.js';
import { alarmFrom, awaitFirstAlarm, awaitFirstAlarmRoughly } from './alarms.js';

interface Difference {
  changeType: Change['changeType'];
  localId: string;
  subject: Subject;
}

/** One calendar, open for reading and changing. It remembers what changed until `announce`. */
export class Book implements Editor {
  readonly name: string;
  readonly scope: CalendarScope;
  readonly counts = { Add: 0, Modify: 0, Delete: 0 };
  private readonly differences: Difference[] = [];
  touchedAlarms = false;

  /** Bulk work spans many commands, and puts each one's `phone` here in turn. */
  constructor(
    public phone: Phone,
    name: string,
    isStaged = false,
  ) {
    const calendar = findCalendar(phone, name);
    if (!calendar) {
      const detail = `There is no calendar ${quote(name)}. The default one is C:Calendar.`;
      throw new HandsetError('SErrNotFound', detail);
    }
    const { db, space } = phone;
    const revision = shownRevision(phone).revision + (isStaged ? 1 : 0);
    this.name = calendar.name;
    this.scope = { db, space, revision, calendar: calendar.id, isStaged };
  }

  get phoneZone(): string {
    return this.phone.row.origin.timeZone;
  }

  newLocalId(): string {
    return String(this.phone.nextId('entry'));
  }

  /** An import from a phone with the same seed may have brought the next id here already. */
  newId(isTaken: (id: string) => boolean = () => false): string {
    let id = this.phone.nextUuid();
    while (isTaken(id) || this.family(id).length > 0) {
      id = this.phone.nextUuid();
    }
    return id;
  }

  find(localId: string): Entry | undefined {
    const text = this.findText(localId);
    return text === undefined ? undefined : JSON.parse(text);
  }

  get(localId: string): Entry {
    return JSON.parse(this.getText(localId));
  }

  /** The entry as it is stored, which is JSON. */
  getText(localId: string): string {
    const text = this.findText(localId);
    if (text === undefined) {
      const detail = `${this.name} has no entry with localId ${quote(localId)}.`;
      throw new HandsetError('SErrNotFound', detail);
    }
    return text;
  }

  family(id: string): Family {
    return findFamily(this.scope, id);
  }

  /** Writes a new entry that has no family, and gives it as JSON. */
  add(entry: Entry): string {
    const { data, span } = this.insert(entry, [entry], this.phone.now);
    this.note('Add', entry.localId, () => [span]);
    return data;
  }

  /** Writes the difference between two states of one family. */
  save(before: Family, after: Family): void {
    Array.from(this.saveInSteps(before, after));
  }

  /** The same for bulk work. It yields after each entry, since a family may have thousands. */
  *saveInSteps(before: Family, after: Family): Generator<void> {
    const earlier = new Map(before.map((entry) => [entry.localId, entry]));
    const hasNewChildren = String(replacedStarts(before)) !== String(replacedStarts(after));
    const kept = new Set(after.map(({ localId }) => localId));

    for (const entry of before.filter(({ localId }) => !kept.has(localId))) {
      this.remove(entry);
      this.note('Delete', entry.localId, () => spansOf(entry));
      yield;
    }

    for (const entry of after) {
      yield;
      const old = earlier.get(entry.localId);
      if (!old) {
        // Only on a wholly new entry is an alarm that is due just now one that has not rung.
        this.insert(entry, after, before.length === 0 ? this.phone.now : this.phone.now + 1);
        this.note('Add', entry.localId, () => spansOf(entry));
        continue;
      }

      const isChanged = old !== entry && JSON.stringify(old) !== JSON.stringify(entry);
      if (isChanged || (hasNewChildren && !isChild(entry))) {
        this.remove(old);
        this.insert(entry, after, this.phone.now + 1);
      }
      if (isChanged) {
        this.note('Modify', entry.localId, () => spansOf(old, entry));
      }
    }
  }

  /** Call once, in the command that makes the changes visible. */
  announce(): void {
    const { phone, name: calendarName } = this;
    this.checkCount();
    if (this.touchedAlarms && this.scope.isStaged) {
      awaitFirstAlarmRoughly(phone);
    } else if (this.touchedAlarms) {
      awaitFirstAlarm(phone);
    }
    if (this.differences.length > MOST_LISTED_CHANGES) {
      phone.emit(calendarEvents.changed, { changeType: 'Unknown', calendarName });
      return;
    }

    for (const { changeType, localId, subject } of this.differences) {
      phone.emit(calendarEvents.changed, { changeType, calendarName, localId }, { subject });
    }
  }

  private findText(localId: string): string | undefined {
    return /^[1-9]\d{0,9}$/.test(localId) ? findEntryText(this.scope, Number(localId)) : undefined;
  }

  private checkCount(): void {
    // Counting takes time, and is needless until the phone has handed out that many ids.
    const mayBeFull = (this.phone.row.counters.entry ?? 0) > MAX_ENTRIES;
    const hasGrown = this.counts.Add > this.counts.Delete;
    if (mayBeFull && hasGrown && tallyEntries(this.scope).rows > MAX_ENTRIES) {
      checkRoom(countEntries(this.scope) - 1, MAX_ENTRIES, 'calendar entries');
    }
  }

  private insert(entry: Entry, family: Family, alarmsFrom: number) {
    this.touchedAlarms ||= entry.alarmTime !== undefined;
    return insertEntry(this.scope, entry, family, (series) => alarmFrom(series, alarmsFrom));
  }

  private remove(entry: Entry): void {
    removeEntry(this.scope, entry);
    this.touchedAlarms ||= entry.alarmTime !== undefined;
  }

  /** The spans are those of the entry before, after, or both. */
  private note(changeType: keyof Book['counts'], localId: string, spans: () => Range[]): void {
    this.counts[changeType]++;
    if (this.differences.length <= MOST_LISTED_CHANGES) {
      this.differences.push({ changeType, localId, subject: { spans: spans() } });
    }
  }
}

function spansOf(...versions: Entry[]): Range[] {
  return versions.map((entry) => new Series(entry).span);
}
