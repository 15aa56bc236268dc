// The two kinds of shape that zones are made of, in the form in which they are searched.
import type { Place } from './track.js';
import type { Ring } from './zones.js';

export const RADIAN = Math.PI / 180;
const EQUATORIAL_RADIUS = 6_378_137;
const ECCENTRICITY_SQUARED = 0.006_694_379_990_14;
/** No degree of latitude is shorter, in metres. */
const SHORTEST_DEGREE = 110_000;

/** West, south, east and north. Longitudes run on past ±180, so west is never above east. */
export type Box = [number, number, number, number];

/** Metres from the centre of the Earth. */
type Vector = [number, number, number];

/** The same meridian as `longitude`, within half a turn of `reference`. */
export function nearestTurn(longitude: number, reference: number): number {
  return longitude - 360 * Math.round((longitude - reference) / 360);
}

/**
 * The longitudes of a ring, so that an edge across 180° goes the short way. An edge from -180 to
 * 180 is meant as it is written, and so is a ring that would otherwise not close.
 */
export function unwrap(ring: Ring, reference?: number): number[] {
  const written = ring.map((vertex) => vertex[0]);
  let turns = 0;
  const continued = written.map((longitude, index) => {
    const step = longitude - (written[index - 1] ?? longitude);
    turns -= Math.abs(step) > 180 && Math.abs(step) < 360 ? Math.sign(step) : 0;
    return longitude + 360 * turns;
  });

  const longitudes = turns === 0 ? continued : written;
  const middle = middleOf(longitudes);
  const shift = 360 * Math.round(((reference ?? 0) - middle) / 360);
  return longitudes.map((longitude) => longitude + shift);
}

export function middleOf(values: number[]): number {
  const least = values.reduce((a, b) => Math.min(a, b));
  const most = values.reduce((a, b) => Math.max(a, b));
  return (least + most) / 2;
}

function vectorOf({ latitude, longitude }: Place): Vector {
  const sine = Math.sin(latitude * RADIAN);
  const normal = EQUATORIAL_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
  const fromAxis = normal * Math.cos(latitude * RADIAN);
  return [
    fromAxis * Math.cos(longitude * RADIAN),
    fromAxis * Math.sin(longitude * RADIAN),
    normal * (1 - ECCENTRICITY_SQUARED) * sine,
  ];
}

function minus(a: Vector, b: Vector): Vector {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

function lengthOf(vector: Vector): number {
  return Math.sqrt(dot(vector, vector));
}

/** Distances are straight lines through the Earth, which cost far less than geodesics. */
export class Circle {
  readonly box: Box;
  private readonly centre: Vector;
  /** The straight line to the rim. */
  private readonly chord: number;

  constructor({ latitude, longitude }: Place, radius: number) {
    const sine = Math.sin(latitude * RADIAN);
    const curvature =
      (EQUATORIAL_RADIUS * Math.sqrt(1 - ECCENTRICITY_SQUARED)) /
      (1 - ECCENTRICITY_SQUARED * sine * sine);
    this.centre = vectorOf({ latitude, longitude });
    this.chord = 2 * curvature * Math.sin(radius / curvature / 2);

    const height = radius / SHORTEST_DEGREE;
    const poleward = Math.min(90, Math.abs(latitude) + height);
    const width = Math.min(180, height / Math.cos(poleward * RADIAN));
    const middle = nearestTurn(longitude, 0);
    this.box = [middle - width, latitude - height, middle + width, latitude + height];
  }

  holds(place: Place): boolean {
    return lengthOf(minus(vectorOf(place), this.centre)) <= this.chord;
  }

  /** False only if the way between two places surely stays on one side of the rim. */
  isRimNear(from: Place, to: Place): boolean {
    const [start, end] = [vectorOf(from), vectorOf(to)];
    const mean = (lengthOf(minus(start, this.centre)) + lengthOf(minus(end, this.centre))) / 2;
    // The way over the ground is under twice as long as the straight line.
    return Math.abs(mean - this.chord) <= lengthOf(minus(end, start));
  }

  /** Where a short, straight way meets the rim, as shares of it. */
  cuts(from: Place, to: Place): number[] {
    const start = vectorOf(from);
    const way = minus(vectorOf(to), start);
    const toCentre = minus(this.centre, start);
    const nearest = dot(toCentre, way) / dot(way, way);
    const squared = nearest ** 2 - (dot(toCentre, toCentre) - this.chord ** 2) / dot(way, way);
    return squared >= 0 ? [nearest - Math.sqrt(squared), nearest + Math.sqrt(squared)] : [];
  }
}
