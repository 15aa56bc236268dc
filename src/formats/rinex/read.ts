// RINEX navigation files of versions 2, 3 and 4.
import { HandsetError, quote } from '../../domain/common/errors.js';
import type { ByteSource } from '../../domain/common/json.js';
import { keyOf } from '../../domain/common/schema.js';
import { SYSTEM_LETTERS } from '../../domain/sky/ephemeris.js';
import { leapSecondsAt } from '../../domain/sky/gps-time.js';
import { Collection, type Navigation } from './collection.js';
import { Header, isFirstLine, klobucharOf, neQuickOf, notRinex } from './header.js';
import { linesOf } from './lines.js';
import { Fields, readEphemeris } from './records.js';

/** One more than any record that is read has, so that a longer one is seen to be too long. */
const MOST_LINES = 9;

/** What version 4 calls the records that have the layout of earlier versions. */
const EPHEMERIS_MESSAGES = ['G LNAV', 'R FDMA', 'E INAV', 'E FNAV'];
/** BeiDou, NavIC, QZSS and SBAS. */
const OTHER_SYSTEMS = ['C', 'I', 'J', 'S'];

interface Block {
  line: number;
  lines: string[];
  /** The line with `>` that version 4 puts before it. */
  marker?: string;
}

export interface RinexFile {
  /** Its path, if it came out of a zip. */
  name?: string;
  source: ByteSource;
}

export function* readNavigation(files: RinexFile[]): Generator<void, Navigation> {
  const collection = new Collection();
  for (const { name, source } of files) {
    collection.warnings.file = name;
    const reader = new Reader(collection, source);
    for (const lines of linesOf(source)) {
      for (const line of lines) {
        reader.take(line);
      }
      yield;
    }
    reader.end();
  }
  return yield* collection.finish();
}

/** Gathers lines into headers and records. Files that were joined end to end have several headers. */
class Reader {
  private lineNumber = 0;
  private header?: Header;
  private block?: Block;

  constructor(
    private readonly collection: Collection,
    private readonly source: ByteSource,
  ) {}

  take(line: string): void {
    this.lineNumber++;
    if (line.trim() === '') {
      return;
    }

    if (isFirstLine(line)) {
      this.endBlock();
      this.header = new Header(line);
      this.collection.version ||= this.header.version;
    } else if (!this.header) {
      throw notRinex(line, this.source.read(0, 4096));
    } else if (!this.header.isComplete) {
      this.takeOfHeader(this.header, line);
    } else {
      this.takeOfRecord(line);
    }
  }

  end(): void {
    if (!this.header?.isComplete) {
      const detail = this.header ? 'Its header has no line END OF HEADER.' : 'It is empty.';
      throw new HandsetError('KErrArgument', `This file has no RINEX records. ${detail}`);
    }
    this.endBlock();
  }

  private takeOfHeader(header: Header, line: string): void {
    header.read(line);
    if (header.isComplete) {
      this.collection.addIonosphere(header.ionosphere, this.lineNumber);
    }
  }

  /** The lines that continue a record are indented. */
  private takeOfRecord(line: string): void {
    const { block } = this;
    const isMarker = line.startsWith('>');
    if (block && !isMarker && (line.startsWith('   ') || block.lines.length === 0)) {
      if (block.lines.length < MOST_LINES) {
        block.lines.push(line);
      }
      // A satellite's record begins with its name and epoch, and warnings point there.
      block.line = block.lines.length === 1 ? this.lineNumber : block.line;
      return;
    }

    this.endBlock();
    this.block = isMarker
      ? { line: this.lineNumber, lines: [], marker: line }
      : { line: this.lineNumber, lines: [line] };
  }

  private endBlock(): void {
    const { block, header } = this;
    this.block = undefined;
    if (!block || !header) {
      return;
    }

    if (block.marker) {
      this.readMarked(block, block.marker, header);
    } else if (header.version >= 4) {
      this.collection.skip(block.line, 'no line with ">" comes before it');
    } else {
      this.readSatellite(block, header);
    }
  }

  private readMarked(block: Block, marker: string, header: Header): void {
    const [kind, satellite = '', message] = marker.slice(1).trim().toUpperCase().split(/ +/);
    const name = `${satellite[0]} ${message}`;
    if (kind === 'EPH' && EPHEMERIS_MESSAGES.includes(name)) {
      this.readSatellite(block, header, message);
    } else if (kind === 'ION' && (name === 'G LNAV' || name === 'E IFNV')) {
      this.readIonosphere(block, name === 'G LNAV');
    } else if (message && ['EPH', 'ION', 'STO', 'EOP'].includes(kind ?? '')) {
      this.collection.otherRecords++;
    } else {
      this.collection.skip(block.line, `${quote(marker)} names no type of record`);
    }
  }

  private readIonosphere({ line, lines }: Block, isKlobuchar: boolean): void {
    const fields = new Fields(lines);
    // The epoch has the first place.
    const places = isKlobuchar ? [1, 2, 3, 4, 5, 6, 7, 8] : [1, 2, 3];
    const values = places.map((place) => fields.required(Math.floor(place / 4), place % 4));
    this.collection.addIonosphere(isKlobuchar ? klobucharOf(values) : neQuickOf(values), line);
  }

  private readSatellite({ line, lines }: Block, header: Header, message?: string): void {
    const { collection } = this;
    const [first = ''] = lines;
    const [isNamed, written] = /^([A-Z])?[ \d]\d /i.exec(first) ?? [];
    const letter = isNamed && (written?.toUpperCase() ?? header.system);
    const system = keyOf(SYSTEM_LETTERS, letter);
    if (!system && OTHER_SYSTEMS.includes(letter ?? '')) {
      collection.otherRecords++;
      return;
    }

    const record = system ? readEphemeris(system, lines, message) : 'it begins with no satellite';
    if (typeof record === 'string') {
      collection.skip(line, record);
      return;
    }
    collection.add(record, line);

    const known = leapSecondsAt(record.toe);
    if (header.leapSeconds && header.leapSeconds !== known) {
      const detail = `The header has ${header.leapSeconds} leap seconds, but Handset uses ${known} for this time.`;
      collection.warnings.once({ line, detail });
    }
  }
}
