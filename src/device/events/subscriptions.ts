import type { Static } from 'typebox';
import { accessoryFilter, accessoryFilterQuery } from '../../domain/accessories.js';
import type { Caller } from '../../domain/apps.js';
import { calendarFilter, calendarFilterQuery } from '../../domain/calendar/events.js';
import { fieldError, quote } from '../../domain/common/errors.js';
import { badCursor, limitOf, pageQuery, waitQuery } from '../../domain/common/paging.js';
import { Count, optional, Strict, Text } from '../../domain/common/schema.js';
import { MEGABYTE } from '../../domain/common/sizes.js';
import { formatTime } from '../../domain/common/time.js';
import { suggest } from '../../domain/common/validation.js';
import { zoneNamed } from '../../domain/common/zones.js';
import {
  CHANNELS,
  type Channel,
  type Event,
  type EventTest,
  type LoggedEvent,
  mayHear,
  splitList,
} from '../../domain/events.js';
import { LabelFilter } from '../../domain/labels.js';
import { checkCursor, EVENTS_PER_READ, prunedThrough, readLog } from '../engine/event-log.js';
import type { DeviceHandle } from '../engine/handle.js';
import type { Phone } from '../engine/phone.js';
import type { Service } from '../engine/service.js';

/** A page ends early once its events' data is past this many characters. */
const PAGE_SIZE = 8 * MEGABYTE;

const kindsQuery = {
  channels: Text(500, `Comma-separated, from: ${CHANNELS.join(', ')}. Default: all.`),
  types: Text(2000, 'Comma-separated event types. Default: all.'),
};

export const AllEventsQuery = Strict(optional({ label: LabelFilter, ...kindsQuery }));
export type AllEventsQuery = Static<typeof AllEventsQuery>;

export const EventQuery = Strict({
  ...optional({
    ...kindsQuery,
    after: Count('A `seq`. Default: now on a socket, the oldest kept in a list.'),
  }),
  ...accessoryFilterQuery,
  ...calendarFilterQuery,
  ...waitQuery,
  ...pageQuery,
});
export type EventQuery = Static<typeof EventQuery>;

/** The part of a device's log that one caller asked for and may hear. */
export interface Selection {
  caller: Caller;
  channels: readonly Channel[];
  matches: EventTest;
}

/** The events of some channels and types, each given as a comma-separated list. */
export function selectKinds(services: Service[], query: { channels?: string; types?: string }) {
  const allTypes = services.flatMap(({ events }) => events.map(({ type }) => type));
  const channels: readonly Channel[] = namesFrom(query.channels, CHANNELS, 'channels') ?? CHANNELS;
  const types = namesFrom(query.types, allTypes, 'types');
  const matches = ({ channel, type }: { channel: Channel; type: string }) =>
    channels.includes(channel) && (types?.includes(type) ?? true);
  return { channels, matches };
}

export function selectEvents(phone: Phone, query: EventQuery): Selection {
  const { caller } = phone;
  const { channels, matches: isOfKind } = selectKinds(phone.platform.services, query);
  const filters: Partial<Record<Channel, EventTest>> = {
    accessories: accessoryFilter(query),
    calendar: calendarFilter(query, zoneNamed(phone.row.origin.timeZone)),
  };

  const matches: EventTest = (event) =>
    isOfKind(event) && mayHear(caller, event) && (filters[event.channel]?.(event) ?? true);
  return { caller, channels, matches };
}

function namesFrom<T extends string>(text: string | undefined, valid: readonly T[], field: string) {
  const names = splitList(text ?? '');
  const unknown = names.find((name) => !valid.includes(name as T));
  if (unknown !== undefined) {
    const detail = `${quote(unknown)} is not one of the ${field}.${suggest(unknown, valid)}`;
    throw fieldError('KErrArgument', field, detail);
  }
  return names.length > 0 ? valid.filter((name) => names.includes(name)) : undefined;
}

function presentEvent(deviceId: string, event: LoggedEvent): Event {
  const { seq, channel, type } = event;
  const appId = event.appId ?? undefined;
  const data = JSON.parse(event.data);
  return { seq, deviceId, time: formatTime(event.time), channel, type, appId, data };
}

/** The JSON of `presentEvent`, without parsing the data only to write it again. */
export function spellEvent(deviceId: string, event: LoggedEvent): string {
  const { seq, channel, type, appId, data } = event;
  const app = appId === null ? '' : `"appId":${appId},`;
  // Ids, channels and types have no character that JSON would escape.
  return `{"seq":${seq},"deviceId":"${deviceId}","time":"${formatTime(event.time)}","channel":"${channel}","type":"${type}",${app}"data":${data}}`;
}

/** One page of the log. With `wait`, an empty page is held back until an event matches. */
export function listEvents(device: DeviceHandle, query: EventQuery, signal: AbortSignal) {
  const selection = device.read((phone) => selectEvents(phone, query));
  const start = device.read((phone) => startOfList(phone, selection, query));
  const limit = limitOf(query);
  let position = start.after;

  function readPage(phone: Phone) {
    checkCursor(phone, selection.channels, Math.max(position, start.knownPruned));
    const { found, hasMore } = findEvents(phone, selection, position, limit);
    const items = found.map((event) => presentEvent(device.id, event));
    position = (hasMore ? items.at(-1)?.seq : undefined) ?? phone.lastSeq;
    return { items, next: hasMore ? `${position}.${start.knownPruned}` : null, seq: position };
  }
  const wait = { seconds: query.wait, signal };
  return device.waitFor(readPage, (page) => page.items.length > 0, wait);
}

/** A list from the oldest event kept accepts what was pruned before it began, on every page. */
function startOfList(phone: Phone, selection: Selection, query: EventQuery) {
  if (query.cursor !== undefined) {
    const match = /^(\d{1,15})\.(\d{1,15})$/.exec(query.cursor);
    if (!match) {
      throw badCursor();
    }
    return { after: Number(match[1]), knownPruned: Number(match[2]) };
  }
  if (query.after !== undefined) {
    return { after: query.after, knownPruned: 0 };
  }
  return { after: 0, knownPruned: prunedThrough(phone, selection.channels) };
}

function findEvents(phone: Phone, selection: Selection, after: number, limit: number) {
  const found: LoggedEvent[] = [];
  let size = 0;
  let position: number | undefined = after;

  while (position !== undefined) {
    const events = readLog(phone, selection.channels, position, EVENTS_PER_READ);
    for (const event of events.filter(selection.matches)) {
      if (found.length === limit || size > PAGE_SIZE) {
        return { found, hasMore: true };
      }
      found.push(event);
      size += event.data.length;
    }
    position = events[EVENTS_PER_READ - 1]?.seq;
  }
  return { found, hasMore: false };
}
