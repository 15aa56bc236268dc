import { HandsetError } from '../../domain/common/errors.js';
import { keysOf } from '../../domain/common/schema.js';
import {
  KLOBUCHAR_FORMAT,
  misfitOf,
  NEQUICK_FORMAT,
  type Terms,
  toUnits,
} from '../../domain/sky/broadcast.js';
import type { Ionosphere } from '../../domain/sky/schema.js';
import { describeFile } from '../common/recognise.js';
import { numberOf } from './lines.js';

const ADVICE = 'Send a navigation file, whose name ends like _MN.rnx or .24n.';

const OTHER_TYPES: Record<string, string> = {
  O: 'observation',
  M: 'meteorological',
  C: 'clock',
};

/** In version 2 a file has one system, and its type says which. */
const SYSTEM_OF_TYPE: Record<string, string> = { N: 'G', G: 'R', H: 'S', E: 'E', L: 'E', J: 'J' };

/** Things that are fetched from the same archives, by their first line. */
const NEIGHBOURS: [RegExp, string][] = [
  [/CRINEX VERS/i, 'It is a RINEX observation file, with Hatanaka compression.'],
  [/^#[a-d][PV]\d{4}/, 'It is an SP3 file of precise orbits.'],
  [/^\*+ *Week/i, 'It is a YUMA almanac.'],
  [/IONEX VERSION/i, 'It is an IONEX map of the ionosphere.'],
];

/** A line's label is in its last 20 columns, but editors trim and shift them. */
function hasLabel(line: string, label: string): boolean {
  return line.toUpperCase().trimEnd().endsWith(label);
}

export function isFirstLine(line: string): boolean {
  return line.includes('/') && hasLabel(line, 'RINEX VERSION / TYPE');
}

export function notRinex(firstLine: string, bytes: Buffer): HandsetError {
  const kind =
    NEIGHBOURS.find(([pattern]) => pattern.test(firstLine))?.[1] ??
    describeFile(bytes) ??
    'Its first line does not end with RINEX VERSION / TYPE.';
  return new HandsetError('KErrArgument', `This is no RINEX navigation file. ${kind} ${ADVICE}`);
}

export class Header {
  readonly version: number;
  /** The letter of the system of records that have none. */
  readonly system?: string;
  isComplete = false;
  leapSeconds?: number;
  private alpha?: number[];
  private beta?: number[];
  private neQuick?: number[];

  constructor(firstLine: string) {
    const [, version, letter = ''] = /^\s*([\d.]+)\s+(\S)/.exec(firstLine) ?? [];
    const type = letter.toUpperCase();
    this.version = Number(version);
    if (!SYSTEM_OF_TYPE[type]) {
      const kind = OTHER_TYPES[type] ? `${OTHER_TYPES[type]} file` : 'file of an unknown type';
      const detail = `This is a RINEX ${kind}, which holds no orbits. ${ADVICE}`;
      throw new HandsetError('KErrArgument', detail);
    }
    if (!(this.version >= 2 && this.version < 5)) {
      const detail = `This is RINEX ${version}. Versions 2, 3 and 4 can be read.`;
      throw new HandsetError('KErrNotSupported', detail);
    }
    this.system = this.version < 3 ? SYSTEM_OF_TYPE[type] : undefined;
  }

  read(line: string): void {
    const termsFrom = (column: number) =>
      [0, 1, 2, 3].map((index) =>
        numberOf(
          line
            .slice(column)
            .slice(12 * index, 12 * index + 12)
            .trim(),
        ),
      );
    const correction = hasLabel(line, 'IONOSPHERIC CORR') && line.slice(0, 4).trim().toUpperCase();

    if (hasLabel(line, 'ION ALPHA') || correction === 'GPSA') {
      this.alpha = termsFrom(correction ? 5 : 2);
    } else if (hasLabel(line, 'ION BETA') || correction === 'GPSB') {
      this.beta = termsFrom(correction ? 5 : 2);
    } else if (correction === 'GAL') {
      this.neQuick = termsFrom(5);
    } else if (hasLabel(line, 'LEAP SECONDS') && !line.includes('BDS')) {
      this.leapSeconds = Number.parseInt(line, 10);
    }
    this.isComplete = hasLabel(line, 'END OF HEADER');
  }

  /** Each model that it has, with nothing as its value if it cannot be used. */
  get ionosphere(): Ionosphere {
    const { alpha, beta, neQuick } = this;
    return {
      ...((alpha ?? beta) && klobucharOf([...(alpha ?? []), ...(beta ?? [])])),
      ...(neQuick && neQuickOf(neQuick)),
    };
  }
}

function unitsOf<Name extends string>(
  format: Parameters<typeof toUnits<Name>>[0],
  values: number[],
): Terms<Name> | undefined {
  const named = keysOf(format).map((name, index) => [name, values[index]]);
  const units = toUnits(format, Object.fromEntries(named));
  return misfitOf(format, units) ? undefined : units;
}

export function klobucharOf(values: number[]): Ionosphere {
  return { klobuchar: unitsOf(KLOBUCHAR_FORMAT, values) };
}

export function neQuickOf(values: number[]): Ionosphere {
  return { neQuick: unitsOf(NEQUICK_FORMAT, values) };
}
