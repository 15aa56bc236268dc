import { completeEntry, type Draft } from '../../domain/calendar/draft.js';
import type { Imported } from '../../domain/calendar/importing.js';
import type { Message } from '../../domain/calendar/messages.js';
import { fromFirstPossible } from '../../domain/calendar/old-series.js';
import { FIRST_TIME, invalid, LAST_TIME } from '../../domain/calendar/times.js';
import {
  DAY,
  dayOf,
  MINUTE,
  parseWrittenTime,
  type WrittenTime,
} from '../../domain/common/time.js';
import { resolveTime, startOfDay, toWall } from '../../domain/common/zones.js';
import type { Component } from './components.js';
import { type CalendarSource, EntrySource } from './entry-source.js';
import { readDetails } from './read-details.js';
import { readRecurrence } from './read-recurrence.js';
import { addDuration, type FileTime, instantOf, parseDuration } from './read-times.js';
import { unescapeText } from './vocabulary.js';

type Times = Pick<Draft, 'start' | 'startWall' | 'end'>;

/** Throws a HandsetError for a component that cannot be used. */
export function readEntry(component: Component, calendar: CalendarSource): Imported {
  const source = new EntrySource(component, calendar);
  const times = source.type === 'ToDo' ? readToDoTimes(source) : readEventTimes(source);
  let draft: Draft = {
    details: readDetails(component, calendar, { type: source.type, timeZone: source.zoneName }),
    ...times,
    alarm: readAlarm(source, times),
    repeatDates: [],
    exDates: [],
  };

  const recurrenceId = readRecurrenceId(source);
  const start = times.start ?? times.end;
  if (recurrenceId) {
    draft.originalStart = source.allDay
      ? startOfDay(source.zone, dayOf(recurrenceId.wall))
      : resolveTime(source.zone, recurrenceId);
  } else if (start !== undefined) {
    const startWall = times.startWall ?? toWall(source.local, start);
    Object.assign(draft, readRecurrence(source, { start, startWall }));
    if (times.start !== undefined && start < FIRST_TIME) {
      draft = fromFirstPossible(draft, start, startWall);
      source.warn('begins before 1900, so it was kept from its first instance after that.');
    }
  } else if (component.first('RRULE')) {
    source.warn('has no date to repeat from, so its rule was dropped.');
  }

  return {
    id: uidOf(source),
    body: completeEntry(draft),
    where: { file: calendar.warnings.file, line: component.line },
    recurrenceId,
    isRange: recurrenceId && isRange(source),
    isCopy: calendar.isCopy,
  };
}

/** A reply, a cancellation or the like, which needs no times of its own. */
export function readMessage(component: Component, calendar: CalendarSource): Message {
  const source = new EntrySource(component, calendar);
  const id = uidOf(source);
  if (!id) {
    throw invalid('UID', `It is a ${calendar.method}, but has no UID to say of what.`);
  }
  const details = readDetails(component, calendar, {
    type: source.type,
    timeZone: source.zoneName,
  });
  return {
    method: details.method,
    id,
    where: { file: calendar.warnings.file, line: component.line },
    seqNum: component.first('SEQUENCE') && details.seqNum,
    attendees: details.attendees ?? [],
    recurrenceId: readRecurrenceId(source),
    isRange: isRange(source),
  };
}

function uidOf({ component, format }: EntrySource): string | undefined {
  const uid = component.first('UID')?.value.trim();
  return uid && unescapeText(uid, format);
}

function isRange(source: EntrySource): boolean {
  const line = source.component.first('RECURRENCE-ID') ?? source.component.first('X-RECURRENCE-ID');
  const range = line?.params.get('RANGE')?.toUpperCase();
  if (range !== undefined && range !== 'THISANDFUTURE') {
    source.warn(
      'changes a range of earlier instances, but was applied to the one that it names only.',
    );
  }
  return range === 'THISANDFUTURE';
}

/** An all-day entry keeps its written dates and times of day, whatever zone it ends up in. */
function place(time: FileTime, source: EntrySource): { at: number; wall: number } {
  const at = instantOf(time, source.local);
  const wall = time.offset === undefined ? time.wall : toWall(source.local, at);
  return { at: source.allDay ? resolveTime(source.zone, { wall, isDate: false }) : at, wall };
}

function readEventTimes(source: EntrySource): Times {
  const first = source.start ?? (source.format === 'VCal' ? source.end : undefined);
  if (!first) {
    throw invalid('DTSTART', 'It has no DTSTART.');
  }
  const placed = place(first, source);
  const placedEnd = readEnd(source, placed.at) ?? placed.at;
  // Whole days in UTC were midnights in a zone that the file does not name, so the nearest ones are meant.
  const isShifted =
    source.allDay &&
    first.offset === 0 &&
    placedEnd > placed.at &&
    (placedEnd - placed.at) % DAY === 0;
  const wall = isShifted ? Math.round(placed.wall / DAY) * DAY : placed.wall;
  const start = isShifted ? startOfDay(source.zone, wall / DAY) : placed.at;
  const end = isShifted ? startOfDay(source.zone, (wall + placedEnd - placed.at) / DAY) : placedEnd;
  if (end < start) {
    throw invalid('DTEND', 'It ends before it starts.');
  }
  if (end > LAST_TIME) {
    throw invalid('DTSTART', 'It is not between the years 1900 and 2100.');
  }
  return { start, startWall: source.allDay ? dayOf(wall) * DAY : wall, end };
}

function readToDoTimes(source: EntrySource): Times {
  const placed = source.start && place(source.start, source);
  const end = readEnd(source, placed?.at);
  if (placed && (end === undefined || placed.at <= end)) {
    return { start: placed.at, startWall: placed.wall, end };
  }
  const isWritten = source.end && source.end.offset === undefined;
  return { end, startWall: isWritten ? source.end?.wall : undefined };
}

function readEnd(source: EntrySource, start: number | undefined): number | undefined {
  if (source.end) {
    return place(source.end, source).at;
  }
  const line = source.component.first('DURATION');
  if (!line || start === undefined) {
    return undefined;
  }
  const duration = parseDuration(line.value);
  if (!duration) {
    throw invalid('DURATION', `DURATION on line ${line.line} is not a duration.`);
  }
  return addDuration(start, duration, source.allDay ? source.zone : source.local);
}

function readRecurrenceId(source: EntrySource): WrittenTime | undefined {
  const name = source.component.first('RECURRENCE-ID') ? 'RECURRENCE-ID' : 'X-RECURRENCE-ID';
  const time = source.time(name);
  if (!time) {
    return undefined;
  }

  // A floating time is left for the parent's zone to read, unless the file describes its own.
  const isFloating = time.offset === undefined && !time.zone && source.local === source.zone;
  if (time.isDate || isFloating) {
    return { wall: time.wall, isDate: time.isDate };
  }
  const at = instantOf(time, source.local);
  const wall = source.format === 'VCal' ? toWall(source.local, at) : time.wall;
  return { wall, offset: wall - at, isDate: false };
}

function readAlarm(source: EntrySource, times: Times): Draft['alarm'] {
  const at = readTrigger(source, times) ?? readVCalAlarm(source);
  if (at !== undefined && Number.isNaN(at)) {
    source.warn('has an alarm that cannot be read, which was dropped.');
    return undefined;
  }
  return at === undefined ? undefined : { at };
}

/** NaN for a trigger that is there but makes no sense. */
function readTrigger(source: EntrySource, { start, end }: Times): number | undefined {
  // Apple marks "no alarm" with one whose action is NONE, and gives a location's alarm a dummy time.
  const alarms = source.component.children.filter(
    (child) =>
      child.name === 'VALARM' &&
      child.first('TRIGGER') &&
      child.keyword('ACTION') !== 'NONE' &&
      !child.first('X-APPLE-PROXIMITY'),
  );
  // A phone rings or shows a note. It sends no mail.
  const alarm =
    alarms.find((child) => /^(DISPLAY|AUDIO)$/.test(child.keyword('ACTION') ?? 'DISPLAY')) ??
    alarms[0];
  const trigger = alarm?.first('TRIGGER');
  if (!trigger) {
    return undefined;
  }

  const offset = parseDuration(trigger.value);
  if (!offset) {
    return absoluteAlarm(trigger.value, source);
  }
  const isFromEnd = trigger.params.get('RELATED')?.toUpperCase() === 'END';
  const impliedEnd = source.allDay && end === start && start !== undefined ? start + DAY : end;
  const anchor = isFromEnd ? (impliedEnd ?? start) : (start ?? end);
  const minutes = Math.trunc((offset.days * DAY + offset.elapsed) / MINUTE);
  return (anchor ?? Number.NaN) + minutes * MINUTE;
}

function readVCalAlarm(source: EntrySource): number | undefined {
  const lines = [...source.component.all('AALARM'), ...source.component.all('DALARM')];
  const time = lines.map(({ value }) => value.split(';')[0]?.trim()).find(Boolean);
  return time === undefined ? undefined : absoluteAlarm(time, source);
}

function absoluteAlarm(text: string, source: EntrySource): number {
  const written = parseWrittenTime(text.trim());
  const isNear =
    written &&
    written.wall < 2 * LAST_TIME &&
    written.wall > Math.min(-2 * LAST_TIME, (source.start?.wall ?? 0) - 366 * DAY);
  return isNear ? place(written, source).at : Number.NaN;
}
