// Phone numbers, email addresses and URLs that stand in a page as plain text.
import { resolveUrl } from './http.js';
import type { Element, Outline } from './outline.js';

const MOST_ITEMS = 200;
/** The text is searched again at each reading of a page, which must stay quick. */
const MOST_CHARACTERS = 200_000;

const WEB = /(?<![\w@./-])(?:https?:\/\/|www\.)[^\s<>"]{1,2000}/;
const EMAIL = /(?<![\w.%+-])[\w.%+-]{1,64}@(?:[a-z\d-]{1,63}\.){1,8}[a-z]{2,24}\b/;
/** Groups of digits, each set off by one space, dot or dash, or by brackets. */
const PHONE = /(?<![\w.,:/+-])(?:\+|\(\+?)?\d(?:(?:\)?[ .-]?|[ ]?\()\d){6,19}(?![\w@]|[,:]\d)/;
const ITEM = new RegExp(`(${WEB.source})|(${EMAIL.source})|${PHONE.source}`, 'gi');

/** Dates, spans of years, decimals and IP addresses. */
const OTHER_NUMBER =
  /^(\d{4}-\d\d-\d\d\b|\d\d?[.-]\d\d?[.-]\d{4}\b|(19|20)\d\d-(19|20)\d\d$|\d+\.\d+$|(\d{1,3}\.){3}\d{1,3}$)/;

function itemOf([text, web, email]: RegExpExecArray): { label: string; href?: string } {
  if (web) {
    // What ends the sentence is not part of the address, nor is a bracket that it did not open.
    const label = text.replace(text.includes('(') ? /[.,;:!?']{1,9}$/ : /[.,;:!?')\]]{1,9}$/, '');
    return { label, href: resolveUrl(/^www/i.test(label) ? `http://${label}` : label) };
  }
  if (email) {
    return { label: text, href: `mailto:${text}` };
  }
  const dialled = text.replace(/^(\+\d+) ?\(0\)/, '$1').replace(/[^+\d]/g, '');
  const isPhone = dialled.replace('+', '').length <= 15 && !OTHER_NUMBER.test(text);
  return { label: text, href: isPhone ? `tel:${dialled}` : undefined };
}

/** With a link for each item, after the page's own elements. What is a link already is left out. */
export function withFoundItems(outline: Outline): Outline {
  const own = outline.elements.filter(({ isFound }) => !isFound);
  const known = new Set(
    own.flatMap(({ href, label }) => (href === undefined ? [] : [href, label])),
  );
  const found: Element[] = [];

  for (const match of outline.content.slice(0, MOST_CHARACTERS).matchAll(ITEM)) {
    const { label, href } = itemOf(match);
    if (href !== undefined && !known.has(href) && !known.has(label)) {
      known.add(href);
      found.push({ kind: 'link', node: 0, label, href, isFound: true });
    }
    if (found.length === MOST_ITEMS) {
      break;
    }
  }
  return { ...outline, elements: [...own, ...found] };
}
