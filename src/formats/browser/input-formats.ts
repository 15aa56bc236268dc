// Which mask a field has. Neither engine knows `-wap-input-format`, so its few rules are read here.
import { isInputFormat } from '../../domain/browser/input-format.js';
import { findAll, type Node, rawTextOf } from './tree.js';

const DECLARATION = /-wap-input-format\s*:\s*(?:"([^"]*)"|'([^']*)'|([^\s;]+))/i;
const SELECTOR_PART = /^[\w-]+|([.#])([\w-]+)|\[([\w-]+)=["']?([^"'\]]*)["']?\]/g;
const MOST_RULES = 50;
const LONGEST_SELECTORS = 200;
/** Each field is tried against every rule, so only a page's first elements are. */
export const MOST_STYLED = 500;

export interface FormatRule {
  /** Each is a list of tests that a field must all pass. */
  selectors: RegExpExecArray[][];
  format: string;
}

function declaredIn(declarations = ''): string | undefined {
  const [, double, single, bare] = DECLARATION.exec(declarations) ?? [];
  return (double ?? single ?? bare)?.replaceAll('\\\\', '\\');
}

/** From the page's own `style` elements. Only the last step of a selector is looked at. */
export function formatRulesOf(root: Node): FormatRule[] {
  const sheets = findAll(root, 'style').map(rawTextOf);
  const blocks = sheets
    .filter((sheet) => DECLARATION.test(sheet))
    .flatMap((sheet) => sheet.replace(/\/\*.*?(?:\*\/|$)/gs, '').split('}'))
    .filter((block) => DECLARATION.test(block));

  return blocks.slice(0, MOST_RULES).map((block) => {
    const [selectors = '', declarations] = block.split('{').slice(-2);
    const lastSteps = selectors
      .slice(-LONGEST_SELECTORS)
      .split(',')
      .map(
        (selector) =>
          selector
            .trim()
            .split(/[\s>+~]+/)
            .at(-1) ?? '',
      );
    return {
      selectors: lastSteps.map((step) => [...step.matchAll(SELECTOR_PART)]),
      format: declaredIn(declarations) ?? '',
    };
  });
}

function passes(
  { name, attributes }: Node,
  classes: Set<string>,
  [tag, sign, word = '', key, value]: RegExpExecArray,
) {
  if (sign === '.') {
    return classes.has(word);
  }
  if (sign === '#') {
    return attributes.id === word;
  }
  return key === undefined ? name === tag.toLowerCase() : attributes[key] === value;
}

/** Its own style comes first, then the last rule that matches it, then WML's attribute. */
export function inputFormatOf(node: Node, rules: FormatRule[]): string | undefined {
  const classes = new Set(node.attributes.class?.split(/\s+/));
  const rule = rules.findLast(({ selectors }) =>
    selectors.some(
      (parts) => parts.length > 0 && parts.every((part) => passes(node, classes, part)),
    ),
  );
  const format = declaredIn(node.attributes.style) ?? rule?.format ?? node.attributes.format;
  return format !== undefined && isInputFormat(format) ? format : undefined;
}
