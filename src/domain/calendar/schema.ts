import { type Static, Type } from 'typebox';
import { Enum, Int, MAX_ID, Nullable, optional, Strict, Text, Time } from '../common/schema.js';
import { IGNORE_CASE } from '../common/validation.js';
import { ImportWarning } from '../common/warnings.js';
import { LONGEST_RULE } from './rrule.js';

function Choice<const T extends string>(names: readonly T[], description?: string) {
  return Enum(names, { [IGNORE_CASE]: true, ...(description && { description }) });
}

const ENTRY_TYPES = ['Anniversary', 'DayEvent', 'Meeting', 'Reminder', 'ToDo'] as const;
export type EntryType = (typeof ENTRY_TYPES)[number];

export const DEFAULT_CALENDAR = 'C:Calendar';
/** Enough for every day from the first possible date to the last. */
export const MAX_DATES = 100_000;

export const CalendarName = Type.String({
  pattern: '^[A-Za-z]:[^\\u0000-\\u001f<>:"/\\\\|?*]{1,250}$',
  description: 'A drive letter, a colon and a file name, such as C:Work.',
});
export const Calendar = Strict({ name: CalendarName }, { title: 'Calendar' });

export const LocalId = Type.String({ description: 'Unique in its calendar.' });

const OneLine = Type.String({
  minLength: 1,
  pattern: '^[^\\u0000-\\u001f]*$',
  description: 'One line of text.',
});
const STORED = 'Only stored and exported.';
const Organizer = Strict(
  { address: OneLine, commonName: Type.Optional(Type.String()) },
  { description: STORED },
);
export type Organizer = Static<typeof Organizer>;

const attendance = {
  role: Choice(['Required', 'Optional', 'NonParticipant', 'Chair']),
  status: Choice([
    'NeedsAction',
    'Accepted',
    'Tentative',
    'Confirmed',
    'Declined',
    'Completed',
    'Delegated',
    'InProcess',
  ]),
  rsvp: Type.Boolean(),
};
const Attendee = Strict({ ...Organizer.properties, ...attendance }, { title: 'Attendee' });
export type Attendee = Static<typeof Attendee>;
const NewAttendee = Strict(
  { ...Organizer.properties, ...optional(attendance) },
  { description: `${STORED} No invitation is sent.` },
);

const Weekday = Int(0, 6, '0 is Monday, 6 is Sunday.');
const patternLists = optional({
  daysInWeek: Type.Array(Weekday, { maxItems: 100, description: 'Weekly only.' }),
  monthDays: Type.Array(Int(0, 30, '0 is the 1st.'), {
    maxItems: 100,
    description: 'Monthly only.',
  }),
  daysOfMonth: Type.Array(
    Strict({
      day: Weekday,
      weekNum: Type.Unsafe<number>({
        type: 'integer',
        enum: [1, 2, 3, 4, -1],
        description: '-1 is the last.',
      }),
    }),
    { maxItems: 100, description: 'Monthly, or yearly together with `month`.' },
  ),
  month: Int(0, 11, '0 is January. Yearly only.'),
});

/** A repeat rule without its dates. */
export const Pattern = Strict({
  type: Int(1, 4, '1 daily, 2 weekly, 3 monthly, 4 yearly.'),
  interval: Int(1, 255),
  ...patternLists,
});
export type Pattern = Static<typeof Pattern>;

const RepeatRule = Strict(
  {
    ...Pattern.properties,
    startDate: Time(),
    untilDate: Time('The start of the last instance, or 2100-12-31T00:00:00Z for no end.'),
  },
  { title: 'RepeatRule' },
);

const TimeInput = Text(64, "ISO 8601. A local time or a date is read in the entry's zone.");

const NewRepeatRule = Strict(
  {
    ...Pattern.properties,
    ...optional({
      interval: Pattern.properties.interval,
      startDate: TimeInput,
      untilDate: TimeInput,
    }),
  },
  { title: 'NewRepeatRule' },
);
export type NewRepeatRule = Static<typeof NewRepeatRule>;

const withDefaults = {
  seqNum: Int(-MAX_ID - 1, MAX_ID),
  priority: Int(0, 255, STORED),
  replication: Choice(['Open', 'Private', 'Restricted'], STORED),
  status: Choice(
    [
      'NullStatus',
      'Cancelled',
      'Tentative',
      'Confirmed',
      'TodoNeedsAction',
      'TodoCompleted',
      'TodoInProcess',
    ],
    'Tentative and Confirmed are for meetings, the Todo values for to-dos.',
  ),
  method: Choice(
    [
      'None',
      'Publish',
      'Request',
      'Reply',
      'Add',
      'Cancel',
      'Refresh',
      'Counter',
      'DeclineCounter',
    ],
    STORED,
  ),
  timeZone: Text(64, "An IANA name. Default: the phone's."),
};

export const DETAIL_DEFAULTS = {
  seqNum: 0,
  priority: 0,
  replication: 'Open',
  status: 'NullStatus',
  method: 'None',
} as const;

const RuleText = Text(LONGEST_RULE, 'An RFC 5545 rule, for what `repeatRule` cannot say.');
const PhoneOwner = Type.String({
  description: `The address of the attendee who is the phone's user. ${STORED}`,
});

/** The properties that have no part in when an entry happens. */
const Details = Strict({
  type: Choice(ENTRY_TYPES),
  ...optional({ summary: Type.String(), description: Type.String(), location: Type.String() }),
  ...withDefaults,
  ...optional({ organizer: Organizer, attendees: Type.Array(Attendee), phoneOwner: PhoneOwner }),
});
export type Details = Static<typeof Details>;

export const Entry = Strict(
  {
    calendarName: CalendarName,
    id: Type.String({
      minLength: 1,
      description: 'The UID. A repeating entry shares it with its changed occurrences.',
    }),
    localId: Type.String({ ...LocalId, pattern: '^[1-9][0-9]{0,9}$' }),
    ...Details.properties,
    ...optional({
      startTime: Time(),
      endTime: Time('For a to-do, when it is due.'),
      alarmTime: Time('For the first instance. The others keep the same distance.'),
      repeatRule: RepeatRule,
      rrule: RuleText,
      repeatDates: Type.Array(Time(), { maxItems: MAX_DATES }),
      exDates: Type.Array(Time(), { maxItems: MAX_DATES }),
      originalStartTime: Time('For a changed occurrence, the time at which it would have started.'),
      localStartTime: Text(19, 'Only on a series whose local start was skipped by a clock change.'),
    }),
  },
  { title: 'Entry' },
);
export type Entry = Static<typeof Entry>;
export type EntryBody = Omit<Entry, 'calendarName' | 'id' | 'localId'>;

const { repeatDates: _added, exDates: _removed, ...perInstance } = Entry.properties;

export const Instance = Strict(
  {
    ...perInstance,
    ...optional({
      instanceStartTime: Time('Absent only on an undated to-do.'),
      instanceEndTime: Time(),
      startDate: Type.String({ format: 'date' }),
      endDate: Type.String({ format: 'date', description: 'The day after the last.' }),
    }),
    allDay: Type.Boolean(),
  },
  { title: 'Instance', description: 'One occurrence, with its entry but not its lists of dates.' },
);
export type Instance = Static<typeof Instance>;

const TimeInputs = Type.Array(TimeInput, { maxItems: MAX_DATES });

const editable = optional({
  summary: Nullable(Type.String()),
  description: Nullable(Type.String()),
  location: Nullable(Type.String()),
  startTime: Nullable(TimeInput),
  endTime: Nullable(TimeInput),
  alarmTime: Nullable(TimeInput),
  seqNum: Nullable(withDefaults.seqNum),
  priority: Nullable(withDefaults.priority),
  replication: Nullable(withDefaults.replication),
  status: Nullable(withDefaults.status),
  method: Nullable(withDefaults.method),
  timeZone: Nullable(withDefaults.timeZone),
  organizer: Nullable(Organizer),
  attendees: Nullable(Type.Array(NewAttendee)),
  phoneOwner: Nullable(PhoneOwner),
  repeatRule: Nullable(NewRepeatRule),
  rrule: Nullable(RuleText),
  repeatDates: Nullable(TimeInputs),
  exDates: Nullable(TimeInputs),
});

export const NewEntry = Strict(
  { type: Details.properties.type, ...editable },
  { title: 'NewEntry' },
);
export type NewEntry = Static<typeof NewEntry>;
export type Edits = Omit<NewEntry, 'type'>;

const Unchanged = Type.String({
  description: 'Cannot change, but may be sent back as it was read.',
});

export const EntryPatch = Strict(
  {
    ...editable,
    ...optional({
      instanceStartTime: Text(64, 'Changes only this instance of a recurring meeting, as a child.'),
      type: Details.properties.type,
      id: Unchanged,
      localId: Unchanged,
      calendarName: Unchanged,
      originalStartTime: Unchanged,
      localStartTime: Unchanged,
    }),
  },
  {
    title: 'EntryPatch',
    description:
      'A property that you leave out stays as it is, null clears one, and a list replaces the old list.',
  },
);
export type EntryPatch = Static<typeof EntryPatch>;

export const rangeFields = optional({
  startRange: Text(64, "ISO 8601. A local time or a date is read in the phone's zone."),
  endRange: Text(64, 'The end of the range, which is not part of it.'),
});

export const instanceFilters = {
  ...rangeFields,
  ...optional({
    type: Choice([...ENTRY_TYPES, 'IncludeAll']),
    searchText: Text(1000, 'Part of the summary, in any letter case.'),
  }),
};

const Ids = Type.Array(Type.String(), { maxItems: 100_000 });

export const Deletion = Strict(
  { ...optional({ deleteAll: Type.Boolean(), idList: Ids, localIdList: Ids }), ...rangeFields },
  { title: 'Deletion', description: 'With a range, only the instances in it are removed.' },
);
export type Deletion = Static<typeof Deletion>;

export const ImportResult = Strict(
  {
    imported: Type.Integer(),
    localIds: Type.Array(LocalId, {
      description: 'The local ids of the imported entries, in the order of the file.',
    }),
    ids: Type.Array(Type.String(), {
      description: 'The UIDs of the imported entries, each listed once.',
    }),
    warnings: Type.Array(ImportWarning),
  },
  { title: 'ImportResult' },
);
export type ImportResult = Static<typeof ImportResult>;
