import type { Imported } from '../../domain/calendar/importing.js';
import { MESSAGES, type Message } from '../../domain/calendar/messages.js';
import { HandsetError, quote } from '../../domain/common/errors.js';
import type { Warnings } from '../../domain/common/warnings.js';
import type { NamedFile } from '../common/archives.js';
import { describeFile } from '../common/recognise.js';
import { type CharsetOptions, FileText } from './charsets.js';
import { type Component, readCalendars } from './components.js';
import { readContentLines } from './content-lines.js';
import type { CalendarSource } from './entry-source.js';
import { FileZones } from './file-zones.js';
import { readEntry, readMessage } from './read-entry.js';
import { readJsonEntries } from './read-json.js';
import { type Format, METHOD_WORDS, meaningOf, PRODUCT } from './vocabulary.js';

type Item = Imported | Message;

/** Reads iCalendar, vCalendar or JSON, whichever each content is. It yields wherever it may pause. */
export function* readCalendarFiles(
  files: NamedFile[],
  options: CharsetOptions,
  phoneZone: string,
  warnings: Warnings,
): Generator<unknown, Item[]> {
  const lists: Item[][] = [];
  for (const named of files) {
    warnings.file = named.name;
    const file = new FileText(named.bytes, options, warnings);
    yield;
    if (/^\s*(\{|\[(?!\s*"vcalendar"))/i.test(file.bytes)) {
      lists.push(yield* readJsonEntries(file.decode(file.bytes, 1), phoneZone, warnings));
      continue;
    }

    const mayBeCalendar = /VCALENDAR/i.test(file.bytes);
    const calendars = mayBeCalendar ? yield* readCalendars(readContentLines(file), warnings) : [];
    if (calendars.length === 0) {
      throw notCalendar(named, file);
    }
    for (const calendar of calendars) {
      lists.push(yield* readItems(calendar, phoneZone, warnings));
    }
  }
  return lists.length === 1 ? (lists[0] ?? []) : lists.flat();
}

function notCalendar({ name, bytes }: NamedFile, file: FileText): HandsetError {
  const subject = `${name === undefined ? 'This' : quote(name)} is not a calendar file`;
  const kind = file.bytes.match(/^\s*BEGIN:VCALENDAR/i) ? undefined : describeFile(bytes);
  const cause = file.bytes.trim() === '' ? 'it is empty' : 'it has no BEGIN:VCALENDAR line';
  const detail = kind
    ? `${subject}. ${kind} Send iCalendar (.ics), vCalendar (.vcs) or JSON.`
    : `${subject}: ${cause}. With curl, send it as --data-binary @file.`;
  return new HandsetError('KErrArgument', detail);
}

function* readItems(calendar: Component, phoneZone: string, warnings: Warnings) {
  const source: CalendarSource = {
    format: formatOf(calendar),
    method: calendar.keyword('METHOD'),
    isCopy: calendar.first('PRODID')?.value === PRODUCT,
    zones: new FileZones(calendar, phoneZone, warnings),
    warnings,
  };
  if (!calendar.isClosed) {
    const detail = `The VCALENDAR at line ${calendar.line} has no END. The file may be cut short.`;
    warnings.add({ line: calendar.line, detail });
  }

  // Each is let go once it is read, so that a large file is in memory only once.
  const unread = calendar.children.reverse();
  const items: Item[] = [];
  for (let component = unread.pop(); component; component = unread.pop()) {
    const item = component.name === 'VTIMEZONE' ? undefined : readOrSkip(component, source);
    if (item) {
      items.push(item);
    }
    yield;
  }
  return items;
}

function formatOf(calendar: Component): Format {
  const version = calendar.keyword('VERSION');
  const isOld =
    version === undefined ? calendar.first('TZ') !== undefined : version.startsWith('1');
  return isOld ? 'VCal' : 'ICal';
}

function readOrSkip(component: Component, source: CalendarSource): Item | undefined {
  const { name, line } = component;
  const skip = (reason: string) => {
    source.warnings.add({
      line,
      detail: `The ${name.slice(0, 40)} at line ${line} was skipped. ${reason}`,
    });
    return undefined;
  };

  if (name !== 'VEVENT' && name !== 'VTODO') {
    return skip('The calendar holds only events and to-dos.');
  }
  if (!component.isClosed) {
    return skip('It has no END.');
  }
  try {
    const method = meaningOf(METHOD_WORDS, source.method) ?? 'None';
    return MESSAGES.includes(method) && !source.isCopy
      ? readMessage(component, source)
      : readEntry(component, source);
  } catch (error) {
    if (!(error instanceof HandsetError)) {
      throw error;
    }
    return skip(error.message);
  }
}
