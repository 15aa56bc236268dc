// Each entry's row holds the time of its next alarm, and one timer waits for the first of them.
import { entriesWithAlarm, firstAlarm, setNextAlarm } from '../../db/calendar/alarms.js';
import { shownRevision } from '../../db/calendar/revisions.js';
import { calendarEvents, type Subject } from '../../domain/calendar/events.js';
import type { Entry } from '../../domain/calendar/schema.js';
import type { Series } from '../../domain/calendar/series.js';
import { NEVER } from '../../domain/calendar/times.js';
import { formatTime } from '../../domain/time.js';
import type { Phone } from '../phone.js';
import type { TimerType } from '../service.js';

const ALARMS_PER_FIRING = 100;

export const alarmTimer: TimerType = {
  kind: 'calendar.alarm',
  fire(phone) {
    const scope = shownRevision(phone);
    for (const { key, source } of entriesWithAlarm(scope, phone.now, ALARMS_PER_FIRING)) {
      const { entry, series } = source;
      const alarm = series.nextAlarm(phone.now);
      // An alarm that fell due while its import was still hidden has passed, and is not made up for.
      if (alarm?.at === phone.now) {
        ring(phone, entry, series, alarm.start);
      }
      setNextAlarm(scope, key, alarmFrom(series, phone.now + 1));
    }
    awaitFirstAlarm(phone);
  },
};

export function alarmFrom(series: Series, time: number): number {
  return series.nextAlarm(time)?.at ?? NEVER;
}

export function awaitFirstAlarm(phone: Phone): void {
  const at = firstAlarm(shownRevision(phone));
  if (at === undefined) {
    phone.clearTimer(alarmTimer, 0);
  } else {
    phone.setTimer(alarmTimer, 0, at);
  }
}

export function replanAlarms(phone: Phone): void {
  const scope = shownRevision(phone);
  for (const { key, source } of entriesWithAlarm(scope, NEVER, Number.MAX_SAFE_INTEGER)) {
    setNextAlarm(scope, key, alarmFrom(source.series, phone.now + 1));
  }
  awaitFirstAlarm(phone);
}

function ring(phone: Phone, entry: Entry, series: Series, start: number | undefined): void {
  const { calendarName, id, localId, type, summary } = entry;
  const span =
    start === undefined ? undefined : { from: start + series.lead, to: series.endOf(start) };
  const instance = span && {
    instanceStartTime: formatTime(span.from),
    instanceEndTime: formatTime(span.to),
  };

  const alarm = { calendarName, id, localId, type, summary, alarmTime: formatTime(phone.now) };
  const subject: Subject | undefined = span && { spans: [span] };
  phone.emit(calendarEvents.alarm, { ...alarm, ...instance }, { subject });
}
