import { Nullable } from '../domain/common/schema.js';
import { DEFAULT_WORLD, World } from '../domain/world/schema.js';
import { Leg, legIdsOf, RouteRow } from '../domain/world/track.js';
import { collection, type Scope, singleton } from './common/store.js';
import { routeLegs } from './tables.js';

export const worldStore = singleton('world', World, DEFAULT_WORLD);
export const routeStore = singleton('route', Nullable(RouteRow), null);

const legs = collection(routeLegs, Leg);

export const legStore = {
  ...legs,
  /** Without the legs of a route that is still being written. */
  *dump(scope: Scope) {
    const route = routeStore.get(scope);
    const { first, last } = route ? legIdsOf(route) : { first: 1, last: 0 };
    for (const leg of legs.dump(scope)) {
      yield leg.id >= first && leg.id <= last ? leg : undefined;
    }
  },
};
