import { type Static, Type } from 'typebox';
import { Count, Enum, Int, optional, Strict, Time } from '../common/schema.js';
import { MEGABYTE } from '../common/sizes.js';
import { ImportWarning } from '../common/warnings.js';
import { Position } from '../world/schema.js';

/** Both as it is sent and unpacked. */
export const LARGEST_RINEX = 64 * MEGABYTE;

const Byte = Int(-128, 127);

/** In broadcast units. */
export const Ionosphere = Strict(
  optional({
    klobuchar: Strict({
      ...{ alfa0: Byte, alfa1: Byte, alfa2: Byte, alfa3: Byte },
      ...{ beta0: Byte, beta1: Byte, beta2: Byte, beta3: Byte },
    }),
    neQuick: Strict({ ai0: Type.Integer(), ai1: Type.Integer(), ai2: Type.Integer() }),
  }),
);
export type Ionosphere = Static<typeof Ionosphere>;

const Counts = Strict({ records: Count(), satellites: Count() });

export const Ephemerides = Strict(
  {
    version: Type.Number({ description: 'The version of RINEX.' }),
    counts: Strict(optional({ gps: Counts, glonass: Counts, galileo: Counts }), {
      description: 'The sound records of each system, with those that repeat another.',
    }),
    otherRecords: Count('Records of other systems and message types, which are not used.'),
    from: Time('The first time at which any record is valid.'),
    to: Time('The last time at which any record is valid.'),
    warnings: Type.Array(ImportWarning),
  },
  { title: 'Ephemerides', description: 'What was read from a RINEX navigation file.' },
);
export type Ephemerides = Static<typeof Ephemerides>;

export const skyQuery = optional({
  time: Time("Default: the server's own time."),
  latitude: Position.properties.latitude,
  longitude: Position.properties.longitude,
  altitude: Position.properties.altitude,
});
export type SkyQuery = { time?: string } & Partial<Position>;

function Vector(description: string) {
  return Type.Array(Type.Number(), { minItems: 3, maxItems: 3, description });
}

const Satellite = Strict(
  {
    id: Type.String({ description: 'G for GPS, R for GLONASS or E for Galileo, and its number.' }),
    healthy: Type.Boolean(),
    position: Vector('Earth-fixed x, y and z, in metres.'),
    velocity: Vector('Earth-fixed, in metres per second.'),
    clockBias: Type.Number({
      description: 'Seconds by which its clock is ahead, with relativity but no group delay.',
    }),
    ...optional({
      azimuth: Type.Number({ description: 'Degrees clockwise from north.' }),
      elevation: Type.Number({ description: 'Degrees above the horizon.' }),
      range: Type.Number({ description: 'Metres that a signal arriving now has travelled.' }),
      rangeRate: Type.Number({ description: 'Metres per second, for a receiver at rest.' }),
      pseudorange: Type.Number({ description: "The range in metres by the satellite's clock." }),
    }),
  },
  { title: 'Satellite', description: 'The fields from `azimuth` on need a place.' },
);

export const SkyView = Strict(
  { source: Enum(['nominal', 'file']), items: Type.Array(Satellite) },
  { title: 'Sky' },
);
export type SkyView = Static<typeof SkyView>;
