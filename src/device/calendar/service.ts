import { allCalendars, allLocalIds, calendarStore, entryStore } from '../../db/calendar/stores.js';
import { calendarEvents } from '../../domain/calendar/events.js';
import type { Service } from '../service.js';
import { brokenSnapshot, verifyIds } from '../snapshots.js';
import { alarmTimer, replanAlarms } from './alarms.js';

export const calendarService: Service = {
  stores: [calendarStore, entryStore],
  events: Object.values(calendarEvents),
  timers: [alarmTimer],
  dateSet: replanAlarms,

  verify(phone) {
    const calendars = allCalendars(phone);
    const ids = calendars.map(({ id }) => id);
    verifyIds(phone, 'calendar', ids);
    verifyIds(phone, 'entry', allLocalIds(phone));
    if (new Set(calendars.map(({ name }) => name.toLowerCase())).size < calendars.length) {
      throw brokenSnapshot('two calendars have the same name.');
    }
  },
};
