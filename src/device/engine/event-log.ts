import { appendEvent, eventsAfter, pruneEvents } from '../../db/events.js';
import { fieldError, HandsetError } from '../../domain/common/errors.js';
import type { Channel, ChannelState, LoggedEvent } from '../../domain/events.js';
import type { Phone } from './phone.js';
import type { Watchers } from './watchers.js';

/** Subscribers may hold pruning back only this far past the retention, which bounds the log. */
const MOST_HELD_BACK = 100_000;

/** A channel may outgrow its retention by this share, so that pruning is seldom and takes many. */
const PRUNING_STRIDE = 0.01;

export const EVENTS_PER_READ = 200;

const EMPTY: ChannelState = { kept: 0, lastSeq: 0, prunedThrough: 0 };

/** Writes a command's events, and prunes the channels that they overfill. */
export function writeEvents(phone: Phone, retention: number, watchers: Watchers): void {
  const { row } = phone;
  const log = { db: phone.db, space: row.log };
  const written = new Map<Channel, ChannelState>();

  for (const event of phone.events) {
    appendEvent(log, event);
    const state = written.get(event.channel) ?? { ...stateOf(phone, event.channel) };
    state.kept++;
    state.lastSeq = event.seq;
    row.channels[event.channel] = state;
    row.lastSeq = event.seq;
    written.set(event.channel, state);
  }

  for (const [channel, state] of written) {
    const prune = (through: number, keep: number) => {
      if (state.kept > keep) {
        const pruned = pruneEvents(log, channel, through, state.kept - keep);
        state.kept -= pruned.length;
        state.prunedThrough = pruned.at(-1) ?? state.prunedThrough;
      }
    };
    if (state.kept > retention + Math.floor(retention * PRUNING_STRIDE)) {
      prune(watchers.drainedThrough(row.log, channel), retention);
      prune(row.lastSeq, retention + MOST_HELD_BACK);
    }
  }
}

/** Before a command's events are written: the old ones that they may push out, whoever still waits. */
export function eventsAtRisk(phone: Phone, channels: readonly Channel[], retention: number) {
  return channels.flatMap((channel) => {
    const { kept, prunedThrough } = stateOf(phone, channel);
    const excess = kept + phone.events.length - retention - MOST_HELD_BACK;
    return excess > 0 ? readLog(phone, [channel], prunedThrough, excess) : [];
  });
}

/** The newest event that has been pruned from any of the channels, or 0. */
export function prunedThrough(phone: Phone, channels: readonly Channel[]): number {
  return Math.max(0, ...channels.map((channel) => stateOf(phone, channel).prunedThrough));
}

/** Refuses a cursor from which the log cannot go on without a gap. */
export function checkCursor(phone: Phone, channels: readonly Channel[], after: number): void {
  if (after > phone.lastSeq) {
    const detail = `Event ${after} has not happened: the latest is ${phone.lastSeq}.`;
    throw fieldError('KErrArgument', 'after', detail);
  }

  const pruned = prunedThrough(phone, channels);
  if (after < pruned) {
    const detail = `Events up to ${pruned} were pruned. Read the state again, and resume from the device's "seq".`;
    throw new HandsetError('KErrNotFound', detail, { status: 410 });
  }
}

/** The next `limit` events of some channels, in order. */
export function readLog(
  phone: Phone,
  channels: readonly Channel[],
  after: number,
  limit: number,
): LoggedEvent[] {
  const log = { db: phone.db, space: phone.row.log };
  return channels
    .filter((channel) => stateOf(phone, channel).lastSeq > after)
    .flatMap((channel) => eventsAfter(log, channel, after, limit))
    .sort((a, b) => a.seq - b.seq)
    .slice(0, limit);
}

function stateOf(phone: Phone, channel: Channel): ChannelState {
  return phone.row.channels[channel] ?? EMPTY;
}
