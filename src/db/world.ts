import { Nullable } from '../domain/common/schema.js';
import { DEFAULT_WORLD, World } from '../domain/world/schema.js';
import { Leg, legIdsOf, TrackRow } from '../domain/world/track.js';
import { collection, type Scope, singleton } from './common/store.js';
import { trackLegs } from './tables.js';

export const worldStore = singleton('world', World, DEFAULT_WORLD);
export const trackStore = singleton('route', Nullable(TrackRow), null);

const legs = collection(trackLegs, Leg);

export const legStore = {
  ...legs,
  /** Without the legs of a track that is still being written. */
  *dump(scope: Scope) {
    const track = trackStore.get(scope);
    const { first, last } = track ? legIdsOf(track) : { first: 1, last: 0 };
    for (const leg of legs.dump(scope)) {
      yield leg.id >= first && leg.id <= last ? leg : undefined;
    }
  },
};
