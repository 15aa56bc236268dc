import { and, eq, gt, lte } from 'drizzle-orm';
import type { Channel, LoggedEvent } from '../domain/events.js';
import { prepared } from './common/database.js';
import { statement } from './common/statement.js';
import { LIMIT, param, type Scope } from './common/store.js';
import { events } from './tables.js';

const queries = prepared((db) => {
  const inChannel = and(eq(events.space, param('space')), eq(events.channel, param('channel')));
  const through = and(inChannel, lte(events.seq, param('through')));
  return {
    append: statement(
      db,
      db.insert(events).values({
        space: param('space'),
        channel: param('channel'),
        seq: param('seq'),
        time: param('time'),
        type: param('type'),
        appId: param('appId'),
        audience: param('audience'),
        needs: param('needs'),
        data: param('data'),
        subject: param('subject'),
      }),
    ),
    after: db
      .select()
      .from(events)
      .where(and(inChannel, gt(events.seq, param('after'))))
      .orderBy(events.seq)
      .limit(LIMIT)
      .prepare(),
    oldest: db
      .select({ seq: events.seq })
      .from(events)
      .where(through)
      .orderBy(events.seq)
      .limit(LIMIT)
      .prepare(),
    prune: db.delete(events).where(through).prepare(),
  };
});

export function appendEvent({ db, space }: Scope, event: LoggedEvent): void {
  const { channel, seq, time, type, appId, audience, needs, data, subject } = event;
  queries(db).append({
    space,
    channel,
    seq,
    time,
    type,
    appId,
    audience,
    needs,
    data,
    subject,
  });
}

export function eventsAfter(
  { db, space }: Scope,
  channel: Channel,
  after: number,
  limit: number,
): LoggedEvent[] {
  return queries(db).after.all({ space, channel, after, limit });
}

/** Deletes a channel's oldest events, at most `limit` and none after `through`. Gives their seqs. */
export function pruneEvents(
  { db, space }: Scope,
  channel: Channel,
  through: number,
  limit: number,
): number[] {
  const oldest = queries(db).oldest.all({ space, channel, through, limit });
  queries(db).prune.run({ space, channel, through: oldest.at(-1)?.seq ?? 0 });
  return oldest.map((event) => event.seq);
}
