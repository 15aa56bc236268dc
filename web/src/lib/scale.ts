const ROUND_FACTORS = [1, 2, 5, 10];

function roundNumbersNear(value: number): number[] {
  const power = 10 ** Math.floor(Math.log10(value));
  return ROUND_FACTORS.map((factor) => factor * power);
}

/** The smallest of 1, 2, 5, 10, 20 and so on that is at least this positive value. */
export function roundUp(value: number): number {
  return roundNumbersNear(value).find((round) => round >= value) ?? value;
}

/** The largest of them that is at most this positive value. */
export function roundDown(value: number): number {
  return roundNumbersNear(value).findLast((round) => round <= value) ?? value;
}

/** Maps one range onto another. */
export function linear([from, to]: [number, number], [start, end]: [number, number]) {
  return (value: number) => start + ((value - from) / (to - from || 1)) * (end - start);
}

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.max(lowest, Math.min(highest, value));
}

/** The `points` of an SVG polyline. */
export function pointsOf(points: { x: number; y: number }[]): string {
  return points.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(' ');
}
