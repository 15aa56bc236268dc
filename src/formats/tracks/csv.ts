// A table with a header, as loggers and spreadsheets save it.
import { CsvError, parse } from 'csv-parse/sync';
import { HandsetError, quote } from '../../domain/common/errors.js';
import type { TrackPoint } from '../../domain/world/track.js';
import { add, altitudeOf, numberOf, type Reading, timeOf } from './points.js';

const CHARACTERS_PER_STEP = 32 * 1024;
const LONGEST_ROW = 256 * 1024;
/** Above it may stand a title, a logger's notes, or the line on which Excel names its delimiter. */
const HEADER_WITHIN = { lines: 20, characters: 16 * 1024 };

/** By a heading in lower case, without its unit, spaces or punctuation. */
const HEADINGS = {
  latitude: /^(gps|position|location)?lat(itude)?(deg|degrees|dd|ns)?$/,
  longitude: /^(gps|position|location)?(lon|lng|long|longitude)(deg|degrees|dd|ew)?$/,
  altitude: /^(gps)?(alt|altitude|ele|elevation|height)(m|meters|metres|ft|feet)?$/,
  time: /^(gps|utc)?(time|timestamp|datetime)(utc|s|ms)?$/,
  date: /^(gps|utc)?date(utc)?$/,
  northOrSouth: /^ns$/,
  eastOrWest: /^ew$/,
};
const FEET = /ft|feet/i;

type Columns = Record<keyof typeof HEADINGS, number>;

interface Table {
  delimiter: string;
  headings: string[];
  columns: Columns;
  /** Where the rows begin, and the number of the header's own row. */
  from: number;
  headerRow: number;
}

/** Nothing unless one of the first lines is a header that names a latitude and a longitude. */
export function findTable(text: string): Table | undefined {
  const lines = [...text.slice(0, HEADER_WITHIN.characters).matchAll(/[^\r\n]+/g)];
  for (const [number, { 0: line, index }] of lines.slice(0, HEADER_WITHIN.lines).entries()) {
    const header = readHeader(line);
    if (header) {
      return { ...header, from: index + line.length, headerRow: number + 1 };
    }
  }
  return undefined;
}

function readHeader(header: string): Omit<Table, 'from' | 'headerRow'> | undefined {
  for (const delimiter of [';', '\t', ',']) {
    const headings = header.split(delimiter).map((heading) => heading.toLowerCase());
    const bare = headings.map((heading) => heading.replace(/[([].*|[^a-z]/g, ''));
    const found = Object.entries(HEADINGS).map(([name, pattern]) => [
      name,
      bare.findIndex((heading) => pattern.test(heading)),
    ]);
    const columns = Object.fromEntries(found) as Columns;
    if (columns.latitude >= 0 && columns.longitude >= 0) {
      return { delimiter, headings, columns };
    }
  }
  return undefined;
}

export function* readCsv(text: string, table: Table, needsTimes: boolean): Reading {
  const points: TrackPoint[] = [];
  let rowNumber = table.headerRow;
  for (let from = table.from; from < text.length; yield) {
    const to = endOfStep(text, from);
    for (const row of rowsOf(text.slice(from, to), table.delimiter, rowNumber)) {
      rowNumber++;
      if (rowNumber === table.headerRow + 1 && !/\d/.test(row.join())) {
        // A row of units, which count as if the headings had them.
        table.headings = table.headings.map((heading, index) => `${heading} (${row[index]})`);
        continue;
      }
      const point = readRow(row, table, needsTimes, rowNumber);
      if (point) {
        add(points, point);
      }
    }
    from = to;
  }
  return points;
}

/** At a line end that is outside quotes. */
function endOfStep(text: string, from: number): number {
  let isQuoted = false;
  for (const { 0: mark, index } of text.slice(from, from + LONGEST_ROW).matchAll(/["\r\n]/g)) {
    isQuoted = isQuoted !== (mark === '"');
    if (mark !== '"' && !isQuoted && index >= CHARACTERS_PER_STEP) {
      return from + index;
    }
  }
  if (from + LONGEST_ROW < text.length) {
    throw badRow('A row of this CSV file does not end. It may have a quote that is not closed.');
  }
  return text.length;
}

function rowsOf(text: string, delimiter: string, rowNumber: number): string[][] {
  try {
    return parse(text, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
    });
  } catch (error) {
    throw error instanceof CsvError
      ? badRow(`This CSV file has a quote that is not closed, after row ${rowNumber}.`)
      : error;
  }
}

function badRow(detail: string): HandsetError {
  return new HandsetError('KErrArgument', detail);
}

/** Nothing for a row without a position, which loggers write when they have no fix. */
function readRow(
  row: string[],
  { headings, columns }: Table,
  needsTimes: boolean,
  rowNumber: number,
) {
  const cell = (name: keyof Columns) => row[columns[name]]?.trim() ?? '';
  if (row.slice(headings.length).some((extra) => extra.trim() !== '')) {
    throw badRow(
      `Row ${rowNumber} of this CSV file has more cells than the header. With decimal commas, part the cells with semicolons.`,
    );
  }
  if (cell('latitude') === '' && cell('longitude') === '') {
    return undefined;
  }

  const latitude = degreesOf(cell('latitude') + cell('northOrSouth'));
  const longitude = degreesOf(cell('longitude') + cell('eastOrWest'));
  if (Number.isNaN(latitude + longitude)) {
    throw badRow(
      `Row ${rowNumber} of this CSV file has no latitude and longitude in decimal degrees.`,
    );
  }
  const written = `${cell('date')} ${cell('time')}`.trim();
  const time = readTime(written, /\Wms\b|_ms\b/.test(headings[columns.time] ?? ''));
  if (time === undefined && written !== '' && needsTimes) {
    throw badRow(
      `Row ${rowNumber} of this CSV file has the time ${quote(written)}. Write it as 2027-01-04T09:00:00Z, or give ?speed= to play without times.`,
    );
  }
  const unit = FEET.test(headings[columns.altitude] ?? '') ? 0.3048 : 1;
  return {
    latitude,
    longitude,
    altitude: altitudeOf(decimalOf(cell('altitude').replace(/ ?m$/i, '')) * unit),
    time,
  };
}

function decimalOf(text: string): number {
  return numberOf(text.replace(',', '.'));
}

function degreesOf(text: string): number {
  const [, digits = '', hemisphere = ''] =
    /^([^°NSEW ]*(?:e[+-]\d+)?)°? ?([NSEW]?)$/i.exec(text) ?? [];
  const degrees = decimalOf(digits);
  return /[SW]/i.test(hemisphere) ? -Math.abs(degrees) : degrees;
}

/** A date with slashes is read only with its year first, since the others have two meanings. */
function readTime(text: string, isInMilliseconds: boolean): number | undefined {
  const number = /^\d{14}$/.test(text) ? Number.NaN : decimalOf(text);
  if (Number.isFinite(number)) {
    return timeOf(isInMilliseconds ? number / 1000 : number);
  }
  const two = (digits: string) => digits.padStart(2, '0');
  const iso = text
    .replace(/^(\d{8})(\d{6})$/, '$1T$2')
    .replace(/^(?=\d\d?:)/, '2000-01-01 ')
    .replace(/^(\d\d?)\.(\d\d?)\.(\d{4}),?/, '$3/$2/$1')
    .replace(
      /^(\d{4})\/(\d\d?)\/(\d\d?)/,
      (_all, year, month, day) => `${year}-${two(month)}-${two(day)}`,
    )
    .replace(/ (\d):/, ' 0$1:')
    .replace(/ ?(UTC|GMT)$| (?=[+-]\d)/i, '')
    .replace(',', '.');
  return timeOf(iso);
}
