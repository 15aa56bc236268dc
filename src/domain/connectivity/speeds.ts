import { type Static, Type } from 'typebox';
import { Int, keysOf, optional, Strict } from '../common/schema.js';

const BitRate = Int(0, 1e11, 'Bits per second, or 0 for no limit.');

export const Speed = Strict(
  {
    downlink: BitRate,
    uplink: BitRate,
    latency: Type.Number({ minimum: 0, maximum: 60, description: 'The round trip, in seconds.' }),
    jitter: Type.Number({
      minimum: 0,
      maximum: 60,
      description: 'Each round trip is up to this many seconds longer or shorter.',
    }),
    loss: Type.Number({
      minimum: 0,
      maximum: 1,
      description: 'The share of packets that are lost and must be sent again.',
    }),
  },
  { title: 'Speed' },
);
export type Speed = Static<typeof Speed>;

/** What a phone gets in practice, which is well under each technology's peak rate. */
const DEFAULT_SPEEDS = {
  csd: { downlink: 9600, uplink: 9600, latency: 0.8 },
  hscsd: { downlink: 43_200, uplink: 14_400, latency: 0.7 },
  wcdmaCsd: { downlink: 64_000, uplink: 64_000, latency: 0.3 },
  gprs: { downlink: 50_000, uplink: 20_000, latency: 0.6 },
  edgeGprs: { downlink: 200_000, uplink: 100_000, latency: 0.4 },
  wcdma: { downlink: 384_000, uplink: 128_000, latency: 0.2 },
  hsdpa: { downlink: 3_600_000, uplink: 384_000, latency: 0.12 },
  hsupa: { downlink: 384_000, uplink: 1_400_000, latency: 0.12 },
  hsxpa: { downlink: 7_200_000, uplink: 2_000_000, latency: 0.08 },
  lte: { downlink: 30_000_000, uplink: 10_000_000, latency: 0.05 },
  nr: { downlink: 150_000_000, uplink: 25_000_000, latency: 0.025 },
  wlan: { downlink: 20_000_000, uplink: 10_000_000, latency: 0.02 },
  lan: { downlink: 100_000_000, uplink: 100_000_000, latency: 0.002 },
};
type Carrier = keyof typeof DEFAULT_SPEEDS;

function forEachCarrier<T>(schema: T): Record<Carrier, T> {
  return Object.fromEntries(keysOf(DEFAULT_SPEEDS).map((name) => [name, schema])) as Record<
    Carrier,
    T
  >;
}

export const Speeds = Strict(forEachCarrier(Speed), { title: 'Speeds' });
export type Speeds = Static<typeof Speeds>;

const SpeedPatch = Strict(optional(Speed.properties), { title: 'SpeedPatch' });
export const SpeedsPatch = Strict(optional(forEachCarrier(SpeedPatch)), { title: 'SpeedsPatch' });
export type SpeedsPatch = Static<typeof SpeedsPatch>;

/** What was stored before a bearer or a field existed lacks it, so the defaults fill in. */
export function patchSpeeds(stored: SpeedsPatch, patch: SpeedsPatch = {}): Speeds {
  const merged = keysOf(DEFAULT_SPEEDS).map((name) => [
    name,
    { ...DEFAULT_SPEEDS[name], jitter: 0, loss: 0, ...stored[name], ...patch[name] },
  ]);
  return Object.fromEntries(merged);
}
