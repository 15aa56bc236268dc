import { deleteEphemerides, getEphemerides, loadEphemerides } from '../device/sky/ephemerides.js';
import { viewSky } from '../device/sky/sky.js';
import { Ephemerides, LARGEST_RINEX, SkyView, skyQuery } from '../domain/sky/schema.js';
import { operation, type RouteGroup } from './operation.js';

/** One made-up GPS satellite. */
const EXAMPLE_FILE = `\
     3.04           N: GNSS NAV DATA    G: GPS              RINEX VERSION / TYPE
                                                            END OF HEADER
G05 2020 01 05 12 00 00 1.000000000000E-04 0.000000000000E+00 0.000000000000E+00
     1.000000000000E+00 0.000000000000E+00 4.500000000000E-09 1.000000000000E+00
     0.000000000000E+00 5.000000000000E-03 0.000000000000E+00 5.153600000000E+03
     4.320000000000E+04 0.000000000000E+00 2.000000000000E+00 0.000000000000E+00
     9.600000000000E-01 0.000000000000E+00 5.000000000000E-01-8.000000000000E-09
     0.000000000000E+00 1.000000000000E+00 2.087000000000E+03 0.000000000000E+00
     2.000000000000E+00 0.000000000000E+00 0.000000000000E+00 1.000000000000E+00
     3.600000000000E+04 4.000000000000E+00
`;

const FILE = '/v1/sky/ephemerides';

export const skyRoutes: RouteGroup = {
  name: 'Sky',
  description:
    'The GPS, GLONASS and Galileo satellites behind all assistance, measurements and NMEA sentences.',
  operations: [
    operation({
      id: 'getSky',
      method: 'GET',
      path: '/v1/sky',
      summary: 'List the satellites at one time',
      description:
        'Lists the navigation satellites and where they are at a time, including those below the horizon. If you give a place, each also has its direction and range from there.',
      access: 'tester',
      query: skyQuery,
      reply: SkyView,
      example: { query: { time: '2027-01-04T09:00:00Z', latitude: 60.17, longitude: 24.94 } },
      handle: ({ simulator, query }) => viewSky(simulator.engine, query),
    }),
    operation({
      id: 'loadEphemerides',
      method: 'PUT',
      path: FILE,
      summary: 'Use the orbits of a RINEX navigation file',
      description:
        'Replaces the built-in satellite orbits with real ones, for the whole server, at the times that the file covers. Send a RINEX 2, 3 or 4 navigation file as the body, up to 64 MB, either plain or as a gzip or zip. It replaces any earlier file. A broken record is skipped with a warning.',
      emits: [],
      access: 'tester',
      uploads: ['text/plain'],
      bodyLimit: LARGEST_RINEX,
      reply: Ephemerides,
      example: { body: EXAMPLE_FILE },
      handle: ({ simulator, upload }) => loadEphemerides(simulator.engine, upload.file),
    }),
    operation({
      id: 'getEphemerides',
      method: 'GET',
      path: FILE,
      summary: 'Read what the RINEX file held, and the times that it covers',
      description:
        'Gives a summary of the orbit file that was loaded. If there is none, the answer is `KErrNotFound`.',
      access: 'tester',
      reply: Ephemerides,
      handle: ({ simulator }) => getEphemerides(simulator.engine.db),
    }),
    operation({
      id: 'deleteEphemerides',
      method: 'DELETE',
      path: FILE,
      summary: 'Forget the RINEX file',
      description:
        'Removes the orbit file that was loaded, so that the built-in orbits are used at all times.',
      emits: [],
      access: 'tester',
      handle: ({ simulator }) => deleteEphemerides(simulator.engine),
    }),
  ],
};
