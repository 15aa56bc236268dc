// Puts short labels beside dots, so that none lies over another label or a dot.

interface Point {
  x: number;
  y: number;
}

/** In pixels: a label of three characters, and a dot. */
export const LABEL = { width: 26, height: 12 };
const DOT = 10;

const BESIDE = (LABEL.width + DOT) / 2;
const BELOW = (LABEL.height + DOT) / 2 + 1;
const PLACES = [
  { x: 0, y: BELOW },
  { x: 0, y: -BELOW },
  { x: BESIDE, y: 0 },
  { x: -BESIDE, y: 0 },
];

function isNear(a: Point, b: Point, across: number, down: number): boolean {
  return Math.abs(a.x - b.x) < across && Math.abs(a.y - b.y) < down;
}

/** The middle of each dot's label. A dot in a crowd that leaves no room gets none. */
export function placeLabels(dots: Point[]): (Point | undefined)[] {
  const labels: (Point | undefined)[] = [];
  for (const dot of dots) {
    const isFree = (place: Point) =>
      !labels.some((label) => label && isNear(place, label, LABEL.width, LABEL.height)) &&
      !dots.some((other) => other !== dot && isNear(place, other, BESIDE, BELOW - 1));
    labels.push(PLACES.map(({ x, y }) => ({ x: dot.x + x, y: dot.y + y })).find(isFree));
  }
  return labels;
}
