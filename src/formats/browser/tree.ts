// Markup to a plain tree. Parsing pauses often, so that a large page holds up no other phone.
import { setImmediate } from 'node:timers/promises';
import type { DefaultTreeAdapterMap, DefaultTreeAdapterTypes, Parser as HtmlParser } from 'parse5';
import { LIMITS } from '../../domain/browser/limits.js';
import { HandsetError } from '../../domain/common/errors.js';

export interface Node {
  name: string;
  attributes: Record<string, string | undefined>;
  children: (Node | string)[];
  /** A number that a form shares with its fields, which broken markup may leave outside it. */
  form?: number;
}

type ParsedParent = DefaultTreeAdapterTypes.ParentNode;

export const NODES_PER_STEP = 2000;

const XHTML = 'http://www.w3.org/1999/xhtml';
const CHARACTERS_PER_STEP = 4096;
const ATTRIBUTES_PER_NODE = 10;
const MOST_STRAY_TAGS = 10_000;
/** Some markup takes a parser quadratic time. This is far beyond any real page, in milliseconds. */
const LONGEST_PARSE = 20_000;

function tooComplex(reason: string): HandsetError {
  return new HandsetError('KErrTooBig', `This page is too complex: ${reason}.`);
}

function checkShape(nodes: number, depth: number): void {
  if (nodes > LIMITS.nodes) {
    throw tooComplex(`it has more than ${LIMITS.nodes} elements`);
  }
  if (depth > LIMITS.depth) {
    throw tooComplex(`its elements are nested more than ${LIMITS.depth} deep`);
  }
}

/** Runs work to its end, and lets other requests in wherever it yields. */
export async function inSteps<T>(steps: Generator<void, T>): Promise<T> {
  let step = steps.next();
  while (!step.done) {
    await setImmediate();
    step = steps.next();
  }
  return step.value;
}

async function feed(text: string, write: (piece: string) => void): Promise<void> {
  let spent = 0;
  for (let at = 0; at < text.length; at += CHARACTERS_PER_STEP) {
    const start = performance.now();
    write(text.slice(at, at + CHARACTERS_PER_STEP));
    spent += performance.now() - start;
    if (spent > LONGEST_PARSE) {
      throw tooComplex('it takes too long to read');
    }
    await setImmediate();
  }
}

/** Mends broken markup as every browser does. */
export async function parseHtml(text: string): Promise<Node> {
  const { Parser, defaultTreeAdapter } = await import('parse5');
  const forms = new Map<object, number>();
  let nodes = 0;
  let depth = 0;
  const parser: HtmlParser<DefaultTreeAdapterMap> = new Parser<DefaultTreeAdapterMap>({
    scriptingEnabled: false,
    treeAdapter: {
      ...defaultTreeAdapter,
      createElement(name, namespace, attributes) {
        // Mending copies an element with all its attributes, so those must count too.
        nodes += 1 + Math.floor(attributes.length / ATTRIBUTES_PER_NODE);
        checkShape(nodes, depth);
        const element = defaultTreeAdapter.createElement(name, namespace, attributes);
        const form = name === 'form' ? nodes : parser.formElement && forms.get(parser.formElement);
        if (form) {
          forms.set(element, form);
        }
        return element;
      },
      onItemPush: () => checkShape(nodes, ++depth),
      onItemPop: () => depth--,
    },
  });
  await feed(text, (piece) => parser.tokenizer.write(piece, false));
  parser.tokenizer.write('', true);

  return inSteps(plainTreeOf(parser.document, forms));
}

function* plainTreeOf(document: ParsedParent, forms: Map<object, number>): Generator<void, Node> {
  const root: Node = { name: '', attributes: {}, children: [] };
  const unread = [{ parsed: document, node: root, level: 0 }];
  let count = 0;

  for (let parent = unread.pop(); parent; parent = unread.pop()) {
    checkShape(0, parent.level);
    for (const child of parent.parsed.childNodes) {
      if ('tagName' in child) {
        const attributes = Object.fromEntries(child.attrs.map(({ name, value }) => [name, value]));
        const node = { name: child.tagName, attributes, children: [], form: forms.get(child) };
        parent.node.children.push(node);
        unread.push({ parsed: child, node, level: parent.level + 1 });
      } else if ('value' in child) {
        parent.node.children.push(child.value);
      }
      if (++count % NODES_PER_STEP === 0) {
        yield;
      }
    }
  }
  return root;
}

/** Undefined for a page that a strict reader would not show, which is then better read as HTML. */
export async function parseXhtml(text: string): Promise<Node | undefined> {
  const { root, isWellFormed } = await parseXml(text);
  const [html] = findAll(root, 'html');
  return isWellFormed && html?.attributes.xmlns === XHTML ? root : undefined;
}

/** In HTML, `<script/>` would swallow the rest of the page. */
export function xhtmlAsHtml(text: string): string {
  return text.replace(
    /<(script|style|title|textarea|iframe|select|a)(\s[^<>]*)?\/>/gi,
    '<$1$2></$1>',
  );
}

const BARE_AMPERSAND = /<!\[CDATA\[.*?(?:\]\]>|$)|&(?!#?\w{1,32};)/gs;
const TAG = /<!\[CDATA\[.*?(?:\]\]>|$)|<!--.*?(?:-->|$)|<(\/?)([\w:.-]+)(?:[\s/][^<>]*)?>/gs;

function* replaceAll(text: string, pattern: RegExp, replace: (match: RegExpExecArray) => string) {
  let result = '';
  let copied = 0;
  let count = 0;
  for (const match of text.matchAll(pattern)) {
    const replacement = replace(match);
    if (replacement !== match[0]) {
      result += text.slice(copied, match.index) + replacement;
      copied = match.index + match[0].length;
    }
    if (++count % NODES_PER_STEP === 0) {
      yield;
    }
  }
  return result + text.slice(copied);
}

/** Decks often have bare ampersands, and end tags that close nothing. The parser stops at those. */
function* mendXml(text: string): Generator<void, string> {
  const open: string[] = [];
  let strays = 0;
  function keepIfPaired([tag, slash, name]: RegExpExecArray): string {
    if (name === undefined || tag.endsWith('/>')) {
      return tag;
    }
    if (!slash) {
      checkShape(0, open.push(name));
      return tag;
    }
    const start = open.lastIndexOf(name);
    if (start >= 0) {
      open.length = start;
      return tag;
    }
    if (++strays > MOST_STRAY_TAGS) {
      throw tooComplex(`more than ${MOST_STRAY_TAGS} of its end tags close nothing`);
    }
    return '';
  }
  const paired = yield* replaceAll(text.trimStart(), TAG, keepIfPaired);
  return yield* replaceAll(paired, BARE_AMPERSAND, ([found]) => (found === '&' ? '&amp;' : found));
}

/** Reads on past faults, and says whether there were any. It loads no entities. */
export async function parseXml(text: string): Promise<{ root: Node; isWellFormed: boolean }> {
  const { SaxesParser } = await import('saxes');
  const root: Node = { name: '', attributes: {}, children: [] };
  const open = [root];
  const parser = new SaxesParser();
  const add = (child: Node | string) => open.at(-1)?.children.push(child);
  let nodes = 0;
  let isWellFormed = true;

  Object.assign(parser.ENTITIES, { nbsp: '\xa0', shy: '\xad' });
  parser.on('opentag', ({ name, attributes }) => {
    const node = { name: name.toLowerCase(), attributes: { ...attributes }, children: [] };
    // Prefixes are not followed here, and one that is not declared is a fault.
    isWellFormed &&= !name.includes(':');
    add(node);
    checkShape(++nodes, open.push(node));
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', add);
  parser.on('cdata', add);
  parser.on('error', () => {
    isWellFormed = false;
  });

  const mended = await inSteps(mendXml(text));
  await feed(mended, (piece) => parser.write(piece));
  parser.close();
  return { root, isWellFormed: isWellFormed && mended === text && !/&(nbsp|shy);/.test(text) };
}

/** Every element below one with this name, in document order, but none inside another. */
export function findAll(node: Node, name: string, found: Node[] = []): Node[] {
  for (const child of node.children) {
    if (typeof child === 'string') {
      continue;
    }
    if (child.name === name) {
      found.push(child);
    } else {
      findAll(child, name, found);
    }
  }
  return found;
}

export function rawTextOf(top: Node | string): string {
  const pieces: string[] = [];
  function gather(node: Node | string): void {
    if (typeof node === 'string') {
      pieces.push(node);
    } else {
      node.children.forEach(gather);
    }
  }
  gather(top);
  return pieces.join('');
}

/** White space but for lone spaces, which would be slow to replace by themselves in a long text. */
const SPACING = /\s{2,}|[^\S ]/g;

export function collapse(text: string): string {
  return text.replace(SPACING, ' ').trim();
}

const LONGEST_LABEL = 255;
/** Each of these reads all that is inside it, so past this nesting they are taken for plain markup. */
export const LABELLED = /^(a|anchor|button|select|textarea|title)$/;
export const MOST_LABELS_DEEP = 5;

export function labelOf(node: Node | string): string {
  return collapse(rawTextOf(node)).slice(0, LONGEST_LABEL);
}

/** Gathers the text of a page as it reads: one line to a block. */
export class TextWriter {
  private readonly lines: string[] = [];
  private block = '';

  write(text: string, keepsLines = false): void {
    this.block += keepsLines ? text : text.replace(SPACING, ' ');
  }

  endLine(): void {
    for (const line of this.block.split('\n').map(collapse)) {
      if (line !== '') {
        this.lines.push(line);
      }
    }
    this.block = '';
  }

  toString(): string {
    this.endLine();
    return this.lines.join('\n');
  }
}
