import { type Static, Type } from 'typebox';
import { fieldError, quote } from './common/errors.js';
import { Dictionary, Nullable, Text } from './common/schema.js';

const MAX_LABELS = 32;
const KEY = '[^:]{1,63}';
const KEY_RULE = 'A key has 1 to 63 characters, and no colon.';
const Value = Text(255);

export const Labels = Dictionary(Value, {
  maxProperties: MAX_LABELS,
  description: `Your own notes, by which devices are found. ${KEY_RULE}`,
});
export type Labels = Static<typeof Labels>;

export const LabelsPatch = Dictionary(Nullable(Value), {
  maxProperties: 2 * MAX_LABELS,
  description: 'These are set, and those given as null are removed. Others stay.',
});

export const LabelFilter = Type.String({
  pattern: `^${KEY}:`,
  maxLength: 320,
  description: 'A label as key:value, such as fleet:couriers.',
});

export function patchLabels(labels: Labels, patch: Static<typeof LabelsPatch> = {}): Labels {
  const badKey = Object.keys(patch).find((key) => !new RegExp(`^${KEY}$`, 'u').test(key));
  if (badKey !== undefined) {
    throw fieldError('KErrArgument', 'labels', `${quote(badKey)} cannot be a label. ${KEY_RULE}`);
  }
  const kept = Object.entries({ ...labels, ...patch }).filter(([, value]) => value !== null);
  if (kept.length > MAX_LABELS) {
    throw fieldError('KErrArgument', 'labels', `A device has at most ${MAX_LABELS} labels.`);
  }
  return Object.fromEntries(kept) as Labels;
}

/** Each as a filter spells it. */
export function spellLabels(labels: Labels): string[] {
  return Object.entries(labels).map(([key, value]) => `${key}:${value}`);
}

export function hasLabel(labels: Labels, filter: string): boolean {
  const colon = filter.indexOf(':');
  return labels[filter.slice(0, colon)] === filter.slice(colon + 1);
}
