import { kindOf } from '../../domain/browser/http.js';
import { emptyOutline, type Outline, type Variables } from '../../domain/browser/outline.js';
import type { Resource } from '../../domain/browser/rows.js';
import { decodeDocument } from './charsets.js';
import { outlineOfHtml, parseRefresh } from './html.js';
import {
  inSteps,
  NODES_PER_STEP,
  type Node,
  parseHtml,
  parseXhtml,
  parseXml,
  TextWriter,
  xhtmlAsHtml,
} from './tree.js';
import { outlineOfWml } from './wml.js';

/** What a document's own markup says. Without `variables`, WML is taken for plain text. */
export async function readDocument(document: Resource, variables?: Variables): Promise<Outline> {
  const outline = await outlineOf(document, variables);
  return { ...outline, refresh: parseRefresh(document.headers.refresh) ?? outline.refresh };
}

async function outlineOf(document: Resource, variables?: Variables): Promise<Outline> {
  const { url } = document;
  const kind = kindOf(document);
  if (kind === 'image') {
    return { ...emptyOutline(url), imageCount: 1, images: [{ src: url, alt: '' }] };
  }

  const { text, charset } = decodeDocument(document);
  if (kind === 'html') {
    return outlineOfHtml(await parseHtml(text), url, charset);
  }
  if (kind === 'xhtml') {
    const root = (await parseXhtml(text)) ?? (await parseHtml(xhtmlAsHtml(text)));
    return outlineOfHtml(root, url, charset);
  }
  if (kind === 'wml' && variables) {
    const { root } = await parseXml(text);
    return inSteps(outlineOfWml(root, url, charset, variables));
  }
  const content = kind === 'xml' ? await inSteps(textOfXml((await parseXml(text)).root)) : text;
  return { ...emptyOutline(url, charset), content: content.replace(/\r\n?/g, '\n') };
}

function* textOfXml(root: Node): Generator<void, string> {
  const text = new TextWriter();
  let nodes = 0;

  function* visit(node: Node | string): Generator<void> {
    if (++nodes % NODES_PER_STEP === 0) {
      yield;
    }
    if (typeof node === 'string') {
      text.write(node);
      text.endLine();
    } else {
      for (const child of node.children) {
        yield* visit(child);
      }
    }
  }
  yield* visit(root);
  return text.toString();
}
