import { quote } from '../../domain/common/errors.js';
import { civilDate, dayOf } from '../../domain/common/time.js';
import type { Warnings } from '../../domain/common/warnings.js';
import { findZone, type Offsets, zoneNamed } from '../../domain/common/zones.js';
import type { Component } from './components.js';
import type { ContentLine } from './content-lines.js';
import {
  type DescribedZone,
  readOffsetZone,
  readVCalZone,
  readVTimezone,
} from './described-zones.js';
import { unescapeText } from './vocabulary.js';
import { readAbbreviation } from './zone-abbreviations.js';
import { zoneByName, zoneByOffsets } from './zone-matching.js';

export interface FileZone {
  /** The zone that an entry gets. */
  name: string;
  /** What local times mean. It is the file's own description when no IANA zone matches that. */
  offsets: Offsets;
}

export function ianaZone(name: string): FileZone {
  return { name, offsets: zoneNamed(name) };
}

/** The zones of one VCALENDAR. */
export class FileZones {
  readonly phone: FileZone;
  private readonly definitions = new Map<string, Component>();
  private readonly described = new Map<string, DescribedZone | undefined>();
  private readonly resolved = new Map<string, FileZone>();
  private readonly vCalZone?: DescribedZone;
  private readonly calendarWide?: ContentLine;

  constructor(
    calendar: Component,
    phoneZone: string,
    private readonly warnings: Warnings,
  ) {
    this.phone = ianaZone(phoneZone);
    this.vCalZone = readVCalZone(calendar);
    this.calendarWide = calendar.first('X-WR-TIMEZONE');
    for (const component of calendar.children.filter(({ name }) => name === 'VTIMEZONE')) {
      const tzid = unescapeText(component.first('TZID')?.value ?? '', 'ICal');
      this.definitions.set(keyOf(tzid), component);
    }
  }

  /** Exchange writes the end of an all-day series as midnight in this zone, but in UTC. */
  get firstDefined(): Offsets | undefined {
    const [key] = this.definitions.keys();
    return key === undefined
      ? undefined
      : (this.descriptionOf(key) ?? findZone(zoneByName(key) ?? ''));
  }

  /** The zone of a TZID, around a wall time. */
  named(tzid: string, wall: number, line: number): FileZone {
    const key = keyOf(tzid);
    const known = this.resolved.get(key) ?? this.resolveName(tzid.trim(), key, line);
    if (known) {
      return known;
    }

    const described = this.descriptionOf(key);
    if (!described) {
      const detail = `The time zone ${quote(tzid)} is unknown, so its times were read as ${this.phone.name}.`;
      this.warnings.once({ line, detail });
      this.resolved.set(key, this.phone);
      return this.phone;
    }
    return this.matching(described, tzid, wall, line);
  }

  /** The zone of times that name none. Feeds name it once, in X-WR-TIMEZONE. */
  floating(wall: number): FileZone {
    const stated = this.calendarWide;
    return stated ? this.named(unescapeText(stated.value, 'ICal'), wall, stated.line) : this.phone;
  }

  /** The zone of vCalendar's TZ and DAYLIGHT, if the file has them. */
  governing(wall: number, line: number): FileZone | undefined {
    const zone = this.vCalZone && this.matching(this.vCalZone, 'TZ', wall, line);
    // The file's own periods decide its local times, even in years that they leave out.
    return zone && this.vCalZone && { name: zone.name, offsets: this.vCalZone };
  }

  private resolveName(tzid: string, key: string, line: number): FileZone | undefined {
    const abbreviation = readAbbreviation(tzid);
    const location = this.definitions.get(key)?.first('X-LIC-LOCATION')?.value.trim();
    // What the file says of an abbreviation or an offset is better than any guess.
    const isDescribed = (abbreviation || readOffsetZone(tzid)) && this.descriptionOf(key);
    const byName = isDescribed ? undefined : (abbreviation?.zone ?? zoneByName(tzid));
    if (byName && abbreviation?.isAmbiguous) {
      const detail = `The time zone ${quote(tzid)} has several meanings, and was read as ${byName}.`;
      this.warnings.once({ line, detail });
    }

    const name = byName ?? (location && zoneByName(location));
    if (name) {
      this.resolved.set(key, ianaZone(name));
    }
    return this.resolved.get(key);
  }

  private descriptionOf(key: string): DescribedZone | undefined {
    if (!this.described.has(key)) {
      const definition = this.definitions.get(key);
      this.described.set(key, (definition && readVTimezone(definition)) ?? readOffsetZone(key));
    }
    return this.described.get(key);
  }

  private matching(described: DescribedZone, tzid: string, wall: number, line: number): FileZone {
    const { year } = civilDate(dayOf(wall));
    const key = `${described.covers ? 0 : year}\n${tzid}`;
    let zone = this.resolved.get(key);

    if (!zone) {
      const name = zoneByOffsets(described, year, { phoneZone: this.phone.name, tzid });
      zone = name === undefined ? { name: this.phone.name, offsets: described } : ianaZone(name);
      this.resolved.set(key, zone);
      if (name === undefined) {
        const detail = `No IANA zone has the offsets of ${quote(tzid)}. Its entries keep their instants, in ${this.phone.name}.`;
        this.warnings.once({ line, detail });
      }
    }
    return zone;
  }
}

function keyOf(tzid: string): string {
  return tzid.trim().replace(/^"|"$/g, '').toLowerCase();
}
