// The shapes of 3GPP TS 23.032, in which RRLP carries a position.
import type { Estimate } from '../../domain/supl/positions.js';

const POINT = 0x00;
const CIRCLE = 0x10;
const ELLIPSE = 0x30;
const ELLIPSOID = 0x90;
const LENGTHS: Record<number, number> = { [POINT]: 7, [CIRCLE]: 8, [ELLIPSE]: 11, [ELLIPSOID]: 14 };

/** As an ellipsoid point with altitude and uncertainty, in hex. */
export function encodeShape({
  latitudeSign,
  latitude,
  longitude,
  uncertainty,
  confidence,
  altitudeInfo,
}: Estimate): string {
  const bytes = Buffer.alloc(14);
  bytes[0] = ELLIPSOID;
  bytes.writeUIntBE(latitude + (latitudeSign === 'south' ? 0x80_0000 : 0), 1, 3);
  bytes.writeIntBE(longitude, 4, 3);
  bytes.writeUInt16BE(
    (altitudeInfo?.altitude ?? 0) + (altitudeInfo?.altitudeDirection === 'depth' ? 0x8000 : 0),
    7,
  );
  bytes[9] = uncertainty?.uncertaintySemiMajor ?? 127;
  bytes[10] = uncertainty?.uncertaintySemiMinor ?? 127;
  bytes[11] = uncertainty?.orientationMajorAxis ?? 0;
  bytes[12] = altitudeInfo?.altUncertainty ?? 127;
  bytes[13] = confidence ?? 0;
  return bytes.toString('hex');
}

/** Nothing for a shape of another kind, or one that is cut short. */
export function decodeShape(hex: string): Estimate | undefined {
  const bytes = Buffer.from(hex, 'hex');
  const kind = (bytes[0] ?? 0) & 0xf0;
  if (bytes.length < (LENGTHS[kind] ?? Infinity)) {
    return undefined;
  }

  const code = (index: number) => bytes.readUInt8(index) & 0x7f;
  const ellipse = (major: number, minor: number, orientationMajorAxis: number) => ({
    uncertaintySemiMajor: code(major),
    uncertaintySemiMinor: code(minor),
    orientationMajorAxis,
  });
  const point: Estimate = {
    latitudeSign: bytes.readUInt8(1) & 0x80 ? 'south' : 'north',
    latitude: bytes.readUIntBE(1, 3) & 0x7f_ffff,
    longitude: bytes.readIntBE(4, 3),
  };

  switch (kind) {
    case CIRCLE:
      return { ...point, uncertainty: ellipse(7, 7, 0) };
    case ELLIPSE:
      return {
        ...point,
        uncertainty: ellipse(7, 8, bytes.readUInt8(9)),
        confidence: Math.min(100, code(10)),
      };
    case ELLIPSOID: {
      const altitudeDirection = bytes.readUInt8(7) & 0x80 ? 'depth' : 'height';
      const altitudeInfo = {
        altitudeDirection,
        altitude: bytes.readUInt16BE(7) & 0x7fff,
        altUncertainty: code(12),
      } as const;
      return {
        ...point,
        uncertainty: ellipse(9, 10, bytes.readUInt8(11)),
        confidence: Math.min(100, code(13)),
        altitudeInfo,
      };
    }
    default:
      return point;
  }
}
