import { formatBytes, formatTime } from '../lib/format.js';
import { linear, pointsOf, roundUp } from '../lib/scale.js';
import type { Sample } from '../lib/traffic-history.js';
import { useSize } from '../ui/useSize.js';

const HEIGHT = 130;
const PLOT = { left: 52, right: 6, top: 8, bottom: HEIGHT - 20 };
const DIRECTIONS = ['downlink', 'uplink'] as const;
/** So that a new or idle connection still has axes. */
const SHORTEST_SPAN = 10_000;
const LOWEST_TOP = 1000;
const DAY = 86_400_000;

export function TrafficChart({ samples, timeZone }: { samples: Sample[]; timeZone: string }) {
  const { ref, width } = useSize<HTMLDivElement>();
  const start = samples[0]?.time ?? 0;
  const { time = start, downlink = 0, uplink = 0 } = samples.at(-1) ?? {};
  const end = Math.max(time, start + SHORTEST_SPAN);
  const top = roundUp(Math.max(LOWEST_TOP, downlink, uplink));
  const x = linear([start, end], [PLOT.left, width - PLOT.right]);
  const y = linear([0, top], [PLOT.bottom, PLOT.top]);
  const timeOf = (at: number) => formatTime(at, end - start > DAY ? 'day' : 'second', timeZone);
  const label = `Chart: ${formatBytes(downlink)} received and ${formatBytes(uplink)} sent by ${timeOf(time)}`;

  return (
    <div ref={ref} class="picture-frame chart">
      <svg width={width} height={HEIGHT} role="img" aria-label={label}>
        {[0, top / 2, top].map((bytes) => (
          <g key={bytes}>
            <path class="grid" d={`M${x(start)} ${y(bytes)}H${x(end)}`} />
            <text x={PLOT.left - 8} y={y(bytes) + 4} text-anchor="end">
              {formatBytes(bytes)}
            </text>
          </g>
        ))}
        {DIRECTIONS.map((direction) => {
          const line = samples.map((sample) => ({ x: x(sample.time), y: y(sample[direction]) }));
          const floor = [time, start].map((at) => ({ x: x(at), y: y(0) }));
          return (
            <g key={direction} class={`ink-${direction}`}>
              <polygon points={pointsOf([...line, ...floor])} />
              <polyline points={pointsOf(line)} />
            </g>
          );
        })}
        <text x={x(start)} y={HEIGHT - 4}>
          {timeOf(start)}
        </text>
        <text x={x(end)} y={HEIGHT - 4} text-anchor="end">
          {timeOf(end)}
        </text>
      </svg>
    </div>
  );
}
