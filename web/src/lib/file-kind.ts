export type FileKind = 'calendar' | 'track' | 'zones';

function decode(bytes: Uint8Array): string {
  // The marks looked for are ASCII, so dropping zero bytes reads UTF-16 well enough.
  return new TextDecoder('latin1').decode(bytes.filter((byte) => byte !== 0));
}

/** Tells by its first bytes where a file should be sent. The server does the real reading. */
export function kindOf(start: Uint8Array): FileKind | undefined {
  const text = decode(start);
  if (/BEGIN\s*:\s*V(CALENDAR|EVENT|TODO)/i.test(text)) {
    return 'calendar';
  }
  if (/<(\w+:)?(gpx|kml)[\s>]|\$[A-Z]{2}(GGA|RMC|GLL|GSV|GSA),/i.test(text)) {
    return 'track';
  }
  const hasAreas = /"(Multi)?Polygon"|"radius"\s*:/.test(text) && !text.includes('LineString"');
  if (text.includes('"Feature') && (hasAreas || /"world"\s*:/.test(text))) {
    return 'zones';
  }
  if (/"(coordinates|FeatureCollection|Feature|LineString)"/i.test(text)) {
    return 'track';
  }
  return /"(startTime|endTime|summary)"\s*:/i.test(text) ? 'calendar' : undefined;
}
