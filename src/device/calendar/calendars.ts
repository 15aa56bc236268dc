import { allCalendars, calendarStore } from '../../db/calendar/stores.js';
import { sameCalendar } from '../../domain/calendar/events.js';
import { MAX_CALENDARS } from '../../domain/calendar/limits.js';
import { DEFAULT_CALENDAR } from '../../domain/calendar/schema.js';
import { checkRoom, fieldError, HandsetError, quote } from '../../domain/common/errors.js';
import { mapPage, type PageQuery, pageOf } from '../../domain/common/paging.js';
import type { DeviceHandle } from '../engine/handle.js';
import type { Phone } from '../engine/phone.js';
import { Book } from './book.js';
import { changeInBulk } from './bulk.js';
import { deletionSteps } from './deletion.js';

export function listCalendars(phone: Phone, query: PageQuery) {
  const page = pageOf(allCalendars(phone), query, ({ id }) => id);
  return mapPage(page, ({ name }) => ({ name }));
}

export function getCalendar(phone: Phone, name: string) {
  return { name: new Book(phone, name).name };
}

export function createCalendar(phone: Phone, name: string) {
  const calendars = allCalendars(phone);
  if (calendars.some((calendar) => sameCalendar(calendar.name, name))) {
    throw fieldError('SErrEntryExists', 'name', `There is a calendar ${quote(name)} already.`);
  }
  checkRoom(calendars.length, MAX_CALENDARS, 'calendars');
  calendarStore.put(phone, { id: phone.nextId('calendar'), name });
  return { name };
}

export function deleteCalendar(device: DeviceHandle, name: string): Promise<void> {
  return device.bulk((runSlice) =>
    changeInBulk(runSlice, name, function* (book) {
      if (book.name === DEFAULT_CALENDAR) {
        const detail = 'The default calendar cannot be deleted. Empty it with "deleteAll".';
        throw new HandsetError('SErrServiceNotSupported', detail);
      }
      yield* deletionSteps(book, { deleteAll: true });
      calendarStore.remove(book.phone, book.scope.calendar);
    }),
  );
}
