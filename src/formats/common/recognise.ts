// Names a file that a reader cannot use, so that its refusal says what to do.
import { unicodeEncodingOf } from '../../domain/common/text.js';

const UNPACK = 'Unpack it, and send the file that is in it.';

/** Patterns for the first bytes, read as Latin-1. */
const BINARY: [RegExp, string][] = [
  [/^.{8}\.FIT/s, 'a FIT file. Export it as GPX or TCX.'],
  [/^.{257}ustar/s, `a tar archive. ${UNPACK}`],
  [/^7z\xbc\xaf/, `a 7z archive. ${UNPACK}`],
  [/^Rar!/, `a RAR archive. ${UNPACK}`],
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are the format's first bytes.
  [/^\x1f\x9d/, 'packed with Unix compress (.Z). Unpack it with gzip -d, and send that.'],
  [/^BZh\d/, `a bzip2 file. ${UNPACK}`],
  [/^\xfd7zXZ/, `an xz file. ${UNPACK}`],
  [/^\(\xb5\/\xfd/, `a Zstandard file. ${UNPACK}`],
  [/^%PDF/, 'a PDF document.'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, 'a picture.'],
  [/^SQLite format/, 'an SQLite database.'],
  [/^!BDN/, 'an Outlook data file (PST). Save the calendar from Outlook as iCalendar.'],
  [/^\xd0\xcf.\xe0/s, 'a Microsoft Office file, such as MSG or XLS.'],
  [/^\0\0'\n/, 'an ESRI shapefile. Convert it to GeoJSON.'],
  [/^\xb5b/, 'a u-blox binary log (UBX). Have the receiver write NMEA.'],
];

/** Patterns for the start of a text. */
const TEXT: [RegExp, string][] = [
  [/^(<!doctype html|<html)/i, 'an HTML page. A download may have given a login page instead.'],
  [/^BEGIN:VCARD/i, 'a vCard, which holds contacts.'],
  [/^BEGIN:VCALENDAR/i, 'a calendar.'],
  [/^\[\s*"vcalendar"/i, 'a calendar in jCal. Export it as iCalendar.'],
  [/^<.*<icalendar\b|^<icalendar\b/is, 'a calendar in xCal. Export it as iCalendar.'],
  [/<(gpx|kml|TrainingCenterDatabase)\b/i, 'a track.'],
  [/^A[A-Z]{3}.*[\r\n]+HFDTE/, 'an IGC flight log. Convert it to GPX.'],
  [/^.{0,62}RINEX VERSION \/ TYPE/, 'a RINEX file of satellite data.'],
  [/^OziExplorer/, 'an OziExplorer file. Convert it to GPX.'],
];

export function packingOf(start: Uint8Array): 'zip' | 'gzip' | undefined {
  const [first, second, third = 0] = start;
  if (first === 0x1f && second === 0x8b) {
    return 'gzip';
  }
  return first === 0x50 && second === 0x4b && third < 8 ? 'zip' : undefined;
}

/** A sentence that says what a file is, if it is of a kind that people send by mistake. */
export function describeFile(bytes: Uint8Array): string | undefined {
  const start = Buffer.from(bytes.subarray(0, 4096));
  const text = new TextDecoder(unicodeEncodingOf(start) ?? 'utf-8').decode(start).trimStart();
  const packing = packingOf(start);
  const kind =
    (packing && `a ${packing} file. ${UNPACK}`) ??
    BINARY.find(([pattern]) => pattern.test(start.toString('latin1')))?.[1] ??
    (isWbxml(start) ? 'WBXML. Convert it to XML, as wbxml2xml does.' : undefined) ??
    TEXT.find(([pattern]) => pattern.test(text))?.[1] ??
    (isCsv(text) ? 'a CSV table.' : undefined);
  return kind && `It is ${kind}`;
}

/** A version from 1.1 to 1.3, then a document type, which no text begins with. */
function isWbxml([version = 0, type = 0, third = 0]: Buffer): boolean {
  return version >= 1 && version <= 3 && (type > 0 || third < 0x80);
}

function isCsv(text: string): boolean {
  const [header = ''] = text.replace(/^sep=.\s+/i, '').split(/[\r\n]/);
  return /^[^<{[$\p{Cc}]/u.test(header) && /^[\p{L}"][^:]*[,;\t]/u.test(header);
}
