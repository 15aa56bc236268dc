// The words that each format has for the calendar's values, for reading and writing alike.
import type { Attendee, Details, EntryType } from '../../domain/calendar/schema.js';
import { keysOf } from '../../domain/common/schema.js';

export type Format = 'ICal' | 'VCal';

/** The PRODID of our exports, by which an import knows them for copies of entries. */
export const PRODUCT = '-//Handset//Calendar//EN';

/** In iCalendar, where 1 is the highest. */
export const LOWEST_PRIORITY = 9;

export const ENTRY_TYPE_WORDS: Record<EntryType, string> = {
  Meeting: 'APPOINTMENT',
  DayEvent: 'EVENT',
  Reminder: 'REMINDER',
  Anniversary: 'ANNIVERSARY',
  ToDo: 'TODO',
};

export const CLASS_WORDS: Record<Details['replication'], string> = {
  Open: 'PUBLIC',
  Private: 'PRIVATE',
  Restricted: 'CONFIDENTIAL',
};

const ICAL_STATUS_WORDS: Partial<Record<Details['status'], string>> = {
  Tentative: 'TENTATIVE',
  Confirmed: 'CONFIRMED',
  Cancelled: 'CANCELLED',
  TodoNeedsAction: 'NEEDS-ACTION',
  TodoCompleted: 'COMPLETED',
  TodoInProcess: 'IN-PROCESS',
};

export const STATUS_WORDS: Record<Format, typeof ICAL_STATUS_WORDS> = {
  ICal: ICAL_STATUS_WORDS,
  VCal: {
    ...ICAL_STATUS_WORDS,
    Cancelled: 'DECLINED',
    TodoNeedsAction: 'NEEDS ACTION',
    TodoInProcess: 'ACCEPTED',
  },
};

export const METHOD_WORDS: Record<Details['method'], string> = {
  None: 'NONE',
  Publish: 'PUBLISH',
  Request: 'REQUEST',
  Reply: 'REPLY',
  Add: 'ADD',
  Cancel: 'CANCEL',
  Refresh: 'REFRESH',
  Counter: 'COUNTER',
  DeclineCounter: 'DECLINECOUNTER',
};

export const ROLE_WORDS: Record<Attendee['role'], string> = {
  Required: 'REQ-PARTICIPANT',
  Optional: 'OPT-PARTICIPANT',
  NonParticipant: 'NON-PARTICIPANT',
  Chair: 'CHAIR',
};

export const ATTENDANCE_WORDS: Record<Attendee['status'], string> = {
  NeedsAction: 'NEEDS-ACTION',
  Accepted: 'ACCEPTED',
  Tentative: 'TENTATIVE',
  Confirmed: 'CONFIRMED',
  Declined: 'DECLINED',
  Completed: 'COMPLETED',
  Delegated: 'DELEGATED',
  InProcess: 'IN-PROCESS',
};

/** The value that a word stands for. Writers mix up spaces and hyphens, so both are the same. */
export function meaningOf<T extends Record<string, string>>(words: T, word: string | undefined) {
  if (word === undefined) {
    return undefined;
  }
  const wanted = word.toUpperCase().replace(' ', '-');
  return keysOf(words).find((key) => words[key]?.replace(' ', '-') === wanted);
}

export function unescapeText(text: string, format: Format): string {
  if (!text.includes('\\')) {
    return text;
  }
  // In vCalendar a backslash is special only before a semicolon.
  if (format === 'VCal') {
    return text.replaceAll('\\;', ';');
  }
  return text.replace(/\\([nN\\;,:"])/g, (_escape, letter) => (/n/i.test(letter) ? '\n' : letter));
}

export function escapeText(text: string, format: Format): string {
  if (format === 'VCal') {
    return text.replaceAll('\\;', '\\\\;');
  }
  // iCalendar has one kind of line break, and no way to write other control characters.
  return text
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n?|\n/g, '\\n')
    .replace(/[^\t\x20-\x7e\x80-\uffff]/g, '');
}
