import { type Imported, Warnings } from '../../domain/calendar/importing.js';
import type { ImportWarning } from '../../domain/calendar/schema.js';
import { HandsetError } from '../../domain/errors.js';
import { type CharsetOptions, FileText } from './charsets.js';
import { type Component, readCalendars } from './components.js';
import { readContentLines } from './content-lines.js';
import type { CalendarSource } from './entry-source.js';
import { FileZones } from './file-zones.js';
import { readEntry } from './read-entry.js';
import { readJsonEntries } from './read-json.js';
import type { Format } from './vocabulary.js';

/** Reads iCalendar, vCalendar or JSON, whichever the content is. It yields wherever it may pause. */
export function* readCalendarFile(
  upload: CharsetOptions & { bytes: Uint8Array },
  phoneZone: string,
): Generator<void, { entries: Imported[]; warnings: ImportWarning[] }> {
  const warnings = new Warnings();
  const file = new FileText(upload.bytes, upload, warnings);
  const entries = /^\s*[[{]/.test(file.bytes)
    ? yield* readJsonEntries(file.decode(file.bytes, 1), phoneZone, warnings)
    : yield* readTextEntries(file, phoneZone, warnings);
  return { entries, warnings: warnings.toList() };
}

function* readTextEntries(file: FileText, phoneZone: string, warnings: Warnings) {
  const mayBeCalendar = /VCALENDAR/i.test(file.bytes);
  const calendars = mayBeCalendar ? yield* readCalendars(readContentLines(file), warnings) : [];
  if (calendars.length === 0) {
    const cause = file.bytes.trim() === '' ? 'it is empty' : 'it has no BEGIN:VCALENDAR line';
    const detail = `This is not a calendar file: ${cause}. With curl, send it as --data-binary @file.`;
    throw new HandsetError('KErrArgument', detail);
  }

  const entries: Imported[] = [];
  for (const calendar of calendars) {
    const zones = new FileZones(calendar, phoneZone, warnings);
    const source = {
      format: formatOf(calendar),
      method: calendar.keyword('METHOD'),
      zones,
      warnings,
    };
    if (!calendar.isClosed) {
      const detail = `The VCALENDAR at line ${calendar.line} has no END. The file may be cut short.`;
      warnings.add({ line: calendar.line, detail });
    }

    for (const component of calendar.children.filter(({ name }) => name !== 'VTIMEZONE')) {
      const entry = readOrSkip(component, source);
      if (entry) {
        entries.push(entry);
      }
      yield;
    }
  }
  return entries;
}

function formatOf(calendar: Component): Format {
  const version = calendar.keyword('VERSION');
  const isOld =
    version === undefined ? calendar.first('TZ') !== undefined : version.startsWith('1');
  return isOld ? 'VCal' : 'ICal';
}

function readOrSkip(component: Component, source: CalendarSource): Imported | undefined {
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
    return readEntry(component, source);
  } catch (error) {
    if (!(error instanceof HandsetError)) {
      throw error;
    }
    return skip(error.message);
  }
}
