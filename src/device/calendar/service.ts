import { allCalendars, allLocalIds, calendarStore, entryStore } from '../../db/calendar/stores.js';
import { calendarEvents } from '../../domain/calendar/events.js';
import { MAX_CALENDARS, MAX_ENTRIES } from '../../domain/calendar/limits.js';
import type { Service } from '../service.js';
import { brokenSnapshot, verifyIds, withRowLimit } from '../snapshots.js';
import { alarmTimer, replanAlarms } from './alarms.js';

export const calendarService: Service = {
  stores: [withRowLimit(calendarStore, MAX_CALENDARS - 1), entryStore],
  events: Object.values(calendarEvents),
  timers: [alarmTimer],
  dateSet: replanAlarms,

  verify(phone) {
    const calendars = allCalendars(phone);
    const ids = calendars.map(({ id }) => id);
    verifyIds(phone, 'calendar', ids);
    const localIds = allLocalIds(phone);
    verifyIds(phone, 'entry', localIds);
    if (localIds.length > MAX_ENTRIES) {
      throw brokenSnapshot(`a phone holds at most ${MAX_ENTRIES} calendar entries.`);
    }
    if (new Set(calendars.map(({ name }) => name.toLowerCase())).size < calendars.length) {
      throw brokenSnapshot('two calendars have the same name.');
    }
  },
};
