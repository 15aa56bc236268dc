import { useLoaded, usePhone } from '../state/hooks.js';
import { noneIfNotFound } from '../state/server.js';

const MOST_POINTS = 1000;

export function useRoute() {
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
