import type { EntryType } from '../../domain/calendar/schema.js';
import { isAllDay } from '../../domain/calendar/series.js';
import { DAY, dayOf, modulo } from '../../domain/common/time.js';
import type { Warnings } from '../../domain/common/warnings.js';
import {
  findZone,
  localDay,
  type Offsets,
  toWall,
  type Zone,
  zoneNamed,
} from '../../domain/common/zones.js';
import type { Component } from './components.js';
import { type FileZone, type FileZones, ianaZone } from './file-zones.js';
import { type FileTime, instantOf, parseDuration, readTime } from './read-times.js';
import { ENTRY_TYPE_WORDS, type Format, meaningOf } from './vocabulary.js';

/** What the entries of one VCALENDAR share. */
export interface CalendarSource {
  format: Format;
  method?: string;
  /** Whether a phone wrote the file. */
  isCopy: boolean;
  zones: FileZones;
  warnings: Warnings;
}

/** One VEVENT or VTODO, with the type and zone that everything else about it is read by. */
export class EntrySource {
  readonly format: Format;
  readonly zones: FileZones;
  readonly start?: FileTime;
  readonly end?: FileTime;
  readonly type: EntryType;
  readonly allDay: boolean;
  readonly zoneName: string;
  /** The entry's zone, and what the file's local times mean. Nearly always they are the same. */
  readonly zone: Zone;
  readonly local: Offsets;

  constructor(
    readonly component: Component,
    readonly calendar: CalendarSource,
  ) {
    this.format = calendar.format;
    this.zones = calendar.zones;
    this.start = this.time('DTSTART');
    this.end =
      component.name === 'VTODO' ? (this.time('DUE') ?? this.time('DTEND')) : this.time('DTEND');
    const isWholeDays = this.isMarkedAllDay();
    if (isWholeDays && this.start && this.start.offset === undefined) {
      this.start = { wall: this.start.wall, isDate: true };
      this.end &&= { wall: this.end.wall, isDate: true };
    }
    this.type = this.readType(isWholeDays);
    this.allDay = isAllDay(this.type);

    const { name, offsets } = this.readZone();
    this.zoneName = name;
    this.zone = zoneNamed(name);
    this.local = offsets;
  }

  time(name: string): FileTime | undefined {
    const line = this.component.first(name);
    return line && readTime(line, this.zones);
  }

  /** The local date of a time. */
  dayOf(time: FileTime): number {
    return time.offset === undefined
      ? dayOf(time.wall)
      : localDay(this.local, time.wall - time.offset);
  }

  warn(predicate: string): void {
    const { name, line } = this.component;
    this.calendar.warnings.add({ line, detail: `The ${name} at line ${line} ${predicate}` });
  }

  /** Outlook writes an all-day event from midnight to midnight, in its zone or in UTC. */
  private isMarkedAllDay(): boolean {
    const { component, start, end } = this;
    const mark =
      component.keyword('X-MICROSOFT-CDO-ALLDAYEVENT') ??
      component.keyword('X-MICROSOFT-MSNCALENDAR-ALLDAYEVENT');
    if (mark !== 'TRUE' || !start || component.name !== 'VEVENT') {
      return false;
    }
    const length = end
      ? end.wall - start.wall
      : parseDuration(component.keyword('DURATION') ?? 'P')?.elapsed;
    const isUtcMidnight = start.offset === 0 && end !== undefined && end.wall > start.wall;
    return modulo(length ?? 1, DAY) === 0 && (modulo(start.wall, DAY) === 0 || isUtcMidnight);
  }

  private readType(isWholeDays: boolean): EntryType {
    const { component, start } = this;
    const named = meaningOf(ENTRY_TYPE_WORDS, component.keyword('X-EPOCAGENDAENTRYTYPE'));
    if (component.name === 'VTODO') {
      return 'ToDo';
    }
    if (named || this.format === 'VCal') {
      return named ?? 'Meeting';
    }
    if (start?.isDate || isWholeDays) {
      return 'DayEvent';
    }
    return this.end || component.first('DURATION') ? 'Meeting' : 'Reminder';
  }

  private readZone(): FileZone {
    const { phone } = this.zones;
    const first = this.start ?? this.end;
    if (first?.zone) {
      return first.zone;
    }
    const stated = this.component.first('X-TIMEZONE')?.value.trim();
    if (stated && findZone(stated)) {
      return ianaZone(stated);
    }

    const governing = first && this.zones.governing(first.wall, this.component.line);
    if (governing) {
      return governing;
    }
    if (first?.offset === undefined) {
      return first && !first.isDate && !this.allDay ? this.zones.floating(first.wall) : phone;
    }
    if (!this.allDay) {
      return ianaZone('UTC');
    }
    // A day written as a UTC time is local midnight if it can be, and otherwise the date as written.
    const isMidnight = modulo(toWall(phone.offsets, instantOf(first, phone.offsets)), DAY) === 0;
    return isMidnight ? phone : { name: phone.name, offsets: zoneNamed('UTC') };
  }
}
