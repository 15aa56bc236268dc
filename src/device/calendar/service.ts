import { tallyEntries } from '../../db/calendar/entries.js';
import { allCalendars, calendarStore, entryStore } from '../../db/calendar/stores.js';
import { calendarEvents } from '../../domain/calendar/events.js';
import { MAX_CALENDARS, MAX_ENTRIES } from '../../domain/calendar/limits.js';
import type { Service } from '../engine/service.js';
import { brokenSnapshot, verifyIds, withRowLimit } from '../snapshots/checks.js';
import { alarmTimer, replanAlarms, replanTimer } from './alarms.js';

export const calendarService: Service = {
  stores: [withRowLimit(calendarStore, MAX_CALENDARS - 1), entryStore],
  events: Object.values(calendarEvents),
  timers: [alarmTimer, replanTimer],
  dateSet: replanAlarms,

  verify(phone) {
    const calendars = allCalendars(phone);
    const ids = calendars.map(({ id }) => id);
    verifyIds(phone, 'calendar', ids);
    const { rows, lastId } = tallyEntries(phone);
    verifyIds(phone, 'entry', [lastId]);
    if (rows > MAX_ENTRIES) {
      throw brokenSnapshot(`a phone holds at most ${MAX_ENTRIES} calendar entries.`);
    }
    if (new Set(calendars.map(({ name }) => name.toLowerCase())).size < calendars.length) {
      throw brokenSnapshot('two calendars have the same name.');
    }
  },
};
