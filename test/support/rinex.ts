// RINEX files with made-up but sound records, for tests that must not need the corpus.

const field = (value) =>
  value
    .toExponential(12)
    .replace(/e([+-])(\d)$/, 'e$10$2')
    .padStart(19);

export const HEADER = [
  '     3.04           N: GNSS NAV DATA    M: MIXED            RINEX VERSION / TYPE',
  'GPSA   1.8626e-08  7.4506e-09 -1.1921e-07  0.0000e+00       IONOSPHERIC CORR',
  'GPSB   1.2902e+05  0.0000e+00 -2.6214e+05  1.3107e+05       IONOSPHERIC CORR',
  '                                                            END OF HEADER',
];

/** The eight lines of a GPS satellite, whose number decides its place. `epoch` is GPS time. */
export function gpsRecord(number, epoch = '2021-03-07T12:00:00', changes = {}) {
  const ofWeek = ((Date.parse(`${epoch}Z`) - Date.UTC(1980, 0, 6)) / 1000) % 604_800;
  const { toe = ofWeek, sqrtA = 5153.6, e = 0.005, health = 0, letter = 'G' } = changes;
  const rows = [
    [7, 12.5, 4.5e-9, ((number * 1.17) % 6) - 3],
    [1e-6, e, 5e-6, sqrtA],
    [toe, 1e-8, (number % 6) - 2.5, -1e-8],
    [0.96, 250, 0.5, -8e-9],
    [1e-10, 1, 2148, 0],
    [2, health, 5e-9, 7],
    [ofWeek - 7200, 4],
  ];
  const name = `${letter}${String(number).padStart(2, '0')} ${epoch.replace(/[-T:]/g, ' ')}`;
  return [
    name + [1e-4, 1e-12, 0].map(field).join(''),
    ...rows.map((row) => `    ${row.map(field).join('')}`),
  ];
}

export function rinexOf(...records) {
  return `${[...HEADER, ...records.flat()].join('\n')}\n`;
}
