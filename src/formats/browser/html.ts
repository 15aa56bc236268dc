// An HTML tree to an outline. The tree may come from the parser, or from a live page in Chromium.
import { resolveUrl } from '../../domain/browser/http.js';
import { LIMITS } from '../../domain/browser/limits.js';
import {
  type Element,
  emptyOutline,
  type Outline,
  type ResourceKind,
} from '../../domain/browser/outline.js';
import { fieldOf, submittingOf } from './fields.js';
import { type FormatRule, formatRulesOf, MOST_STYLED } from './input-formats.js';
import {
  findAll,
  inSteps,
  LABELLED,
  labelOf,
  MOST_LABELS_DEEP,
  NODES_PER_STEP,
  type Node,
  TextWriter,
} from './tree.js';

const BLOCKS =
  /^(address|article|aside|blockquote|br|caption|center|d[dlt]|details|div|fieldset|fig\w+|footer|form|h[1-6r]|header|legend|li|main|nav|[ou]l|p|pre|section|summary|table|tr)$/;
const WITHOUT_TEXT =
  /^(head|title|script|style|template|select|datalist|textarea|iframe|noembed|noframes)$/;
const FEED_TYPES = ['application/rss+xml', 'application/atom+xml', 'application/xml', 'text/xml'];
const MOST_FEEDS = 10;
const MOST_OBJECTS = 10;
/** An object of these types needs no plug-in. */
const SHOWN_TYPES = /^(image\/|text\/|application\/xhtml)/;
const LONGEST_TARGET = 64;

/** What an element's ancestors decide for it. */
interface Context {
  isHidden?: boolean;
  isSilent?: boolean;
  isDisabled?: boolean;
  isForeign?: boolean;
  /** It is what an object shows in its own place. */
  isFallback?: boolean;
  keepsLines?: boolean;
  labels?: number;
  form?: number;
  map?: string;
}

export function outlineOfHtml(root: Node, url: string, charset: string): Promise<Outline> {
  return new HtmlReader(url, charset).read(root);
}

class HtmlReader {
  private readonly outline: Outline;
  private readonly text = new TextWriter();
  /** By id, and by the number that the tree gives. */
  private readonly forms = new Map<string | number, number>();
  private readonly awaitingForms: [Element, string | number][] = [];
  private nodes = 0;
  /** Characters left for what many elements can share, and an outline would repeat. */
  private room = LIMITS.item;
  private baseTarget?: string;
  private formatRules: FormatRule[] = [];

  constructor(url: string, charset: string) {
    this.outline = emptyOutline(url, charset);
  }

  async read(root: Node): Promise<Outline> {
    const bases = findAll(root, 'base').map(({ attributes }) => attributes);
    const href = bases.find((base) => base.href !== undefined)?.href ?? '';
    this.outline.baseUrl = resolveUrl(href, this.outline.baseUrl) ?? this.outline.baseUrl;
    this.baseTarget = bases.find((base) => base.target)?.target?.slice(0, LONGEST_TARGET);

    this.formatRules = formatRulesOf(root);
    await inSteps(this.visitChildren(root, {}));
    for (const [element, key] of this.awaitingForms) {
      element.form = this.forms.get(key);
    }
    return { ...this.outline, content: this.text.toString() };
  }

  private *visitChildren({ children }: Node, context: Context): Generator<void> {
    for (const child of children) {
      if (typeof child !== 'string') {
        yield* this.visit(child, context);
      } else if (!context.isHidden && !context.isSilent) {
        this.text.write(child, context.keepsLines);
      }
    }
  }

  private *visit(node: Node, outer: Context): Generator<void> {
    const { name, attributes } = node;
    const context = {
      ...outer,
      isHidden: outer.isHidden || attributes.hidden !== undefined,
      isSilent: outer.isSilent || WITHOUT_TEXT.test(name),
      isDisabled: outer.isDisabled || (name === 'fieldset' && attributes.disabled !== undefined),
      isForeign: outer.isForeign || name === 'svg',
      keepsLines: outer.keepsLines || name === 'pre',
      labels: (outer.labels ?? 0) + Number(LABELLED.test(name)),
    };
    if (context.labels <= MOST_LABELS_DEEP) {
      this.note(node, context);
    }
    if (++this.nodes % NODES_PER_STEP === 0) {
      yield;
    }

    const separate = () => {
      if (BLOCKS.test(name) && !context.isHidden) {
        this.text.endLine();
      } else if (/^(t[dh]|button)$/.test(name)) {
        this.text.write(' ');
      }
    };
    separate();
    yield* this.visitChildren(node, context);
    separate();
  }

  private note(node: Node, context: Context): void {
    const { outline } = this;
    const { name, attributes } = node;
    switch (name) {
      case 'html':
      case 'body':
        if (attributes.dir !== undefined) {
          outline.isRightToLeft = attributes.dir.toLowerCase() === 'rtl';
        }
        break;
      case 'title':
        outline.title ??= context.isForeign ? null : labelOf(node) || null;
        break;
      case 'meta':
        if (attributes['http-equiv']?.toLowerCase() === 'refresh') {
          outline.refresh ??= parseRefresh(attributes.content);
        }
        break;
      case 'link':
        this.noteLink(node);
        break;
      case 'script':
        this.addResource(attributes.src, 'script');
        break;
      case 'img':
        this.noteImage(node, context);
        break;
      case 'object':
      case 'embed':
        this.noteObject(node, context);
        break;
      case 'map':
        context.map = attributes.name ?? attributes.id;
        break;
      case 'a':
      case 'area':
        this.noteAnchor(node, context);
        break;
      case 'form':
        context.form = this.noteForm(node);
        break;
      default:
        this.noteField(node, context);
    }
  }

  private noteLink({ attributes: { href, rel = '', type = '', title = '' } }: Node): void {
    const { feeds } = this.outline;
    const relations = rel.toLowerCase().split(/\s+/);
    if (href && FEED_TYPES.includes(type.trim().toLowerCase()) && feeds.length < MOST_FEEDS) {
      feeds.push({ title: labelOf(title), href });
    }
    if (relations.includes('stylesheet')) {
      this.addResource(href, 'css');
    }
    if (relations.includes('icon')) {
      this.outline.icon ??= href;
    }
  }

  private noteImage({ attributes: { src, alt = '', usemap } }: Node, context: Context): void {
    const { outline } = this;
    outline.imageCount++;
    this.addResource(src, 'image');
    if (src && src.length <= LIMITS.url && outline.images.length < LIMITS.resources) {
      outline.images.push({ src, alt: labelOf(alt) });
    }
    if (usemap) {
      this.add({ kind: 'imageMap', label: labelOf(alt), map: usemap.replace(/^#/, '') }, context);
    }
  }

  private noteObject({ attributes, children }: Node, context: Context): void {
    const param = children.find(
      (child): child is Node =>
        typeof child !== 'string' && /^(movie|src|url)$/i.test(child.attributes.name ?? ''),
    );
    const src = (attributes.data ?? attributes.src ?? param?.attributes.value)?.trim();
    if (!src || context.isFallback) {
      return;
    }
    context.isFallback = true;

    const type = labelOf(attributes.type ?? '').toLowerCase();
    const objects = this.outline.objects ?? [];
    const hasRoom = src.length <= LIMITS.url && objects.length < MOST_OBJECTS;
    if (hasRoom && !SHOWN_TYPES.test(type) && !objects.some((known) => known.src === src)) {
      this.outline.objects = [...objects, { src, type }];
    }
  }

  private noteAnchor(node: Node, context: Context): void {
    const { href, alt = '', target = this.baseTarget } = node.attributes;
    if (href === undefined) {
      return;
    }
    const link = { href: href.trim(), target };
    if (node.name === 'area') {
      this.add({ kind: 'area', label: labelOf(alt), map: context.map, ...link }, {});
    } else {
      const label = labelOf(node) || labelOf(findAll(node, 'img')[0]?.attributes.alt ?? '');
      this.add({ kind: 'link', label, ...link }, context);
    }
  }

  private noteForm({ attributes, form }: Node): number {
    const index = this.outline.forms.length;
    const defaults = { action: '', method: '', enctype: '', target: this.baseTarget ?? '' };
    this.outline.forms.push({ ...defaults, ...submittingOf(attributes) });
    for (const key of [attributes.id, form].filter((given) => given !== undefined)) {
      this.forms.set(key, index);
    }
    return index;
  }

  private noteField(node: Node, context: Context): void {
    if (context.isDisabled || node.attributes.disabled !== undefined) {
      return;
    }
    const isStyled = this.outline.elements.length < MOST_STYLED && this.room >= 0;
    const field = fieldOf(node, isStyled ? this.formatRules : []);
    if (!field) {
      return;
    }
    const element = this.add({ ...field, form: context.form }, context);
    const formKey = node.attributes.form ?? node.form;
    if (formKey !== undefined) {
      this.awaitingForms.push([element, formKey]);
    }
    if (field.role === 'image') {
      this.addResource(node.attributes.src, 'image');
    }
  }

  private add(fields: Omit<Element, 'node'>, { isHidden }: Context): Element {
    const element = { ...fields, node: this.nodes, ...(isHidden && { isHidden }) };
    const { href = '', target = '', map = '' } = fields;
    this.room -= href.length + target.length + map.length;
    if (this.room >= 0 && this.outline.elements.length < LIMITS.elements) {
      this.outline.elements.push(element);
    }
    return element;
  }

  private addResource(written: string | undefined, kind: ResourceKind): void {
    const { resources } = this.outline;
    const src = written?.trim();
    const isWanted = src && !/^data:/i.test(src) && resources.length < LIMITS.resources;
    if (isWanted && !resources.some((resource) => resource.src === src)) {
      resources.push({ src, kind });
    }
  }
}

/** The value of a Refresh header or meta element, such as `5; url=next.html`. */
export function parseRefresh(content = ''): Outline['refresh'] {
  const [, seconds, rest = ''] = /^\s*(\d{1,9})[\d.]*(?:[\s;,]+(.*))?$/s.exec(content) ?? [];
  const href = rest.replace(/^url\s*=\s*/i, '').replace(/^(["'])(.*?)(?:\1.*)?$/s, '$2');
  return seconds === undefined ? undefined : { seconds: Number(seconds), href: href.trim() };
}
