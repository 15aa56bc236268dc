// What jitter and loss do to TCP. Nothing is ever missing from a stream: it stalls, and goes slower.
import { seededShare } from '../common/random.js';
import { SECOND } from '../common/time.js';
import type { Speed } from './speeds.js';

/** The bytes that one packet carries. */
export const SEGMENT = 1460;
/** Milliseconds. Loss must be felt on a bearer that has no latency too. */
const SHORTEST_ROUND_TRIP = 10;
const SHORTEST_TIMEOUT = 200;
/** For the packet that opens a socket, when nothing is known of the round trip yet. */
const FIRST_TIMEOUT = SECOND;
const LONGEST_TIMEOUT = 60 * SECOND;
const MOST_RETRIES = 15;
/** Bits per second. A rate of 0 would mean no limit. */
const TRICKLE = 8;

/** What one stream can reach in bits per second, by the formula of Mathis and others. 0 is no limit. */
export function streamRate(speed: Speed, direction: 'downlink' | 'uplink'): number {
  if (speed.loss === 0) {
    return speed[direction];
  }
  const window = (SEGMENT * 8 * Math.sqrt(1.5 / speed.loss)) / (roundTripOf(speed) / SECOND);
  return Math.max(TRICKLE, Math.min(speed[direction] || Infinity, window) * (1 - speed.loss));
}

function roundTripOf({ latency }: Speed): number {
  return Math.max(SHORTEST_ROUND_TRIP, latency * SECOND);
}

/** The luck of one stream in one direction. The same name gives the same delays, in milliseconds. */
export class Luck {
  private trips = 0;
  private packets = 0;

  constructor(private readonly name: string) {}

  roundTrip({ latency, jitter }: Speed): number {
    const swing = jitter > 0 ? 2 * seededShare(`${this.name}/trip`, this.trips++) - 1 : 0;
    return Math.max(0, latency + swing * jitter) * SECOND;
  }

  /**
   * How long losing the next packet holds the stream up. In a run of packets those that follow show
   * the gap within a round trip. A packet that is alone, or is lost again, waits for a timeout.
   */
  stall(speed: Speed, packet: 'opening' | 'alone' | 'inRun'): number {
    const isLost = () => seededShare(`${this.name}/loss`, this.packets++) < speed.loss;
    const roundTrip = roundTripOf(speed);
    let timeout = packet === 'opening' ? FIRST_TIMEOUT : SHORTEST_TIMEOUT + roundTrip;
    let stall = 0;

    for (let retry = 0; retry < MOST_RETRIES && speed.loss > 0 && isLost(); retry++) {
      if (retry === 0 && packet === 'inRun') {
        stall += roundTrip;
      } else {
        stall += timeout;
        timeout = Math.min(LONGEST_TIMEOUT, 2 * timeout);
      }
    }
    return stall;
  }
}
