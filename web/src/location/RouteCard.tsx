import { useMemo } from 'preact/hooks';
import type { SuplSession } from '../api.js';
import { counted, formatPlace } from '../lib/format.js';
import { useStore } from '../lib/store.js';
import { sinceReset } from '../state/feed.js';
import { useLoaded, usePhone } from '../state/hooks.js';
import { isNotFound } from '../state/server.js';
import { Button } from '../ui/Button.js';
import { Card, Fault } from '../ui/Card.js';
import { FileButton } from '../world/FileButton.js';
import { RouteMap } from './RouteMap.js';

const MOST_POINTS = 1000;
const MOST_FIXES = 200;

function noneIfNotFound(error: unknown): undefined {
  if (!isNotFound(error)) {
    throw error;
  }
  return undefined;
}

function useRoute() {
  const { live, view } = usePhone();
  // On a route, a phone always has a speed.
  const mayHaveRoute = view.world.position.speed !== undefined;
  const summary = useLoaded(
    async () => (mayHaveRoute ? live.reader.get('world/route').catch(noneIfNotFound) : undefined),
    [view],
  );

  // The points are many, so they are read only when the route is another.
  const route = summary.value;
  const points = useLoaded(
    async () => route && live.reader.get('world/route/points', { query: { limit: MOST_POINTS } }),
    [route && JSON.stringify({ ...route, position: undefined })],
  );
  return { route, points: points.value?.items ?? [], fault: summary.fault ?? points.fault };
}

/** A session's periodic fixes, which are events, or else its single one. Oldest first. */
function useFixes(session: SuplSession | undefined) {
  const { live, view } = usePhone();
  const events = useStore(live.feed.events);
  const periodic = useMemo(
    () =>
      sinceReset(events)
        .filter((event) => event.type === 'triggerFired')
        .filter(({ data }) => data.sessionId === session?.id)
        .slice(0, MOST_FIXES)
        .map(({ data }) => data.position)
        .reverse(),
    [events, session?.id],
  );

  const { value: single } = useLoaded(async () => {
    if (
      session?.result !== 'KErrNone' ||
      session.origin !== 'terminal' ||
      session.trigger ||
      periodic.length > 0
    ) {
      return undefined;
    }
    return live.reader.get('supl/sessions/{id}/position', { params: { id: session.id } });
  }, [view, session?.id]);

  return periodic.length === 0 && single ? [single] : periodic;
}

export function RouteCard({ session }: { session: SuplSession | undefined }) {
  const { live, view } = usePhone();
  const { position } = view.world;
  const { route, points, fault } = useRoute();
  const fixes = useFixes(session);
  const speed = position.speed ? ` · ${Math.round(position.speed * 3.6)} km/h` : '';

  return (
    <Card
      title="Route and fixes"
      hint={formatPlace(position) + speed}
      actions={
        <>
          {route && (
            <Button onPress={() => live.act((phone) => phone.delete('world/route'))}>
              End the route
            </Button>
          )}
          <FileButton>Play a track</FileButton>
        </>
      }
    >
      {fault && <Fault>{fault}</Fault>}
      <RouteMap position={position} route={points} fixes={fixes} />
      <ul class="legend">
        <li class="ink-phone">True position</li>
        <li class="ink-route">
          {route ? `Route of ${counted(route.points, 'point')}` : 'No route'}
        </li>
        <li class="ink-fix">
          {fixes.length > 0
            ? `${counted(fixes.length, 'fix', 'fixes')}, with accuracy`
            : 'No fixes'}
        </li>
      </ul>
    </Card>
  );
}
