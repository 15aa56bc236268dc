export const CALENDAR = 'calendars/C:Calendar';
export const ENTRIES = `${CALENDAR}/entries`;

export function meeting(properties = {}) {
  return {
    type: 'Meeting',
    startTime: '2027-01-04T10:00:00Z',
    endTime: '2027-01-04T11:00:00Z',
    ...properties,
  };
}

export function instances(phone, from, to) {
  const range = from ? `&startRange=${from}&endRange=${to}` : '';
  return phone.all(`${CALENDAR}/instances?limit=1000${range}`);
}

/** When each instance starts: a date if it is all-day. */
export async function starts(phone, from, to) {
  const items = await instances(phone, from, to);
  return items.map((instance) => instance.startDate ?? instance.instanceStartTime);
}

/** The calendar's changes since the last call, such as "Add 1". */
export async function changes(phone) {
  const events = await phone.events('channels=calendar&types=changed&includeUndatedTodos=true');
  return events.map(({ data }) => `${data.changeType} ${data.localId ?? ''}`.trim());
}

export function event(...lines) {
  return ['BEGIN:VEVENT', ...lines, 'END:VEVENT'];
}

function fileOf(version, lines) {
  return `${['BEGIN:VCALENDAR', `VERSION:${version}`, ...lines.flat(), 'END:VCALENDAR'].join('\r\n')}\r\n`;
}

export const iCal = (...lines) => fileOf('2.0', lines);
export const vCal = (...lines) => fileOf('1.0', lines);

/** Imports a file, and gives the result with the entries that it made. */
export async function importInto(phone, file, query = '') {
  const result = await phone.post(`${CALENDAR}/import${query}`, file);
  return { ...result, entries: await phone.all(`${ENTRIES}?limit=1000`) };
}

export function manyEvents(count, ...lines) {
  const events = Array.from({ length: count }, (_item, index) =>
    event(`UID:many-${index}`, 'DTSTART:20270105T100000Z', 'DTEND:20270105T110000Z', ...lines),
  );
  return fileOf('2.0', events);
}

/** An entry whose alarm rings every second from a minute after the tests' start. */
export const TICKER = meeting({
  startTime: '2027-01-04T09:02:00Z',
  endTime: '2027-01-04T09:02:00Z',
  alarmTime: '2027-01-04T09:01:00Z',
  rrule: 'FREQ=SECONDLY',
});
