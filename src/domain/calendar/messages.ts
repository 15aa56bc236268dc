// Files that say something about an event that is stored, and do not hold it: iTIP, RFC 5546.
import { HandsetError, quote } from '../common/errors.js';
import { formatTime, instant, type WrittenTime } from '../common/time.js';
import type { Warnings, Where } from '../common/warnings.js';
import { localDay, startOfDay } from '../common/zones.js';
import { completeEntry, draftOf } from './draft.js';
import { endBefore, type Family, isChild, parentOf, replacing, withBody } from './family.js';
import { instanceNamed, type Parts } from './importing.js';
import { sameAddress } from './properties.js';
import type { Attendee, Entry } from './schema.js';
import { isRecurring, Series } from './series.js';
import { invalid, NEVER } from './times.js';

export const MESSAGES: Entry['method'][] = [
  'Reply',
  'Cancel',
  'Counter',
  'DeclineCounter',
  'Refresh',
];

export interface Message {
  method: Entry['method'];
  id: string;
  where: Where;
  seqNum?: number;
  attendees: Attendee[];
  recurrenceId?: WrittenTime;
  isRange: boolean;
}

/** A message that cannot be applied changes nothing, and leaves a warning. */
export function applyMessage(parts: Parts, message: Message, warnings: Warnings): Parts {
  try {
    checkApplies(parts.flat(), message);
    return message.method === 'Cancel' ? cancel(parts, message) : reply(parts, message);
  } catch (error) {
    if (!(error instanceof HandsetError)) {
      throw error;
    }
    const detail = `The ${message.method.toUpperCase()} for ${quote(message.id)} was not applied. ${error.message}`;
    warnings.add({ ...message.where, detail });
    return parts;
  }
}

function checkApplies(entries: Entry[], { method, seqNum = Infinity }: Message): void {
  if (method !== 'Cancel' && method !== 'Reply') {
    throw invalid('METHOD', 'It is for a person to answer, and changes no entry.');
  }
  if (entries.length === 0) {
    throw invalid('UID', 'The calendar has no entry with that UID.');
  }
  if (entries.every((entry) => entry.seqNum > seqNum)) {
    throw invalid('SEQUENCE', 'It is about an older version than the one that is stored.');
  }
}

function cancel(parts: Parts, { recurrenceId, isRange, seqNum = -Infinity }: Message): Parts {
  const cancelled = (entry: Entry): Entry => ({
    ...entry,
    status: 'Cancelled',
    seqNum: Math.max(entry.seqNum, seqNum),
  });
  if (!recurrenceId) {
    return parts.map((family) => family.map(cancelled));
  }

  const { index, family, start, entry } = findInstance(parts, recurrenceId);
  if (isRange) {
    return parts.map((part) => {
      const head = endBefore(part, start);
      return head.length > 0 ? head : part.map(cancelled);
    });
  }
  if (isChild(entry) || !isRecurring(entry)) {
    return parts.with(index, replacing(family, cancelled(entry)));
  }
  const draft = draftOf(entry);
  draft.exDates.push(start);
  return parts.with(index, replacing(family, withBody(entry, completeEntry(draft))));
}

function reply(parts: Parts, { recurrenceId, attendees: answers }: Message): Parts {
  const only = recurrenceId && findInstance(parts, recurrenceId).entry;
  if (only && isRecurring(only)) {
    throw invalid(
      'RECURRENCE-ID',
      'It answers for one instance, and that has no attendees of its own.',
    );
  }
  const answerOf = ({ address }: Attendee) =>
    answers.find((answer) => sameAddress(answer.address, address));
  const isAnswered = (entry: Entry) => (!only || entry === only) && entry.attendees?.some(answerOf);
  if (!parts.flat().some(isAnswered)) {
    throw invalid('ATTENDEE', "It is from none of that entry's attendees.");
  }

  const answered = (entry: Entry): Entry => ({
    ...entry,
    attendees: entry.attendees?.map((attendee) => ({
      ...attendee,
      status: (answerOf(attendee) ?? attendee).status,
    })),
  });
  return parts.map((family) =>
    family.map((entry) => (isAnswered(entry) ? answered(entry) : entry)),
  );
}

/** The instance that a message names, with the child or else the parent that stands for it. */
function findInstance(parts: Parts, recurrenceId: WrittenTime) {
  for (const [index, family] of parts.entries()) {
    const parent = parentOf(family);
    const start = startIn(
      family,
      recurrenceId,
      index > 0 && parent !== undefined && isRecurring(parent),
    );
    const child = family.find(
      ({ originalStartTime }) => originalStartTime && instant(originalStartTime) === start,
    );
    const entry =
      child ?? (parent && start !== NEVER && new Series(parent).plans(start) ? parent : undefined);
    if (entry) {
      return { index, family, start, entry };
    }
  }
  throw invalid(
    'RECURRENCE-ID',
    `That entry has no instance at ${formatTime(recurrenceId.wall).slice(0, -1)}.`,
  );
}

/** A series that was split off and moved is still spoken of by its old times, so there the date decides. */
function startIn(family: Family, recurrenceId: WrittenTime, mayHaveMoved: boolean): number {
  const entry = parentOf(family) ?? family[0];
  if (!entry) {
    return NEVER;
  }
  const series = new Series(entry);
  const start = instanceNamed(series, recurrenceId);
  if (!mayHaveMoved || series.plans(start)) {
    return start;
  }
  const day = localDay(series.zone, start);
  return series.next(startOfDay(series.zone, day), startOfDay(series.zone, day + 1) - 1);
}
