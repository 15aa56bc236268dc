// The records of an upload, as they add up.
import { HandsetError } from '../../domain/common/errors.js';
import { formatTime, HOUR } from '../../domain/common/time.js';
import { Warnings } from '../../domain/common/warnings.js';
import { type Ephemeris, idOf, type System, VALIDITY } from '../../domain/sky/ephemeris.js';
import { utcOf } from '../../domain/sky/gps-time.js';
import type { Ephemerides, Ionosphere } from '../../domain/sky/schema.js';

/** Galileo, the most frequent, sends six. The limit bounds what is read to find the sky of one time. */
const MOST_PER_HOUR = 12;

export interface Navigation {
  summary: Ephemerides;
  ionosphere: Ionosphere;
  /** No two have the same satellite and `toe`. */
  records: Ephemeris[];
}

/** Records by satellite and hour. */
type Shelf = Map<string, Ephemeris[]>;

export class Collection {
  readonly warnings = new Warnings();
  version = 0;
  otherRecords = 0;
  private readonly ionosphere: Ionosphere = {};
  private readonly tallies = new Map<System, { records: number; numbers: Set<number> }>();
  private readonly usual: Shelf = new Map();
  /** Galileo's records for E5a, which stand in only if there are none for E1. */
  private readonly fnav: Shelf = new Map();
  private hasInav = false;

  /** Of two with the same satellite and time, the later in the file is kept. */
  add(record: Ephemeris, line: number): void {
    const isFnav = record.system === 'galileo' && record.isFnav;
    const shelf = isFnav ? this.fnav : this.usual;
    const key = `${idOf(record)} ${Math.floor(record.toe / HOUR)}`;
    const others = shelf.get(key)?.filter(({ toe }) => toe !== record.toe) ?? [];
    if (others.length >= MOST_PER_HOUR) {
      this.skip(line, `${idOf(record)} has ${MOST_PER_HOUR} records in this hour already`);
      return;
    }
    shelf.set(key, [...others, record]);
    this.hasInav ||= record.system === 'galileo' && !isFnav;

    const tally = this.tallies.get(record.system) ?? { records: 0, numbers: new Set() };
    tally.records++;
    tally.numbers.add(record.number);
    this.tallies.set(record.system, tally);
  }

  skip(line: number, reason: string): void {
    this.warnings.add({ line, detail: `The record at line ${line} is skipped: ${reason}.` });
  }

  addIonosphere(models: Ionosphere, line: number): void {
    for (const [name, model] of Object.entries(models)) {
      if (model) {
        Object.assign(this.ionosphere, { [name]: model });
      } else {
        const detail = `The ionosphere's ${name} model cannot be read or broadcast, and is skipped.`;
        this.warnings.add({ line, detail });
      }
    }
  }

  *finish(): Generator<void, Navigation> {
    const records: Ephemeris[] = [];
    let from = Infinity;
    let to = -Infinity;
    for (const shelf of this.hasInav ? [this.usual] : [this.usual, this.fnav]) {
      for (const ofHour of shelf.values()) {
        for (const record of ofHour) {
          records.push(record);
          from = Math.min(from, record.toe - VALIDITY[record.system]);
          to = Math.max(to, record.toe + VALIDITY[record.system]);
        }
        yield;
      }
    }
    if (records.length === 0) {
      throw this.nothingUsable();
    }

    const counts: Ephemerides['counts'] = {};
    for (const [system, tally] of this.tallies) {
      counts[system] = { records: tally.records, satellites: tally.numbers.size };
    }
    const summary = {
      version: this.version,
      counts,
      otherRecords: this.otherRecords,
      from: formatTime(utcOf(from)),
      to: formatTime(utcOf(to)),
      warnings: this.warnings.toList(),
    };
    return { summary, ionosphere: this.ionosphere, records };
  }

  private nothingUsable(): HandsetError {
    const [warning] = this.warnings.toList();
    const sentences = [
      'This file has no usable record of GPS, GLONASS or Galileo.',
      this.otherRecords > 0 && `It has ${this.otherRecords} of other systems or message types.`,
      warning?.detail,
    ];
    return new HandsetError('KErrArgument', sentences.filter(Boolean).join(' '));
  }
}
