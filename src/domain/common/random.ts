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
