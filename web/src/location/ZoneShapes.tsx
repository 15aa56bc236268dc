import type { Extent, fitMap } from '../lib/projection.js';
import { pointsOf } from '../lib/scale.js';
import type { Zone } from './useZones.js';

type Projection = ReturnType<typeof fitMap>;

/** Without the vertices that would fall on the pixel of the one before. */
function pathOf(ring: Extent[], { toPoint }: Projection): string {
  const points: ReturnType<typeof toPoint>[] = [];
  for (const point of ring.map(toPoint)) {
    const last = points.at(-1);
    if (!last || Math.abs(point.x - last.x) + Math.abs(point.y - last.y) >= 1) {
      points.push(point);
    }
  }
  return `M${pointsOf(points)}Z`;
}

export function ZoneShapes({ zones, projection }: { zones: Zone[]; projection: Projection }) {
  return zones.map(({ name, polygons, circle }, index) => {
    const centre = circle && projection.toPoint(circle);
    const radius = (circle?.radius ?? 0) / projection.metresPerPixel;
    return (
      <g key={index} class="zone ink-zone">
        <title>{name}</title>
        {centre && <circle cx={centre.x} cy={centre.y} r={radius} />}
        {polygons.map((rings, number) => (
          <path key={number} d={rings.map((ring) => pathOf(ring, projection)).join('')} />
        ))}
      </g>
    );
  });
}
