import { useMemo } from 'preact/hooks';
import type { Schemas, SuplSession } from '../api.js';
import { useStore } from '../lib/store.js';
import { sinceReset } from '../state/feed.js';
import { useLoaded, usePhone } from '../state/hooks.js';
import { noneIfNotFound } from '../state/server.js';
import { hasSession } from '../state/view.js';

const MOST_FIXES = 200;

/** A session's periodic fixes, which are events, or else its single one. Oldest first. */
export function useFixes(session: SuplSession | undefined): Schemas['Fix'][] {
  const { live } = usePhone();
  const events = useStore(live.feed.events);
  const ownEvents = useMemo(
    () =>
      sinceReset(events).filter(
        (event) => event.channel === 'supl' && event.data.sessionId === session?.id,
      ),
    [events, session?.id],
  );

  const periodic = ownEvents.filter((event) => event.type === 'triggerFired').slice(0, MOST_FIXES);
  const [latest] = ownEvents;
  const hasSingle =
    session?.origin === 'terminal' &&
    session.result === 'KErrNone' &&
    session.trigger === undefined &&
    latest?.type === 'requestCompleted';

  const { value: single } = useLoaded(async () => {
    if (!hasSingle) {
      return undefined;
    }
    const { id } = session;
    return live.detail(
      (view) => hasSession(view, id),
      (phone) => phone.get('supl/sessions/{id}/position', { params: { id } }).catch(noneIfNotFound),
    );
  }, [hasSingle, latest]);

  return hasSingle && single ? [single] : periodic.map(({ data }) => data.position).reverse();
}
