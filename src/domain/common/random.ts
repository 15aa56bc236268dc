import { hash } from 'node:crypto';

/**
 * Draw number `draw` of a seed's stream, as a UUID. Only the count of draws needs storing. It starts
 * with that number, so that new ids share pages of an index and a commit writes few of them.
 */
export function seededUuid(seed: number | string, draw: number): string {
  const hex = hash('sha256', `${seed}/${draw}`);
  const groups = [
    draw.toString(16).padStart(8, '0'),
    hex.slice(8, 12),
    `4${hex.slice(13, 16)}`,
    `8${hex.slice(17, 20)}`,
    hex.slice(20, 32),
  ];
  return groups.join('-');
}

/** Draw number `draw` of a stream, evenly between 0 and 1. It is far quicker than a real hash. */
export function seededShare(stream: string, draw: number): number {
  let state = 0;
  for (let index = 0; index < stream.length; index++) {
    state = scramble(state + stream.charCodeAt(index));
  }
  return (scramble(scramble(draw) ^ state) + 0.5) / 2 ** 32;
}

/** The same from a bell curve, with mean 0 and standard deviation 1, by the Box–Muller transform. */
export function seededNormal(stream: string, draw: number): number {
  const radius = Math.sqrt(-2 * Math.log(seededShare(stream, 2 * draw)));
  return radius * Math.cos(2 * Math.PI * seededShare(stream, 2 * draw + 1));
}

/** Each bit that goes in changes about half of the 32 that come out. The factors are MurmurHash3's. */
function scramble(value: number): number {
  let bits = (value + 0x9e3779b9) >>> 0;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}
