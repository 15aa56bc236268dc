import { Type } from 'typebox';
import {
  createCalendar,
  deleteCalendar,
  getCalendar,
  listCalendars,
} from '../device/calendar/calendars.js';
import { deleteEntries, deleteEntry } from '../device/calendar/deletion.js';
import { changeEntry, createEntry, getEntry, listEntries } from '../device/calendar/entries.js';
import { exportFile } from '../device/calendar/exporting.js';
import { importFile } from '../device/calendar/importing.js';
import { listInstances } from '../device/calendar/instances.js';
import type { Capability } from '../domain/apps.js';
import {
  Calendar,
  DEFAULT_CALENDAR,
  Deletion,
  Entry,
  EntryPatch,
  ImportResult,
  Instance,
  instanceFilters,
  LocalId,
  NewEntry,
} from '../domain/calendar/schema.js';
import { Page, pageQuery } from '../domain/common/paging.js';
import { Count, optional, Strict, Text } from '../domain/common/schema.js';
import { LARGEST_FILE } from '../domain/common/sizes.js';
import { D, Download, JSON_TYPE, operation, type RouteGroup } from './operation.js';

const READ: Capability[] = ['ReadUserData'];
const WRITE: Capability[] = ['WriteUserData'];
/** For changes whose reply shows what was stored before. */
const READ_WRITE = [...READ, ...WRITE];

const C = `${D}/calendars/{name}`;
const params = {
  name: Type.String({ description: 'The name of a calendar. Every phone has C:Calendar.' }),
};
const entryParams = { ...params, localId: LocalId };

const MAIN = { name: DEFAULT_CALENDAR };
const FIRST_ENTRY = { ...MAIN, localId: '1' };

const FILE_TYPES = {
  ICal: { mediaType: 'text/calendar', extension: 'ics' },
  VCal: { mediaType: 'text/x-vcalendar', extension: 'vcs' },
};
const MEDIA_TYPES = Object.values(FILE_TYPES).map(({ mediaType }) => mediaType);

const EXAMPLE_FILE = `BEGIN:VCALENDAR
VERSION:2.0
BEGIN:VEVENT
UID:review@example.com
SUMMARY:Review
DTSTART;TZID=Europe/Helsinki:20270108T140000
DURATION:PT1H
RRULE:FREQ=MONTHLY;BYDAY=2FR
END:VEVENT
END:VCALENDAR
`;

export const calendarRoutes: RouteGroup = {
  name: 'Calendar',
  description:
    'Calendar entries, the times at which they happen, and iCalendar and vCalendar files.',
  operations: [
    operation({
      id: 'createEntry',
      method: 'POST',
      path: `${C}/entries`,
      summary: 'Add a calendar entry',
      description:
        "Stores a meeting, to-do, day event, reminder or anniversary, and gives it back with its `localId`. Add a `repeatRule` to make it repeat, or an `alarmTime` to have an alarm ring when the phone's clock gets there. A time without an offset is read in the entry's `timeZone`, which defaults to the phone's.",
      emits: ['calendar.changed', 'calendar.alarm'],
      access: WRITE,
      params,
      body: NewEntry,
      status: 201,
      reply: Entry,
      example: {
        params: MAIN,
        body: {
          type: 'Meeting',
          summary: 'Stand-up',
          timeZone: 'Europe/Helsinki',
          startTime: '2027-01-04T10:00',
          endTime: '2027-01-04T10:15',
          repeatRule: { type: 2, daysInWeek: [0, 2, 4] },
        },
      },
      handle: ({ device, params, body }) =>
        device.run((phone) => new Download(JSON_TYPE, createEntry(phone, params.name, body))),
    }),
    operation({
      id: 'listEntries',
      method: 'GET',
      path: `${C}/entries`,
      summary: 'List the stored entries',
      description:
        'Lists entries as they are stored, so a repeating entry appears once. An occurrence that was changed by itself is a separate child entry, with the same `id` as its parent. To see every occurrence, list the instances instead.',
      access: READ,
      params,
      query: {
        ...optional({
          id: Type.String({
            description: 'Lists only the entry with this UID, followed by its changed occurrences.',
          }),
          localId: LocalId,
        }),
        ...pageQuery,
      },
      reply: Page(Entry),
      example: { params: MAIN },
      handle: ({ device, params, query }) =>
        device.read((phone) => listEntries(phone, params.name, query)),
    }),
    operation({
      id: 'changeNamedEntry',
      method: 'PATCH',
      path: `${C}/entries`,
      summary: 'Change the entry that the body names by localId or id',
      description:
        'Does the same as changing an entry by its path, but finds the entry by the `localId` or the `id` in the body. Properties that you leave out stay as they are.',
      emits: ['calendar.changed', 'calendar.alarm'],
      access: READ_WRITE,
      params,
      body: EntryPatch,
      reply: Entry,
      example: { params: MAIN, body: { localId: '1', location: 'Kitchen' } },
      handle: ({ device, params, body }) =>
        device.run((phone) => changeEntry(phone, params.name, body)),
    }),
    operation({
      id: 'listInstances',
      method: 'GET',
      path: `${C}/instances`,
      summary: 'List what happens in a range of time',
      description:
        'Lists the instances that overlap the range, ordered by start. An instance is one occurrence of an entry, so a repeating entry gives many. To-dos with no date come last, and only when you give no range.',
      access: READ,
      params,
      query: { ...instanceFilters, ...pageQuery },
      reply: Page(Instance),
      example: { params: MAIN, query: { startRange: '2027-01-01', endRange: '2027-02-01' } },
      async handle({ device, params, query }) {
        const json = await device.readInSlices((phone) => listInstances(phone, params.name, query));
        return new Download(JSON_TYPE, json);
      },
    }),
    operation({
      id: 'getEntry',
      method: 'GET',
      path: `${C}/entries/{localId}`,
      summary: 'Read an entry',
      description: 'Gives one stored entry, with its repeat rule if it has one.',
      access: READ,
      params: entryParams,
      reply: Entry,
      example: { params: FIRST_ENTRY },
      handle: ({ device, params }) =>
        new Download(
          JSON_TYPE,
          device.read((phone) => getEntry(phone, params.name, params.localId)),
        ),
    }),
    operation({
      id: 'changeEntry',
      method: 'PATCH',
      path: `${C}/entries/{localId}`,
      summary: 'Change an entry, or one instance of it',
      description:
        'Changes the properties that you send, and clears those that you send as `null`. With `instanceStartTime`, only that occurrence of a repeating meeting changes. It becomes a child entry with a `localId` of its own.',
      emits: ['calendar.changed', 'calendar.alarm'],
      access: READ_WRITE,
      params: entryParams,
      body: EntryPatch,
      reply: Entry,
      example: {
        params: FIRST_ENTRY,
        body: { instanceStartTime: '2027-01-06T10:00', summary: 'Stand-up with cake' },
      },
      handle: ({ device, params, body }) =>
        device.run((phone) => changeEntry(phone, params.name, body, params.localId)),
    }),
    operation({
      id: 'deleteEntry',
      method: 'DELETE',
      path: `${C}/entries/{localId}`,
      summary: 'Delete an entry',
      description:
        'Deletes the entry with all its occurrences, including those that were changed into child entries. If you delete a child, only that occurrence goes.',
      emits: ['calendar.changed'],
      access: WRITE,
      params: entryParams,
      example: { params: FIRST_ENTRY },
      handle: ({ device, params }) =>
        device.run((phone) => deleteEntry(phone, params.name, params.localId)),
    }),
    operation({
      id: 'importCalendar',
      method: 'POST',
      path: `${C}/import`,
      summary: 'Import an iCalendar, vCalendar or JSON file',
      description:
        'Adds the entries of a file. Send the file as the body, up to 20 MB, either plain or as a zip or gzip. An entry whose UID is already in the calendar replaces the stored one, and a reply to an invitation or a cancellation is applied to it. Whatever cannot be used is skipped and reported in `warnings`.',
      emits: ['calendar.changed', 'calendar.alarm'],
      access: WRITE,
      params,
      query: optional({
        format: Text(
          20,
          'ICal, VCal or Json. You can leave it out, since the format is recognised from the content.',
        ),
        charset: Text(40, 'The code page of a file that is not Unicode and does not name its own.'),
      }),
      uploads: MEDIA_TYPES,
      bodyLimit: LARGEST_FILE,
      reply: ImportResult,
      example: { params: MAIN, body: EXAMPLE_FILE },
      handle: ({ device, params, query, upload }) =>
        importFile(device, params.name, {
          ...query,
          file: upload.file,
          charsetHint: upload.charset,
        }),
    }),
    operation({
      id: 'exportCalendar',
      method: 'GET',
      path: `${C}/export`,
      summary: 'Export as iCalendar or vCalendar',
      description:
        'Downloads the calendar as a file that other calendar programs can read. Give `idList` or `localIdList` to export only some entries.',
      access: READ,
      params,
      query: optional({
        format: Text(20, 'ICal, the default, or VCal.'),
        idList: Type.String({
          description:
            'The UIDs to export, separated by commas. Their changed occurrences come too.',
        }),
        localIdList: Type.String({ description: 'Comma-separated.' }),
      }),
      downloads: MEDIA_TYPES,
      example: { params: MAIN },
      async handle({ device, params, query }) {
        const { format, file } = await exportFile(device, params.name, query);
        const { mediaType, extension } = FILE_TYPES[format];
        return new Download(`${mediaType}; charset=utf-8`, file, `calendar.${extension}`);
      },
    }),
    operation({
      id: 'deleteEntries',
      method: 'POST',
      path: `${C}/delete`,
      summary: 'Delete many entries, or the instances in a range',
      description:
        'Deletes all entries with `deleteAll`, or those in `idList` or `localIdList`. If you give a range of time, only the occurrences in it go, and a repeating entry keeps its others. A change to more than 100 entries is reported as one event.',
      emits: ['calendar.changed'],
      access: WRITE,
      params,
      body: Deletion,
      reply: Strict({
        deleted: Count(),
        modified: Count('How many repeating entries lost occurrences but remain.'),
      }),
      example: { params: MAIN, body: { startRange: '2027-02-01', endRange: '2027-03-01' } },
      handle: ({ device, params, body }) => deleteEntries(device, params.name, body),
    }),
    operation({
      id: 'createCalendar',
      method: 'POST',
      path: `${D}/calendars`,
      summary: 'Create a calendar',
      description:
        'Adds an empty calendar. Its name is a drive letter, a colon and a file name, such as `C:Work`. Every phone already has `C:Calendar`.',
      emits: [],
      access: WRITE,
      body: Calendar,
      status: 201,
      reply: Calendar,
      example: { body: { name: 'C:Work' } },
      handle: ({ device, body }) => device.run((phone) => createCalendar(phone, body.name)),
    }),
    operation({
      id: 'listCalendars',
      method: 'GET',
      path: `${D}/calendars`,
      summary: 'List calendars, the default one first',
      description: "Lists the names of the phone's calendars. The first is always `C:Calendar`.",
      access: READ,
      query: pageQuery,
      reply: Page(Calendar),
      handle: ({ device, query }) => device.read((phone) => listCalendars(phone, query)),
    }),
    operation({
      id: 'getCalendar',
      method: 'GET',
      path: C,
      summary: 'Read a calendar',
      description:
        'Checks that a calendar exists, in any letter case, and gives its name as it was created.',
      access: READ,
      params,
      reply: Calendar,
      example: { params: MAIN },
      handle: ({ device, params }) => device.read((phone) => getCalendar(phone, params.name)),
    }),
    operation({
      id: 'deleteCalendar',
      method: 'DELETE',
      path: C,
      summary: 'Delete a calendar and its entries',
      description:
        'Deletes the calendar with everything in it. The default calendar, `C:Calendar`, can be emptied but not deleted.',
      emits: ['calendar.changed'],
      access: WRITE,
      params,
      example: { params: { name: 'C:Work' } },
      handle: ({ device, params }) => deleteCalendar(device, params.name),
    }),
  ],
};
