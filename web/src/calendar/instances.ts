// Where an instance belongs in a month, and how its time reads.
import type { Schemas } from '../api.js';
import { addDays, dayOf, wallOf } from '../lib/days.js';
import { formatTime } from '../lib/format.js';

export type Instance = Schemas['Instance'];

export const ENTRY_TYPES: Record<Instance['type'], string> = {
  Meeting: 'Meeting',
  DayEvent: 'All-day event',
  Reminder: 'Reminder',
  ToDo: 'To-do',
  Anniversary: 'Anniversary',
};

export function titleOf({ summary, type }: Pick<Instance, 'summary' | 'type'>): string {
  return summary || ENTRY_TYPES[type];
}

export function keyOf({ localId, instanceStartTime }: Instance): string {
  return `${localId} ${instanceStartTime}`;
}

export function isOver({ status }: Instance): boolean {
  return status === 'Cancelled' || status === 'TodoCompleted';
}

/** Its first and last day on the phone. An undated to-do has none. */
function daysOf(instance: Instance, timeZone: string) {
  const { startDate, endDate, instanceStartTime: start, instanceEndTime: end = start } = instance;
  if (startDate !== undefined && endDate !== undefined) {
    return { first: startDate, last: addDays(endDate, -1) };
  }
  if (start === undefined || end === undefined) {
    return undefined;
  }
  // What ends at midnight is not on the next day.
  const lastMoment = Math.max(Date.parse(start), Date.parse(end) - 1);
  return { first: dayOf(wallOf(start, timeZone)), last: dayOf(wallOf(lastMoment, timeZone)) };
}

/** Gives a function that lists the instances of a day, all-day ones first. */
export function byDay(instances: Instance[], timeZone: string): (day: string) => Instance[] {
  const placed = instances
    .toSorted((a, b) => Number(b.allDay) - Number(a.allDay))
    .map((instance) => ({ instance, days: daysOf(instance, timeZone) }));
  return (day) =>
    placed
      .filter(({ days }) => days && days.first <= day && day <= days.last)
      .map(({ instance }) => instance);
}

/** Its hours as seen from one day. An end that is on another day is named with that day. */
export function hoursOf(instance: Instance, day: string, timeZone: string): string {
  const { allDay, instanceStartTime: start, instanceEndTime: end = start } = instance;
  if (allDay || start === undefined || end === undefined) {
    return allDay ? 'All day' : 'No date';
  }
  function textOf(time: string): string {
    const clock = formatTime(time, 'minute', timeZone);
    const isThatDay = dayOf(wallOf(time, timeZone)) === day;
    return isThatDay ? clock : `${formatTime(time, 'day', timeZone)} ${clock}`;
  }
  return start === end ? textOf(start) : `${textOf(start)} – ${textOf(end)}`;
}
