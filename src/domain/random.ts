import { createHash } from 'node:crypto';

/** Draw number `draw` of a seed's stream, as a UUID. Only the count of draws needs storing. */
export function seededUuid(seed: number | string, draw: number): string {
  const hex = createHash('sha256').update(`${seed}/${draw}`).digest('hex');
  const groups = [
    hex.slice(0, 8),
    hex.slice(8, 12),
    `4${hex.slice(13, 16)}`,
    `8${hex.slice(17, 20)}`,
    hex.slice(20, 32),
  ];
  return groups.join('-');
}
