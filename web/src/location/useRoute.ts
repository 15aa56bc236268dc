import type { Phone } from '../api.js';
import { useLoaded, usePhone } from '../state/hooks.js';
import { noneIfNotFound } from '../state/server.js';
import type { View } from '../state/view.js';

const MOST_POINTS = 1000;

/** On a route, a phone always has a speed. */
function mayHaveRoute(view: View): boolean {
  return view.world.position.speed !== undefined;
}

export function useRoute() {
  const { live, view } = usePhone();
  const summary = useLoaded(
    () => live.detail(mayHaveRoute, (phone) => phone.get('world/route').catch(noneIfNotFound)),
    [view],
  );

  // The points are many, so they are read only when the route is another.
  const route = summary.value;
  const readPoints = (phone: Phone) =>
    phone.get('world/route/points', { query: { limit: MOST_POINTS } }).catch(noneIfNotFound);
  const points = useLoaded(
    async () => route && live.detail(mayHaveRoute, readPoints),
    [route && JSON.stringify({ ...route, position: undefined })],
  );
  return { route, points: points.value?.items ?? [], fault: summary.fault ?? points.fault };
}
