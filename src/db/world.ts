import { Leg, RouteRow } from '../domain/route.js';
import { Nullable } from '../domain/schema.js';
import { DEFAULT_WORLD, World } from '../domain/world.js';
import { collection, singleton } from './store.js';
import { routeLegs } from './tables.js';

export const worldStore = singleton('world', World, DEFAULT_WORLD);
export const routeStore = singleton('route', Nullable(RouteRow), null);
export const legStore = collection(routeLegs, Leg);
