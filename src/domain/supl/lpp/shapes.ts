// Positions and velocities in LPP's fields. The codes are those of ULP.
import type { Motion } from '../../world/track.js';
import type { LppContent } from '../asn1/lpp/message.js';
import { type Estimate, KILOMETRES_PER_HOUR } from '../positions.js';
import type { Part } from './common.js';

type Location = Part<
  LppContent<'provideLocationInformation'>,
  'commonIEsProvideLocationInformation'
>;
type Wishes = Part<LppContent<'requestLocationInformation'>, 'commonIEsRequestLocationInformation'>;
type Coordinates = Part<Location, 'locationEstimate'>;
type Ellipsoid = Part<Coordinates, 'ellipsoidPointWithAltitudeAndUncertaintyEllipsoid'>;

const UNKNOWN_UNCERTAINTY = 127;

export function ellipsoidOf(estimate: Estimate): Ellipsoid {
  const { latitudeSign, latitude, longitude, uncertainty, altitudeInfo, confidence = 0 } = estimate;
  return {
    latitudeSign,
    degreesLatitude: latitude,
    degreesLongitude: longitude,
    altitudeDirection: altitudeInfo?.altitudeDirection ?? 'height',
    altitude: altitudeInfo?.altitude ?? 0,
    uncertaintySemiMajor: uncertainty?.uncertaintySemiMajor ?? UNKNOWN_UNCERTAINTY,
    uncertaintySemiMinor: uncertainty?.uncertaintySemiMinor ?? UNKNOWN_UNCERTAINTY,
    orientationMajorAxis: (uncertainty?.orientationMajorAxis ?? 0) % 180,
    uncertaintyAltitude: altitudeInfo?.altUncertainty ?? UNKNOWN_UNCERTAINTY,
    confidence,
  };
}

export function estimateOf(ellipsoid: Ellipsoid): Estimate {
  const { uncertaintySemiMajor, uncertaintySemiMinor, orientationMajorAxis } = ellipsoid;
  const { altitudeDirection, altitude, uncertaintyAltitude: altUncertainty } = ellipsoid;
  return {
    latitudeSign: ellipsoid.latitudeSign,
    latitude: ellipsoid.degreesLatitude,
    longitude: ellipsoid.degreesLongitude,
    uncertainty: { uncertaintySemiMajor, uncertaintySemiMinor, orientationMajorAxis },
    confidence: ellipsoid.confidence,
    altitudeInfo: { altitudeDirection, altitude, altUncertainty },
  };
}

/** In the fullest shape that the server takes. */
export function coordinatesOf(
  estimate: Estimate,
  takes: Wishes['locationCoordinateTypes'],
): Coordinates {
  const ellipsoid = ellipsoidOf(estimate);
  const { altitudeDirection, altitude, uncertaintyAltitude: _vertical, ...ellipse } = ellipsoid;
  const { latitudeSign, degreesLatitude, degreesLongitude, uncertaintySemiMajor } = ellipsoid;
  const point = { latitudeSign, degreesLatitude, degreesLongitude };

  if (!takes || takes.ellipsoidPointWithAltitudeAndUncertaintyEllipsoid) {
    return { ellipsoidPointWithAltitudeAndUncertaintyEllipsoid: ellipsoid };
  }
  if (takes.ellipsoidPointWithUncertaintyEllipse) {
    return { ellipsoidPointWithUncertaintyEllipse: ellipse };
  }
  if (takes.ellipsoidPointWithUncertaintyCircle) {
    return { ellipsoidPointWithUncertaintyCircle: { ...point, uncertainty: uncertaintySemiMajor } };
  }
  return takes.ellipsoidPointWithAltitude
    ? { ellipsoidPointWithAltitude: { ...point, altitudeDirection, altitude } }
    : { ellipsoidPoint: point };
}

export function velocityOf(
  { speed = 0, heading = 0, verticalSpeed = 0 }: Motion,
  takes: Wishes['velocityTypes'],
): Location['velocityEstimate'] {
  const codeOf = (value: number, highest: number) =>
    Math.min(highest, Math.round(Math.abs(value) * KILOMETRES_PER_HOUR));
  const level = { bearing: Math.round(heading) % 360, horizontalSpeed: codeOf(speed, 2047) };
  if (takes && !takes.horizontalWithVerticalVelocity) {
    return { horizontalVelocity: level };
  }
  return {
    horizontalWithVerticalVelocity: {
      ...level,
      verticalDirection: verticalSpeed < 0 ? 'downward' : 'upward',
      verticalSpeed: codeOf(verticalSpeed, 255),
    },
  };
}
