import { Type } from 'typebox';

const UNITS: Record<string, number> = { ms: 0.001, s: 1, m: 60, h: 3600, d: 86_400, w: 604_800 };
const NUMBER = '\\d+(?:\\.\\d+)?';
const UNIT = Object.keys(UNITS).join('|');

export const Duration = Type.Unsafe<number | string>({
  type: ['number', 'string'],
  minimum: 0,
  maxLength: 100,
  pattern: `^(?:${NUMBER}|(?:${NUMBER} ?(?:${UNIT}) ?)+)$`,
  description: 'Seconds, or a duration such as 90s or 1h30m, in ms, s, m, h, d and w.',
});

export function secondsOf(duration: number | string): number {
  const parts = [...String(duration).matchAll(new RegExp(`(${NUMBER}) ?(${UNIT})`, 'g'))];
  const sum = parts.reduce((total, [, n, unit = '']) => total + Number(n) * (UNITS[unit] ?? 0), 0);
  return parts.length > 0 ? Math.round(sum * 1000) / 1000 : Number(duration);
}
