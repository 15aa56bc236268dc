// Intl takes AST for Alaska and BST for Bangladesh. These are the meanings that writers have in mind.

/** EST, MST, HST, CET, EET and WET are missing, because the time zone database has them as zones. */
const USUAL_MEANINGS = {
  'America/St_Johns': 'NST NDT',
  'America/Halifax': 'AST ADT',
  'America/New_York': 'EDT ET',
  'America/Chicago': 'CST CDT CT',
  'America/Denver': 'MDT MT',
  'America/Los_Angeles': 'PST PDT PT',
  'America/Anchorage': 'AKST AKDT',
  'America/Argentina/Buenos_Aires': 'ART',
  'America/Sao_Paulo': 'BRT',
  'Europe/London': 'BST',
  'Europe/Lisbon': 'WEST',
  'Europe/Berlin': 'CEST MEZ MESZ',
  'Europe/Helsinki': 'EEST',
  'Europe/Moscow': 'MSK',
  'Africa/Lagos': 'WAT',
  'Africa/Johannesburg': 'SAST',
  'Asia/Karachi': 'PKT',
  'Asia/Kolkata': 'IST',
  'Asia/Singapore': 'SGT',
  'Asia/Hong_Kong': 'HKT',
  'Asia/Seoul': 'KST',
  'Australia/Perth': 'AWST',
  'Australia/Adelaide': 'ACST ACDT',
  'Australia/Sydney': 'AEST AEDT',
  'Pacific/Auckland': 'NZST NZDT',
};

const AMBIGUOUS = 'ACT AST BST CDT CST ECT IST MIT NST PNT SST'.split(' ');

const ZONES = new Map(
  Object.entries(USUAL_MEANINGS).flatMap(([zone, names]) =>
    names.split(' ').map((name) => [name, zone] as const),
  ),
);

/** Nothing for a name that is no abbreviation. Without `zone`, Intl's reading of it stands. */
export function readAbbreviation(
  tzid: string,
): { zone?: string; isAmbiguous: boolean } | undefined {
  const name = tzid.toUpperCase();
  const zone = ZONES.get(name);
  const isAbbreviation = zone !== undefined || (/^[A-Z]{2}T$/.test(name) && name !== 'GMT');
  return isAbbreviation ? { zone, isAmbiguous: AMBIGUOUS.includes(name) } : undefined;
}
