// The sky as a map has it: the zenith in the middle, the horizon at the rim, and north at the top.
import { counted } from '../lib/format.js';
import { placeLabels } from '../lib/labels.js';
import { useSize } from '../ui/useSize.js';

const MOST_HEIGHT = 440;
/** Room for the letters of the compass. */
const MARGIN = 28;
const RINGS = [0, 30, 60];
const COMPASS = ['N', 'E', 'S', 'W'];

/** By the letter that a satellite's id begins with. */
export const SYSTEMS: Record<string, { name: string; ink: string }> = {
  G: { name: 'GPS', ink: 'ink-gps' },
  R: { name: 'GLONASS', ink: 'ink-glonass' },
  E: { name: 'Galileo', ink: 'ink-galileo' },
};

interface Satellite {
  id: string;
  healthy: boolean;
  isUsable: boolean;
  azimuth: number;
  elevation: number;
}

function titleOf({ id, healthy, azimuth, elevation }: Satellite): string {
  const direction = `azimuth ${Math.round(azimuth)}°, elevation ${Math.round(elevation)}°`;
  return `${id}: ${direction}${healthy ? '' : ', unhealthy'}`;
}

export function SkyPlot({ satellites, mask }: { satellites: Satellite[]; mask: number }) {
  const { ref, width } = useSize<HTMLDivElement>();
  const height = Math.min(width, MOST_HEIGHT);
  const rim = Math.max(0, height / 2 - MARGIN);
  const radiusOf = (elevation: number) => (rim * (90 - elevation)) / 90;
  function pointAt(azimuth: number, radius: number) {
    const angle = (azimuth * Math.PI) / 180;
    return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
  }
  const dots = satellites.map((satellite) => ({
    satellite,
    ...pointAt(satellite.azimuth, radiusOf(satellite.elevation)),
  }));
  const places = placeLabels(dots);
  const label = `Sky plot: ${counted(satellites.length, 'satellite')} above the horizon`;

  return (
    <div ref={ref} class="picture-frame sky">
      <svg width={width} height={height} role="img" aria-label={label}>
        <g transform={`translate(${width / 2} ${height / 2})`}>
          <circle class="hidden-part ink-mask" r={rim} />
          <circle class="open-part" r={radiusOf(mask)} />
          {RINGS.map((elevation) => (
            <circle key={elevation} class="grid" r={radiusOf(elevation)} />
          ))}
          <path class="grid" d={`M${-rim} 0H${rim}M0 ${-rim}V${rim}`} />
          {COMPASS.map((letter, index) => (
            <text key={letter} {...pointAt(90 * index, rim + MARGIN - 6)}>
              {letter}
            </text>
          ))}
          {dots.map(({ satellite, x, y }, index) => {
            const place = places[index];
            return (
              <g key={satellite.id} class={SYSTEMS[satellite.id.charAt(0)]?.ink}>
                <title>{titleOf(satellite)}</title>
                <circle class={satellite.isUsable ? 'dot' : 'dot unused'} cx={x} cy={y} r={5} />
                {place && <text {...place}>{satellite.id}</text>}
              </g>
            );
          })}
        </g>
      </svg>
    </div>
  );
}
