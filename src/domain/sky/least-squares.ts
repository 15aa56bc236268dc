// Four unknowns, three of space and one of the receiver's clock, from a measurement per satellite.
import { DEGREE, type Vector } from './geometry.js';
import type { Sighting } from './sightings.js';

export const FEWEST_SATELLITES = 4;
const UNKNOWNS = [0, 1, 2, 3] as const;

type Row = [number, number, number, number];
type Matrix = [Row, Row, Row, Row];

function matrixOf(cell: (row: 0 | 1 | 2 | 3, column: 0 | 1 | 2 | 3) => number): Matrix {
  return UNKNOWNS.map((row) => UNKNOWNS.map((column) => cell(row, column))) as Matrix;
}

/** The inverse of AᵀA. Nothing if the directions cannot tell the unknowns apart. */
function covarianceOf(rows: Row[]): Matrix | undefined {
  const normal = matrixOf((i, j) => rows.reduce((sum, row) => sum + row[i] * row[j], 0));
  const inverse = matrixOf((i, j) => (i === j ? 1 : 0));

  // Gauss–Jordan. The matrix is positive definite, so rows need not be exchanged.
  for (const pivot of UNKNOWNS) {
    const size = normal[pivot][pivot];
    if (!(size > 1e-9)) {
      return undefined;
    }
    for (const column of UNKNOWNS) {
      normal[pivot][column] /= size;
      inverse[pivot][column] /= size;
    }
    for (const row of UNKNOWNS) {
      const factor = row === pivot ? 0 : normal[row][pivot];
      for (const column of UNKNOWNS) {
        normal[row][column] -= factor * normal[pivot][column];
        inverse[row][column] -= factor * inverse[pivot][column];
      }
    }
  }
  return inverse;
}

/** By how much a measurement exceeds what was expected of the satellite in this direction. */
export interface Excess {
  direction: Vector;
  excess: number;
}

/** The shift of the receiver that, with some offset of its clock, best explains the excesses. */
export function fit(excesses: Excess[]): { shift: Vector; scatter: number } | undefined {
  const equations = excesses.map(({ direction: [x, y, z], excess }) => {
    const row: Row = [-x, -y, -z, 1];
    return { row, excess };
  });
  const covariance = covarianceOf(equations.map(({ row }) => row));
  if (!covariance || equations.length < FEWEST_SATELLITES) {
    return undefined;
  }

  const times = (a: Row, b: Row) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
  const solution = covariance.map((weights) =>
    equations.reduce((sum, { row, excess }) => sum + times(weights, row) * excess, 0),
  ) as Row;
  const misses = equations.map(({ row, excess }) => excess - times(row, solution));
  const freedom = Math.max(1, equations.length - FEWEST_SATELLITES);
  const [x, y, z] = solution;
  return { shift: [x, y, z], scatter: Math.hypot(...misses) / Math.sqrt(freedom) };
}

/** By how much the geometry multiplies an error of range: PDOP, HDOP and VDOP. */
export interface Dilution {
  position: number;
  horizontal: number;
  vertical: number;
}

/** Nothing if these satellites give no fix. */
export function dilutionOf(sightings: Sighting[]): Dilution | undefined {
  const rows = sightings.map(({ azimuth, elevation }): Row => {
    const level = Math.cos(elevation * DEGREE);
    const east = level * Math.sin(azimuth * DEGREE);
    const north = level * Math.cos(azimuth * DEGREE);
    return [east, north, Math.sin(elevation * DEGREE), 1];
  });
  const covariance = rows.length < FEWEST_SATELLITES ? undefined : covarianceOf(rows);
  if (!covariance) {
    return undefined;
  }
  const horizontal = Math.sqrt(covariance[0][0] + covariance[1][1]);
  const vertical = Math.sqrt(covariance[2][2]);
  return { position: Math.hypot(horizontal, vertical), horizontal, vertical };
}

/** Metres. */
export interface Accuracy {
  horizontal: number;
  vertical: number;
}

/** Metres of error in one range, as is usual for a phone. Reported accuracies assume it. */
export const RANGE_ERROR = 5;

/** The same as RRLP and LPP say it: 0.5 × (1 + 2/8) × 2³, in the bits `yyyxxx`. */
export const RANGE_ERROR_CODE = 0b011_010;

export function accuracyOf({ horizontal, vertical }: Dilution, rangeError = RANGE_ERROR): Accuracy {
  return { horizontal: horizontal * rangeError, vertical: vertical * rangeError };
}
