// Zones compiled for two questions: which hold a place, and where a way meets their borders.
import Flatbush from 'flatbush';
import type { Place } from './track.js';
import { type Box, Circle, middleOf, nearestTurn, RADIAN, unwrap } from './zone-shapes.js';
import { type Feature, polygonsOf, type Ring } from './zones.js';

const TURNS = [0, -360, 360];
/** Degrees, for rounding. */
const SLACK = 1e-9;
const LARGEST_TREE = 20_000;

/** One polygon with its holes, or one circle. */
interface Shape {
  zone: number;
  box: Box;
  circle?: Circle;
}

/** A straight edge in degrees, as GeoJSON has them. A circle has one too, which is its box. */
interface Border {
  shape: Shape;
  x1: number;
  y1: number;
  x2: number;
  y2: number;
}

/** Things that are found by their boxes. They are in several trees, as building one cannot pause. */
class Index<T> {
  private readonly parts: { tree: Flatbush; items: T[] }[] = [];

  static *of<T>(all: T[], boxOf: (item: T) => Box): Generator<void, Index<T>> {
    const index = new Index<T>();
    for (let from = 0; from < all.length; from += LARGEST_TREE) {
      const items = all.slice(from, from + LARGEST_TREE);
      const tree = new Flatbush(items.length);
      for (const item of items) {
        tree.add(...boxOf(item));
      }
      tree.finish();
      index.parts.push({ tree, items });
      yield;
    }
    return index;
  }

  within(west: number, south: number, east: number, north: number): T[] {
    const found: T[] = [];
    for (const { tree, items } of this.parts) {
      if (east >= tree.minX && west <= tree.maxX) {
        for (const index of tree.search(west, south, east, north)) {
          found.push(items[index] as T);
        }
      }
    }
    return found;
  }
}

/** It never changes, so any number of phones may share one. */
export class ZoneMap {
  private constructor(
    readonly zones: Pick<Feature['properties'], 'name' | 'world'>[],
    private readonly shapes: Index<Shape>,
    private readonly borders: Index<Border>,
  ) {}

  /** Yields wherever it may pause. */
  static *compile(features: Feature[]): Generator<void, ZoneMap> {
    const shapes: Shape[] = [];
    const borders: Border[] = [];
    for (const [zone, { geometry, properties }] of features.entries()) {
      if (geometry.type === 'Point') {
        const [longitude, latitude] = geometry.coordinates;
        const circle = new Circle({ latitude, longitude }, properties.radius ?? 0);
        const shape = { zone, box: circle.box, circle };
        const [x1, y1, x2, y2] = circle.box;
        shapes.push(shape);
        borders.push({ shape, x1, y1, x2, y2 });
      }
      for (const rings of polygonsOf(geometry)) {
        shapes.push(yield* addPolygon(borders, zone, rings));
      }
    }

    const zones = features.map(({ properties: { name, world } }) => ({ name, world }));
    const shapeIndex = yield* Index.of(shapes, ({ box }) => box);
    return new ZoneMap(zones, shapeIndex, yield* Index.of(borders, boxOfBorder));
  }

  /** The zones that hold a place, by their numbers in file order. */
  zonesAt(place: Place): number[] {
    const found = new Set<number>();
    for (const turn of TURNS) {
      const [x, y] = [place.longitude + turn, place.latitude];
      const near = this.shapes.within(x, y, x, y);
      const odd = this.crossedOddly(near, x, y);
      for (const shape of near) {
        if (shape.circle ? shape.circle.holds(place) : odd.has(shape)) {
          found.add(shape.zone);
        }
      }
    }
    return [...found].sort((a, b) => a - b);
  }

  /**
   * Where the geodesic between two places may meet a border, as shares of the way, and how many
   * borders are near it. The shares are good only for a way that is short enough to be straight.
   */
  cutsBetween(from: Place, to: Place): { cuts: number[]; near: number; searched: number } {
    const dx = nearestTurn(to.longitude, from.longitude) - from.longitude;
    // A geodesic bows towards the pole, by less than this.
    const bow = (dx * dx * RADIAN) / 6 + SLACK;
    const south = Math.min(from.latitude, to.latitude) - bow;
    const north = Math.max(from.latitude, to.latitude) + bow;
    const cuts: number[] = [];
    let near = 0;
    let searched = 0;

    for (const turn of TURNS) {
      const x = from.longitude + turn;
      const [west, east] = [Math.min(x, x + dx) - SLACK, Math.max(x, x + dx) + SLACK];
      for (const border of this.borders.within(west, south, east, north)) {
        const { circle } = border.shape;
        searched++;
        if (!circle) {
          near++;
          cuts.push(cutOf(border, x, from.latitude, dx, to.latitude - from.latitude));
        } else if (circle.isRimNear(from, to)) {
          near++;
          cuts.push(...circle.cuts(from, to));
        }
      }
    }
    return { cuts: cuts.filter((share) => share >= 0 && share <= 1), near, searched };
  }

  hasZoneWithin({ latitude, longitude }: Place, degrees: number): boolean {
    return TURNS.some((turn) => {
      const [x, y] = [longitude + turn, latitude];
      return this.shapes.within(x - degrees, y - degrees, x + degrees, y + degrees).length > 0;
    });
  }

  /** A point is in a polygon if a ray from it crosses an odd number of its edges. */
  private crossedOddly(shapes: Shape[], x: number, y: number): Set<Shape> {
    const odd = new Set<Shape>();
    const east = shapes.reduce((most, { box, circle }) => Math.max(most, circle ? x : box[2]), x);
    for (const { shape, x1, y1, x2, y2 } of east > x ? this.borders.within(x, y, east, y) : []) {
      const isCrossed = y1 > y !== y2 > y && x < x1 + ((y - y1) / (y2 - y1)) * (x2 - x1);
      if (isCrossed && !odd.delete(shape)) {
        odd.add(shape);
      }
    }
    return odd;
  }
}

function* addPolygon(borders: Border[], zone: number, rings: Ring[]): Generator<void, Shape> {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  const shape = { zone, box };
  let middle: number | undefined;

  for (const ring of rings) {
    const longitudes = unwrap(ring, middle);
    middle ??= middleOf(longitudes);
    yield;
    for (let index = 1; index < ring.length; index++) {
      const [x1, y1] = [longitudes[index - 1] ?? 0, ring[index - 1]?.[1] ?? 0];
      const [x2, y2] = [longitudes[index] ?? 0, ring[index]?.[1] ?? 0];
      borders.push({ shape, x1, y1, x2, y2 });
      box[0] = Math.min(box[0], x1);
      box[1] = Math.min(box[1], y1);
      box[2] = Math.max(box[2], x1);
      box[3] = Math.max(box[3], y1);
      if (index % 5000 === 0) {
        yield;
      }
    }
  }
  return shape;
}

function boxOfBorder({ x1, y1, x2, y2 }: Border): Box {
  return [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)];
}

/** How far along a way it meets an edge. Not finite if it misses, or they are parallel. */
function cutOf({ x1, y1, x2, y2 }: Border, x: number, y: number, dx: number, dy: number): number {
  const [ex, ey] = [x2 - x1, y2 - y1];
  const cross = dx * ey - dy * ex;
  const alongEdge = ((x1 - x) * dy - (y1 - y) * dx) / cross;
  // A way that only just misses a corner is worth a look too.
  const meets = Math.abs(alongEdge - 0.5) < 0.51;
  return meets ? ((x1 - x) * ey - (y1 - y) * ex) / cross : Number.NaN;
}
