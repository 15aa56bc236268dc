// What a phone's receiver makes of the sky.
import { DEFAULT_ELEVATION_MASK, type World } from '../world/schema.js';
import type { Motion } from '../world/track.js';
import { isHealthy, type System } from './ephemeris.js';
import { observerAt } from './geometry.js';
import { type Dilution, dilutionOf } from './least-squares.js';
import { type Sighting, sightingsAbove } from './sightings.js';
import { type Sky, satellitesOf } from './sky.js';

export interface Reception {
  /** The satellites above the mask, with the highest first. */
  inView: Sighting[];
  /** Those of them that are healthy, as many as the receiver has channels. */
  used: Sighting[];
  /** Absent if they are too few for a fix. */
  dilution?: Dilution;
}

export interface Receiver {
  systems: readonly System[];
  channels?: number;
}

export function receive(
  sky: Sky,
  { seesSatellites, elevationMask = DEFAULT_ELEVATION_MASK }: World['gps'],
  motion: Motion,
  { systems, channels }: Receiver,
): Reception {
  const satellites = seesSatellites ? satellitesOf(sky, systems) : [];
  const inView = sightingsAbove(elevationMask, satellites, sky.time, observerAt(motion));
  const used = inView.filter(({ ephemeris }) => isHealthy(ephemeris)).slice(0, channels);
  return { inView, used, dilution: dilutionOf(used) };
}
