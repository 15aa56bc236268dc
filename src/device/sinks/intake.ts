import { edgesOf, openCursor, type Remains, setEdges, setRemains } from '../../db/sinks.js';
import type { Channel, LoggedEvent } from '../../domain/events.js';
import type { SinkSettings } from '../../domain/sinks/schema.js';
import { canReachInternet } from '../connectivity/state.js';
import { wearsLabel } from '../devices/service.js';
import { eventsAtRisk, prunedThrough } from '../engine/event-log.js';
import type { Phone } from '../engine/phone.js';
import type { Listener } from '../engine/watchers.js';
import { type Backlog, PRUNED } from './backlog.js';
import { Cursor } from './cursor.js';
import type { Ledger } from './ledger.js';
import { lastOnlineSeq } from './over-phone.js';
import type { Sender } from './sender.js';

/** What a command did that matters to a sink. Memory follows it only if the command commits. */
interface Note {
  opensAfter?: number;
  atRisk?: LoggedEvent[];
  edges?: number[];
  remains?: Remains;
}

interface Parts {
  key: number;
  settings: SinkSettings;
  retention: number;
  ledger: Ledger;
  backlog: Backlog;
  sender: Sender;
}

/**
 * Follows every command for one sink. The events themselves stay in their devices' logs: all that is
 * written here is a device's cursor, once, in the commit of its first event for this sink.
 */
export class Intake implements Listener {
  private readonly notes = new WeakMap<Phone, Note>();
  /** The cursors of the commit under way, for which pruning must wait already. */
  private readonly opening = new Map<number, number>();

  constructor(private readonly parts: Parts) {}

  logging(phone: Phone): void {
    const { key, settings, retention, ledger, backlog } = this.parts;
    const { log, id } = phone.row;
    const cursor = ledger.cursors.get(log);

    if (cursor) {
      const { channels } = backlog.kinds;
      const atRisk = cursor.waiting > 0 ? eventsAtRisk(phone, channels, retention) : [];
      // What an earlier command has pruned is no longer read, so nothing is counted twice.
      if (atRisk.length > 0) {
        this.note(phone, { atRisk });
      }
    } else if (phone.events.some(backlog.kinds.matches) && hasLabelOf(settings, phone)) {
      const after = phone.lastSeq - phone.events.length;
      openCursor(phone.db, { log, sink: key }, id, after);
      this.note(phone, { opensAfter: after });
      if (this.opening.size === 0) {
        queueMicrotask(() => this.opening.clear());
      }
      this.opening.set(log, this.opening.get(log) ?? after);
    }
  }

  /** An event is the sink's if its device had the label when it happened. */
  relabelled(phone: Phone): void {
    const { key, settings, ledger } = this.parts;
    const { log } = phone.row;
    const before = edgesOf(phone.db, { log, sink: key });
    if (!before || (before.length % 2 === 0) === hasLabelOf(settings, phone)) {
      return;
    }

    const saved = ledger.cursors.get(log)?.saved ?? 0;
    const passed = before.filter((edge) => edge <= saved).length;
    const kept = before.slice(passed - (passed % 2));
    // A label that comes and goes with no event in between leaves no trace.
    const edges = kept.at(-1) === phone.lastSeq ? kept.slice(0, -1) : [...kept, phone.lastSeq];
    setEdges(phone.db, { log, sink: key }, edges);
    this.note(phone, { edges });
  }

  inherits(phone: Phone): boolean {
    const { key, settings } = this.parts;
    const { log, lastSeq, channels } = phone.row;
    const wasOnline = !settings.overPhone || canReachInternet(phone);
    const remains = { lastSeq, channels: { ...channels }, wasOnline };
    this.note(phone, { remains });
    return setRemains(phone.db, { log, sink: key }, remains);
  }

  needsAfter(log: number, channel: Channel): number | undefined {
    const { ledger, backlog } = this.parts;
    const after = ledger.cursors.get(log)?.saved ?? this.opening.get(log);
    return backlog.kinds.channels.includes(channel) ? after : undefined;
  }

  committed(phone: Phone): void {
    const { settings, ledger, backlog, sender } = this.parts;
    const { log, id: device } = phone.row;
    const { opensAfter, atRisk, edges, remains } = this.notes.get(phone) ?? {};
    if (opensAfter !== undefined && !ledger.cursors.has(log)) {
      const marks = { done: opensAfter, counted: opensAfter };
      ledger.add(new Cursor({ log, device, ...marks, pending: 0, edges: [] }));
    }
    const cursor = ledger.cursors.get(log);
    if (!cursor) {
      return;
    }

    cursor.edges = edges ?? cursor.edges;
    backlog.add(cursor, phone.events);
    if (atRisk) {
      this.countLosses(phone, cursor, atRisk);
    }
    if (remains) {
      cursor.remains = remains;
      ledger.noteMove(cursor);
    }
    if (settings.overPhone) {
      cursor.onlineThrough = lastOnlineSeq(phone) ?? cursor.onlineThrough;
    }
    sender.wake(cursor);
  }

  /** Any loss that this misses shows when the log runs out before the count does. */
  private countLosses(phone: Phone, cursor: Cursor, atRisk: LoggedEvent[]): void {
    const { backlog } = this.parts;
    const safeThrough = cursor.fresh.at(-1)?.seq ?? cursor.taken;
    const lost = atRisk.filter(
      (event) =>
        event.seq > safeThrough &&
        event.seq <= Math.min(cursor.counted, prunedThrough(phone, [event.channel])) &&
        backlog.isWanted(cursor, event),
    );
    if (lost.length > 0) {
      backlog.lose(cursor, lost.length, PRUNED);
    }
  }

  private note(phone: Phone, note: Note): void {
    this.notes.set(phone, { ...this.notes.get(phone), ...note });
  }
}

function hasLabelOf({ label }: SinkSettings, phone: Phone): boolean {
  return label === undefined || wearsLabel(phone, label);
}
