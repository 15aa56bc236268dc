import { HandsetError, quote } from '../../domain/common/errors.js';
import type { NamedFile } from '../common/archives.js';
import { describeFile } from '../common/recognise.js';
import { decodeText } from '../common/text-file.js';
import { readXml } from '../common/xml.js';
import { findTable, readCsv } from './csv.js';
import { readGeoJson } from './geojson.js';
import { readNmea } from './nmea.js';
import type { Reading } from './points.js';
import { readXmlTrack } from './xml-tracks.js';

/** Reads any form of track, by its content. Without `needsTimes`, unreadable times do not matter. */
export function* readTrack(files: NamedFile[], needsTimes: boolean): Reading {
  const { bytes } = onlyTrack(files);
  const kind = describeFile(bytes);
  const text = decodeText(bytes).trimStart();
  yield;

  const points = kind?.includes('HTML') ? [] : yield* readerOf(text, needsTimes);
  if (points.length === 0) {
    throw new HandsetError('KErrArgument', `This file has no track. ${adviceOn(text, kind)}`);
  }
  return points;
}

function* readerOf(text: string, needsTimes: boolean): Reading {
  if (text.startsWith('<')) {
    return yield* readXmlTrack(yield* readXml(text));
  }
  if (text.startsWith('{')) {
    return yield* readGeoJson(text);
  }
  const table = findTable(text);
  const hasRows = table !== undefined && table.from < text.trimEnd().length;
  return yield* hasRows ? readCsv(text, table, needsTimes) : readNmea(text);
}

/** The main file of a KMZ is doc.kml, and the others are what it links to. */
function onlyTrack(files: NamedFile[]): NamedFile {
  const main =
    files.length === 1 ? files[0] : files.find(({ name }) => name?.toLowerCase() === 'doc.kml');
  if (!main) {
    const names = files.slice(0, 3).map(({ name = '' }) => quote(name));
    const detail = `This zip holds ${files.length} tracks, such as ${names.join(', ')}. Send one of them.`;
    throw new HandsetError('KErrArgument', detail);
  }
  return main;
}

function adviceOn(text: string, kind: string | undefined): string {
  const isOneLine = !/[\r\n]/.test(text.trimEnd());
  const curl = isOneLine ? ' With curl, use --data-binary, which keeps line ends.' : '';
  if (kind?.includes('CSV')) {
    return `${kind} It needs a header with "lat" and "lon", and rows below that.${curl}`;
  }
  if (kind && !kind.includes('a track')) {
    return kind;
  }
  return `It has no point in GPX, KML, TCX, NMEA, GeoJSON or CSV.${curl}`;
}
