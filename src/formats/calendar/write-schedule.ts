import { Expansion } from '../../domain/calendar/expansion.js';
import { patternOfRule, ruleOfPattern, standardRuleOf } from '../../domain/calendar/patterns.js';
import { formatBasicTime, parseRule, withUntil } from '../../domain/calendar/rrule.js';
import type { Entry, Pattern } from '../../domain/calendar/schema.js';
import { isRecurring, isUndated, type Series } from '../../domain/calendar/series.js';
import { LAST_TIME } from '../../domain/calendar/times.js';
import { DAY, instant, SECOND } from '../../domain/common/time.js';
import { fromWall, localDay, toWall } from '../../domain/common/zones.js';
import type { LineWriter, Params } from './line-writer.js';
import { hintText, RULE_HINT, ruleTextOf } from './rule-hint.js';
import { parseVCalRule } from './vcal-rule.js';
import { formatOffset, formatWall } from './write-zones.js';

export function formatUtc(time: number): string {
  return formatBasicTime({ wall: Math.floor(time / SECOND) * SECOND, offset: 0, isDate: false });
}

/** Writes when one entry happens. */
export class ScheduleWriter {
  private readonly isVCal: boolean;

  constructor(
    private readonly writer: LineWriter,
    private readonly entry: Entry,
    private readonly series: Series,
  ) {
    this.isVCal = writer.format === 'VCal';
  }

  /** `parent` is a child's series, and `replaced` holds the instances that have children. */
  *write(parent: Series | undefined, replaced: Set<string>): Generator<undefined> {
    const { entry, series, writer } = this;
    const { startTime, endTime, originalStartTime, exDates = [] } = entry;

    if (startTime !== undefined) {
      this.writeStart('DTSTART');
    }
    if (endTime !== undefined) {
      this.writeEnd(instant(endTime));
    }
    if (
      this.isVCal ||
      series.allDay ||
      (startTime ?? endTime) === undefined ||
      !this.isUnambiguous(series.start)
    ) {
      writer.raw('X-TIMEZONE', entry.timeZone);
    }
    if (originalStartTime !== undefined) {
      const name = this.isVCal ? 'X-RECURRENCE-ID' : 'RECURRENCE-ID';
      this.writeTimes(name, [instant(originalStartTime)], parent ?? series);
    }

    this.writeRule();
    yield* this.writeList('RDATE', entry.repeatDates ?? []);
    // Other programs would hide a child whose instance is an EXDATE.
    yield* this.writeList(
      'EXDATE',
      exDates.filter((time) => !replaced.has(time)),
    );
    yield* this.writeList(
      'X-EXDATE',
      exDates.filter((time) => replaced.has(time)),
    );
    this.writeAlarm();
  }

  private *writeList(name: string, times: string[]): Generator<undefined> {
    const texts: string[] = [];
    for (const time of times) {
      if (this.isVCal) {
        texts.push(this.vCalTime(instant(time), this.series));
      } else {
        this.writeTimes(name, [instant(time)]);
      }
      yield;
    }
    this.writer.raw(name, texts.join(';') || undefined);
  }

  private vCalTime(time: number, { zone, allDay }: Series): string {
    return allDay ? formatWall(localDay(zone, time) * DAY) : formatUtc(time);
  }

  private writeStart(name: string): void {
    const { entry, series, writer } = this;
    const isPlain = entry.localStartTime === undefined && this.isUnambiguous(series.start);
    if (isPlain || !isRecurring(entry) || (this.isVCal && entry.localStartTime === undefined)) {
      this.writeTimes(name, [series.start]);
      return;
    }
    // A rule repeats the local time, so that is written even where a clock change skips or repeats it.
    const offset = entry.localStartTime ? undefined : formatOffset(series.startWall - series.start);
    const params = this.isVCal ? {} : { TZID: entry.timeZone, 'X-OFFSET': offset };
    writer.raw(name, formatWall(series.startWall), params);
  }

  private writeEnd(end: number): void {
    const { entry, series } = this;
    if (entry.type === 'ToDo' && entry.startTime === undefined) {
      this.writeStart('DUE');
    } else if (entry.type === 'ToDo') {
      this.writeTimes('DUE', [end]);
    } else if (this.isVCal || end !== series.start) {
      // RFC 5545 wants DTEND later than DTSTART. Without one, an event has no length.
      this.writeTimes('DTEND', [end]);
    }
  }

  private isUnambiguous(time: number, { zone, allDay } = this.series): boolean {
    const isRepeated =
      zone.offsetAt(time - DAY) !== zone.offsetAt(time + DAY) &&
      [time - DAY, time + DAY].some((near) => {
        const twin = toWall(zone, time) - zone.offsetAt(near);
        return twin !== time && toWall(zone, twin) === toWall(zone, time);
      });
    return allDay || !isRepeated;
  }

  private writeTimes(
    name: string,
    times: number[],
    series = this.series,
    extra: Params = {},
  ): void {
    const { zone, allDay, entry } = series;
    if (this.isVCal) {
      const texts = times.map((time) => this.vCalTime(time, series));
      this.writer.raw(name, texts.join(';') || undefined, extra);
      return;
    }

    // One to a line, since some readers take only the first of a list.
    for (const time of times) {
      if (allDay) {
        const date = formatBasicTime({ wall: toWall(zone, time), isDate: true });
        this.writer.raw(name, date, { VALUE: 'DATE', ...extra });
      } else if (entry.timeZone !== 'UTC' && this.isUnambiguous(time, series)) {
        this.writer.raw(name, formatWall(toWall(zone, time)), { TZID: entry.timeZone, ...extra });
      } else {
        this.writer.raw(name, formatUtc(time), extra);
      }
    }
  }

  private writeRule(): void {
    const { entry, series, writer } = this;
    if (entry.repeatRule) {
      this.writePattern(entry.repeatRule, instant(entry.repeatRule.untilDate));
    }
    if (entry.rrule === undefined) {
      return;
    }
    if (!this.isVCal) {
      writer.raw('RRULE', entry.rrule);
    }
    // In iCalendar this keeps a rule that a repeatRule could say from being turned into one.
    if (this.isVCal || patternOfRule(parseRule(entry.rrule), series.startWall)) {
      writer.raw('X-RRULE', entry.rrule);
    }
  }

  private writePattern(pattern: Pattern, until: number): void {
    const { series, writer } = this;
    const text = ruleTextOf(pattern, series.startWall, writer.format);
    const lastWall = toWall(series.zone, until);
    const isEndless = until === LAST_TIME;

    let readBack: Pattern | undefined;
    if (this.isVCal) {
      writer.raw('RRULE', `${text} ${isEndless ? '#0' : formatWall(lastWall)}`);
      readBack = parseVCalRule(text, series.startWall).pattern;
    } else {
      const end = series.allDay
        ? { wall: lastWall, isDate: true }
        : { wall: until, offset: 0, isDate: false };
      writer.raw('RRULE', isEndless ? text : withUntil(text, end));
      readBack = patternOfRule(parseRule(text), series.startWall);
    }

    if (!readBack || hintText(readBack) !== hintText(pattern)) {
      writer.text(RULE_HINT, hintText(pattern));
    }
    if (!readBack && !this.isVCal) {
      this.writeTimes('RDATE', this.clampedStarts(pattern, until), series, {
        'X-LAST-DAY': 'TRUE',
      });
    }
  }

  /** The instances that fall back to a month's last day, which RFC 5545 would skip. */
  private clampedStarts(pattern: Pattern, until: number): number[] {
    const { zone, startWall } = this.series;
    const ours = new Expansion(ruleOfPattern(pattern), startWall);
    const standard = new Expansion(standardRuleOf(pattern, startWall), startWall);

    const starts: number[] = [];
    let wall = ours.next(startWall);
    while (wall !== undefined && fromWall(zone, wall) <= until) {
      if (standard.next(wall, wall) === undefined) {
        starts.push(fromWall(zone, wall));
      }
      wall = ours.next(wall + 1);
    }
    return starts;
  }

  private writeAlarm(): void {
    const { entry, series, writer } = this;
    if (entry.alarmTime === undefined) {
      return;
    }
    const at = formatUtc(instant(entry.alarmTime));
    if (this.isVCal) {
      writer.raw('AALARM', `${at};;0;`, { TYPE: 'X-EPOCSOUND' });
      return;
    }

    const minutes = series.alarmMinutes ?? 0;
    writer.raw('BEGIN', 'VALARM');
    writer.raw('ACTION', 'DISPLAY');
    writer.text('DESCRIPTION', entry.summary ?? 'Reminder');
    if (isUndated(entry)) {
      writer.raw('TRIGGER', at, { VALUE: 'DATE-TIME' });
    } else {
      const related = entry.type === 'ToDo' ? 'END' : undefined;
      writer.raw('TRIGGER', `${minutes > 0 ? '-' : ''}PT${Math.abs(minutes)}M`, {
        RELATED: related,
      });
    }
    writer.raw('END', 'VALARM');
  }
}
