// Each entry's row holds the time of its next alarm, and one timer waits for the first of them.
import {
  alarmsAfter,
  entryAt,
  firstAlarm,
  firstAlarmOfAnyRow,
  keysWithAlarm,
  setNextAlarm,
} from '../../db/calendar/alarms.js';
import { shownRevision } from '../../db/calendar/revisions.js';
import { allCalendars } from '../../db/calendar/stores.js';
import { calendarEvents, type Subject } from '../../domain/calendar/events.js';
import type { InstanceSource } from '../../domain/calendar/instances.js';
import type { Entry } from '../../domain/calendar/schema.js';
import type { Series } from '../../domain/calendar/series.js';
import { NEVER } from '../../domain/calendar/times.js';
import { MAX_ID } from '../../domain/common/schema.js';
import { KILOBYTE } from '../../domain/common/sizes.js';
import { formatTime } from '../../domain/common/time.js';
import type { Phone } from '../engine/phone.js';
import type { TimerType } from '../engine/service.js';

// A timer cannot be paused, so each firing does only this much and sets itself again for the rest.
const ROWS_PER_FIRING = 100;
const BYTES_PER_FIRING = 256 * KILOBYTE;

export const alarmTimer: TimerType = {
  kind: 'calendar.alarm',
  fire(phone) {
    const due = keysWithAlarm(shownRevision(phone), phone.now, ROWS_PER_FIRING);
    planNext(phone, due, ({ entry, series }) => {
      const alarm = series.nextAlarm(phone.now);
      // An alarm that fell due while its import was still hidden has passed, and is not made up for.
      if (alarm?.at === phone.now) {
        ring(phone, entry, series, alarm.start);
      }
    });
    awaitFirstAlarm(phone);
  },
};

/** The key of the replanning timer says how far it has got: a calendar's place, and a local id. */
const KEYS_PER_CALENDAR = MAX_ID + 1;

/**
 * Plans alarms anew after the date was set. It is due at once, and a clock never passes a timer, so
 * the phone's time stands still until it is done, also across a restart.
 */
export const replanTimer: TimerType = {
  kind: 'calendar.replan',
  fire(phone, position) {
    const place = Math.floor(position / KEYS_PER_CALENDAR);
    const calendar = allCalendars(phone)[place]?.id;
    if (calendar === undefined) {
      awaitFirstAlarm(phone);
      return;
    }

    const scope = { ...shownRevision(phone), calendar };
    const rows = alarmsAfter(scope, position % KEYS_PER_CALENDAR, ROWS_PER_FIRING);
    const alarms = rows.filter(({ nextAlarm }) => nextAlarm !== null);
    const done = planNext(
      phone,
      alarms.map(({ key }) => key),
    );
    const last = done < alarms.length ? alarms[done - 1] : rows.at(-1);
    const next = place * KEYS_PER_CALENDAR + (last?.localId ?? KEYS_PER_CALENDAR);
    phone.setTimer(replanTimer, next, phone.now);
  },
};

/** Plans the first alarm after now, for as many rows as one firing has room for. Gives how many. */
function planNext(phone: Phone, keys: number[], visit?: (source: InstanceSource) => void): number {
  const scope = shownRevision(phone);
  let bytes = 0;
  for (const [index, key] of keys.entries()) {
    if (bytes > BYTES_PER_FIRING) {
      return index;
    }
    const source = entryAt(scope, key);
    visit?.(source);
    setNextAlarm(scope, key, alarmFrom(source.series, phone.now + 1));
    bytes += source.stored.data.length;
  }
  return keys.length;
}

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

/**
 * For the end of bulk work, when the first alarm may lie behind thousands of rows that it removed.
 * A timer that comes too early finds nothing to ring, and sets itself again.
 */
export function awaitFirstAlarmRoughly(phone: Phone): void {
  const at = firstAlarmOfAnyRow(phone);
  if (at !== undefined && at > phone.now) {
    phone.setTimer(alarmTimer, 0, at);
  } else {
    awaitFirstAlarm(phone);
  }
}

export function replanAlarms(phone: Phone): void {
  const keys = keysWithAlarm(shownRevision(phone), NEVER, ROWS_PER_FIRING + 1);
  if (keys.length <= ROWS_PER_FIRING && planNext(phone, keys) === keys.length) {
    awaitFirstAlarm(phone);
  } else {
    phone.clearTimer(alarmTimer, 0);
    phone.setTimer(replanTimer, 0, phone.now);
  }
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
