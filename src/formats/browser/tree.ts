// Markup to a plain tree. Parsing pauses often, so that a large page holds up no other phone.
import { setImmediate } from 'node:timers/promises';
import type { DefaultTreeAdapterMap, DefaultTreeAdapterTypes } from 'parse5';
import { SaxesParser } from 'saxes';
import { LIMITS } from '../../domain/browser/limits.js';
import { HandsetError } from '../../domain/errors.js';

export interface Node {
  name: string;
  attributes: Record<string, string | undefined>;
  children: (Node | string)[];
}

const CHARACTERS_PER_STEP = 4096;
const ATTRIBUTES_PER_NODE = 10;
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
  let nodes = 0;
  let depth = 0;
  const parser = new Parser<DefaultTreeAdapterMap>({
    scriptingEnabled: false,
    treeAdapter: {
      ...defaultTreeAdapter,
      onItemPush(element) {
        // Mending copies an element with all its attributes, so those must count too.
        nodes += 1 + Math.floor(element.attrs.length / ATTRIBUTES_PER_NODE);
        checkShape(nodes, ++depth);
      },
      onItemPop: () => depth--,
    },
  });
  await feed(text, (piece) => parser.tokenizer.write(piece, false));
  parser.tokenizer.write('', true);
  return { name: '', attributes: {}, children: childrenOf(parser.document, 0) };
}

function childrenOf(parent: DefaultTreeAdapterTypes.ParentNode, depth: number): Node['children'] {
  checkShape(0, depth);
  return parent.childNodes.flatMap((child): Node['children'] => {
    if (!('tagName' in child)) {
      return 'value' in child ? [child.value] : [];
    }
    const attributes = Object.fromEntries(child.attrs.map(({ name, value }) => [name, value]));
    return [{ name: child.tagName, attributes, children: childrenOf(child, depth + 1) }];
  });
}

/** Reads on past faults, and says whether there were any. It loads no entities. */
export async function parseXml(text: string): Promise<{ root: Node; isWellFormed: boolean }> {
  const root: Node = { name: '', attributes: {}, children: [] };
  const open = [root];
  const parser = new SaxesParser();
  const add = (child: Node | string) => open.at(-1)?.children.push(child);
  let nodes = 0;
  let isWellFormed = true;

  Object.assign(parser.ENTITIES, { nbsp: '\xa0', shy: '\xad' });
  parser.on('opentag', ({ name, attributes }) => {
    const node = { name: name.toLowerCase(), attributes: { ...attributes }, children: [] };
    add(node);
    checkShape(++nodes, open.push(node));
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', add);
  parser.on('cdata', add);
  parser.on('error', () => {
    isWellFormed = false;
  });

  // Decks are often written with bare ampersands in their links.
  const mended = text
    .trimStart()
    .replace(/<!\[CDATA\[.*?(?:\]\]>|$)|&(?!#?\w{1,32};)/gs, (found) =>
      found === '&' ? '&amp;' : found,
    );
  await feed(mended, (piece) => parser.write(piece));
  parser.close();
  return { root, isWellFormed };
}

/** Every element below one with this name, in document order, but none inside another. */
export function findAll(node: Node, name: string): Node[] {
  return node.children.flatMap((child) => {
    if (typeof child === 'string') {
      return [];
    }
    return child.name === name ? [child] : findAll(child, name);
  });
}

export function rawTextOf(node: Node | string): string {
  return typeof node === 'string' ? node : node.children.map(rawTextOf).join('');
}

export function collapse(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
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
  private readonly pieces: string[] = [];

  write(text: string, keepsLines = false): void {
    this.pieces.push(text.replace(keepsLines ? /[^\S\n]+/g : /\s+/g, ' '));
  }

  endLine(): void {
    this.pieces.push('\n');
  }

  toString(): string {
    const lines = this.pieces.join('').split('\n').map(collapse);
    return lines.filter((line) => line !== '').join('\n');
  }
}
