import type { Schemas } from '../api.js';
import { counted, formatMetres, formatPlace } from '../lib/format.js';
import { fitMap, type Place } from '../lib/projection.js';
import { pointsOf, roundDown } from '../lib/scale.js';
import { useSize } from '../ui/useSize.js';
import type { Zone } from './useZones.js';
import { ZoneShapes } from './ZoneShapes.js';

const HEIGHT = 250;
/** In pixels. The scale bar and the grid take the largest round distance within this. */
const WIDEST_SQUARE = 100;

interface RouteMapProps {
  position: Place;
  route: Place[];
  fixes: Schemas['Fix'][];
  zones: Zone[];
}

function gridPath(width: number, step: number): string {
  const lines = (length: number) =>
    Array.from({ length: Math.floor(length / step) }, (_item, index) => (index + 1) * step);
  return [
    ...lines(width).map((x) => `M${x} 0V${HEIGHT}`),
    ...lines(HEIGHT).map((y) => `M0 ${y}H${width}`),
  ].join('');
}

export function RouteMap({ position, route, fixes, zones }: RouteMapProps) {
  const { ref, width } = useSize<HTMLDivElement>();
  const circles = fixes.map((fix) => ({ ...fix, radius: fix.horizontalAccuracy }));
  // Zones may span a country, so with a route it is the route that is kept in view.
  const outlines =
    route.length > 0 ? [] : zones.flatMap((zone) => zone.circle ?? zone.polygons.flat(2));
  const projection = fitMap(
    [route[0] ?? position, ...route, ...circles, ...outlines, position],
    width,
    HEIGHT,
  );
  const { toPoint, metresPerPixel } = projection;
  const squareMetres = roundDown(WIDEST_SQUARE * metresPerPixel);
  const square = squareMetres / metresPerPixel;
  const here = toPoint(position);
  const label = `Map: the phone at ${formatPlace(position)}, ${counted(fixes.length, 'fix', 'fixes')}`;

  return (
    <div ref={ref} class="picture-frame map">
      <svg width={width} height={HEIGHT} role="img" aria-label={label}>
        <path class="grid" d={gridPath(width, square)} />
        <ZoneShapes zones={zones} projection={projection} />
        <polyline class="ink-route" points={pointsOf(route.map(toPoint))} />
        {circles.map((fix, index) => {
          const { x, y } = toPoint(fix);
          return (
            <g key={index} class="ink-fix">
              <title>{`${fix.time}: ${formatPlace(fix)}${fix.radius ? ` ± ${formatMetres(fix.radius)}` : ''}`}</title>
              <circle class="halo" cx={x} cy={y} r={(fix.radius ?? 0) / metresPerPixel} />
              <circle class="dot" cx={x} cy={y} r={4} />
            </g>
          );
        })}
        <circle class="dot ink-phone" cx={here.x} cy={here.y} r={7} />
        <path class="rule" d={`M12 ${HEIGHT - 16}v4h${square}v-4`} />
        <text x={16} y={HEIGHT - 18}>
          {formatMetres(squareMetres)}
        </text>
        <text x={width - 10} y={18} text-anchor="end">
          N ↑
        </text>
      </svg>
    </div>
  );
}
