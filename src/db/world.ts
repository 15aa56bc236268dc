import { Leg, legIdsOf, RouteRow } from '../domain/route.js';
import { Nullable } from '../domain/schema.js';
import { DEFAULT_WORLD, World } from '../domain/world.js';
import { collection, type Scope, singleton } from './store.js';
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
