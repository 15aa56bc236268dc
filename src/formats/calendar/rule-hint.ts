// Neither format can say every repeat rule exactly. Where one cannot, the export adds the rule
// itself as X-REPEAT-RULE, beside the nearest RRULE for other programs.
import { patternOf } from '../../domain/calendar/draft.js';
import { readPattern, standardRuleOf } from '../../domain/calendar/patterns.js';
import { formatRule } from '../../domain/calendar/rrule.js';
import { Pattern } from '../../domain/calendar/schema.js';
import { validator } from '../../domain/common/validation.js';
import type { Component } from './components.js';
import { formatVCalRule } from './vcal-rule.js';
import { type Format, unescapeText } from './vocabulary.js';

export const RULE_HINT = 'X-REPEAT-RULE';

const checkPattern = validator(Pattern);

/** The RRULE that stands for a pattern, without its end. */
export function ruleTextOf(pattern: Pattern, startWall: number, format: Format): string {
  return format === 'VCal'
    ? formatVCalRule(pattern, startWall)
    : formatRule(standardRuleOf(pattern, startWall));
}

export function hintText(pattern: Pattern): string {
  return JSON.stringify(patternOf(pattern));
}

/** Another program may have changed the RRULE and kept the hint, so it counts only if they agree. */
export function readHint(
  component: Component,
  format: Format,
  startWall: number,
  ruleText: string,
): Pattern | undefined {
  const line = component.first(RULE_HINT);
  if (!line) {
    return undefined;
  }
  try {
    const pattern = readPattern(checkPattern(JSON.parse(unescapeText(line.value, format))));
    return ruleTextOf(pattern, startWall, format) === ruleText ? pattern : undefined;
  } catch {
    return undefined;
  }
}
