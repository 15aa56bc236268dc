import type { Schemas } from '../api.js';
import type { Extent } from '../lib/projection.js';
import { useLoaded, usePhone } from '../state/hooks.js';

/** A circle is one place with a radius. */
export interface Zone {
  name: string;
  polygons: Extent[][][];
  circle?: Extent;
}

function placeOf([longitude = 0, latitude = 0]: number[]): Extent {
  return { latitude, longitude };
}

function zoneOf({ geometry: { type, coordinates }, properties }: Schemas['Zone']): Zone {
  const { name, radius } = properties;
  if (type === 'Point') {
    return { name, polygons: [], circle: { ...placeOf(coordinates as number[]), radius } };
  }
  const polygons = (type === 'Polygon' ? [coordinates] : coordinates) as number[][][][];
  return { name, polygons: polygons.map((rings) => rings.map((ring) => ring.map(placeOf))) };
}

const NONE: Zone[] = [];

export function useZones() {
  const { live, view } = usePhone();
  const always = () => true;
  const summary = useLoaded(
    () => live.detail(always, (phone) => phone.get('world/zones/summary')),
    [view],
  );

  // They may be megabytes, so they are read only when they are others.
  const digest = summary.value?.digest;
  const zones = useLoaded(async () => {
    const file = digest
      ? await live.detail(always, (phone) => phone.get('world/zones'))
      : undefined;
    return file?.features.map(zoneOf);
  }, [digest]);

  return {
    zones: zones.value ?? NONE,
    inside: summary.value?.inside ?? [],
    fault: summary.fault ?? zones.fault,
  };
}
