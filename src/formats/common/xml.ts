import { SaxesParser } from 'saxes';
import { HandsetError } from '../../domain/common/errors.js';

/** Names are in lower case and without a prefix, since writers agree on neither. */
export interface Element {
  name: string;
  attributes: Record<string, string>;
  children: Element[];
  text: string;
}

const CHARACTERS_PER_STEP = 32 * 1024;
const BARE_AMPERSAND = /&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/g;
const LONGEST_ENTITY = 12;
const DEEPEST = 100;
/** The longest route has a few for each point. Millions of empty ones would take gigabytes. */
const MOST_ELEMENTS = 1_000_000;

/** Gives the root element, yielding wherever it may pause. It loads and expands no entities. */
export function* readXml(source: string): Generator<void, Element> {
  const top: Element = { name: '', attributes: {}, children: [], text: '' };
  const open = [top];
  const parser = new SaxesParser();
  let count = 0;
  const addText = (text: string) => {
    (open.at(-1) ?? top).text += text;
  };

  parser.on('opentag', (tag) => {
    if (++count > MOST_ELEMENTS) {
      throw new HandsetError('KErrTooBig', `An XML file has at most ${MOST_ELEMENTS} elements.`);
    }
    const attributes = Object.entries(tag.attributes).map(([name, value]) => [plain(name), value]);
    const element = {
      name: plain(tag.name),
      attributes: Object.fromEntries(attributes),
      children: [],
      text: '',
    };
    open.at(-1)?.children.push(element);
    if (open.push(element) > DEEPEST) {
      parser.fail(`elements are nested more than ${DEEPEST} deep.`);
    }
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', ({ message }) => {
    throw new HandsetError('KErrArgument', `This XML is broken at line:column ${message}`);
  });

  // Devices write a bare ampersand in names often enough, and nothing that we read depends on it.
  const text = source.trimStart();
  for (let at = 0; at < text.length; ) {
    const end = endOfStep(text, at + CHARACTERS_PER_STEP);
    yield void parser.write(text.slice(at, end).replace(BARE_AMPERSAND, '&amp;'));
    at = end;
  }
  parser.close();
  return top.children[0] ?? top;
}

/** Before an entity that the step would cut in two. */
function endOfStep(text: string, end: number): number {
  const cut = /&[#\w]*$/.exec(text.slice(end - LONGEST_ENTITY, end));
  return cut && end < text.length ? end - cut[0].length : end;
}

function plain(name: string): string {
  return name.slice(name.indexOf(':') + 1).toLowerCase();
}

export function childrenNamed(element: Element, name: string): Element[] {
  return element.children.filter((child) => child.name === name);
}

export function textOf(element: Element | undefined, name: string): string | undefined {
  return element?.children.find((child) => child.name === name)?.text;
}

/** An element and all below it, in document order. */
export function* walk(root: Element): Generator<Element> {
  const open = [[root].values()];
  for (let level = open.at(-1); level; level = open.at(-1)) {
    const { value: element } = level.next();
    if (element) {
      yield element;
      open.push(element.children.values());
    } else {
      open.pop();
    }
  }
}

/** Every element below one that passes a test, in document order. */
export function descendants(element: Element, matches: (candidate: Element) => boolean): Element[] {
  return element.children.flatMap((child) =>
    matches(child) ? [child] : descendants(child, matches),
  );
}
