// One card of a WML deck as an outline, and what its tasks ask for.
import {
  decodeFragment,
  dictionaryOf,
  type Request,
  resolveUrl,
} from '../../domain/browser/http.js';
import { LIMITS, tooBig } from '../../domain/browser/limits.js';
import {
  type Element,
  emptyOutline,
  type Outline,
  type Variables,
  type WmlTask,
} from '../../domain/browser/outline.js';
import { HandsetError } from '../../domain/common/errors.js';
import { fieldOf } from './fields.js';
import { encodeFields, URL_ENCODED } from './forms.js';
import {
  findAll,
  LABELLED,
  labelOf,
  MOST_LABELS_DEEP,
  NODES_PER_STEP,
  type Node,
  TextWriter,
} from './tree.js';

const DEFAULT_LABELS = new Map(
  Object.entries({
    accept: 'OK',
    prev: 'Back',
    help: 'Help',
    reset: 'Reset',
    options: 'Options',
    delete: 'Delete',
  }),
);
const VARIABLE = /\$(?:\$|(\w+)|\((\w+)(?::(\w+))?\))/g;
const MOST_OPTIONS = 100;

/** Puts the values of variables into text, up to a total that a deck cannot multiply. */
function substituter(variables: Variables) {
  let room = LIMITS.item;
  return (text: string, escapes = false): string =>
    text.replace(VARIABLE, (_found, bare?: string, named?: string, conversion?: string) => {
      const name = bare ?? named;
      if (name === undefined) {
        return '$';
      }
      const value = Object.hasOwn(variables, name) ? (variables[name] ?? '') : '';
      room -= value.length;
      if (room < 0) {
        throw tooBig('The text of its WML variables', LIMITS.item);
      }
      const isEscaped = conversion === undefined ? escapes : /^e/i.test(conversion);
      return isEscaped ? encodeURIComponent(Buffer.from(value).toString()) : value;
    });
}

function taskOf({ children }: Node): WmlTask | undefined {
  const task = children.find(
    (child): child is Node => typeof child !== 'string' && /^(go|prev|refresh)$/.test(child.name),
  );
  if (!task) {
    return undefined;
  }
  const pairs = (element: string) =>
    findAll(task, element).map(({ attributes: { name = '', value = '' } }) => ({ name, value }));
  return {
    kind: task.name as WmlTask['kind'],
    href: task.attributes.href ?? '',
    method: task.attributes.method?.toLowerCase() === 'post' ? 'POST' : 'GET',
    fields: pairs('postfield'),
    variables: pairs('setvar'),
  };
}

/** The card's own, then the template's that it does not shadow. One that does nothing is hidden. */
function optionsOf(card: Node, deck: Node): NonNullable<Outline['wmlOptions']> {
  const nameOf = ({ attributes }: Node) => attributes.name ?? attributes.type;
  const own = findAll(card, 'do').slice(0, MOST_OPTIONS);
  const inherited = findAll(deck, 'template')
    .flatMap((template) => findAll(template, 'do'))
    .filter((shared) => !own.some((option) => nameOf(option) === nameOf(shared)));

  return [...own, ...inherited].slice(0, MOST_OPTIONS).flatMap((node) => {
    const { type = 'unknown', label = DEFAULT_LABELS.get(type) ?? 'Unknown' } = node.attributes;
    const task = taskOf(node);
    return task ? [{ type, label: labelOf(label), task }] : [];
  });
}

function goTo(href: string): WmlTask {
  return { kind: 'go', href, method: 'GET', fields: [], variables: [] };
}

/** What the first of these elements that binds an event does on it, by `onevent` or by attribute. */
function taskOn(event: string, holders: Node[]): WmlTask | undefined {
  for (const { attributes, children } of holders) {
    const binding = children.find(
      (child): child is Node =>
        typeof child !== 'string' && child.name === 'onevent' && child.attributes.type === event,
    );
    const href = attributes[event];
    if (binding || href !== undefined) {
      return binding ? taskOf(binding) : goTo(href ?? '');
    }
  }
  return undefined;
}

function picksOf(select: Node): Element['picks'] {
  const picks = findAll(select, 'option')
    .slice(0, LIMITS.elements)
    .flatMap((node, option) => {
      const task = taskOn('onpick', [node]);
      return task ? [{ option, task }] : [];
    });
  return picks.length > 0 ? picks : undefined;
}

function elementOf(node: Node, variables: Variables): Omit<Element, 'node'> | undefined {
  const { href = '', name = '', value } = node.attributes;
  if (node.name === 'a') {
    return { kind: 'link', label: labelOf(node), href, task: goTo(href) };
  }
  if (node.name === 'anchor') {
    const task = taskOf(node);
    return { kind: 'link', label: labelOf(node), href: task?.href || undefined, task };
  }

  const field = fieldOf(node);
  const held = Object.hasOwn(variables, name) ? variables[name] : value;
  if (field?.kind === 'text') {
    field.value = held ?? '';
  }
  if (field?.kind === 'select') {
    field.picks = picksOf(node);
  }
  const values = new Set(held?.split(';'));
  if (field?.options?.some((option) => values.has(option.value))) {
    field.options = field.options.map((option) => ({
      ...option,
      selected: values.has(option.value),
    }));
  }
  return field;
}

/** The card that the URL's fragment names, or the first. */
export function* outlineOfWml(deck: Node, url: string, charset: string, variables: Variables) {
  const cards = findAll(deck, 'card');
  const id = decodeFragment(url);
  const card = cards.find(({ attributes }) => attributes.id === id) ?? cards[0];
  if (!card) {
    throw new HandsetError('KErrArgument', 'This WML deck has no card.');
  }
  const outline = emptyOutline(url, charset);
  const substitute = substituter(variables);
  const text = new TextWriter();
  let nodes = 0;

  function* visit(node: Node | string, labels: number): Generator<void> {
    if (++nodes % NODES_PER_STEP === 0) {
      yield;
    }
    if (typeof node === 'string') {
      text.write(substitute(node));
      return;
    }
    const { src, alt = '' } = node.attributes;
    const element = labels < MOST_LABELS_DEEP ? elementOf(node, variables) : undefined;
    if (element && outline.elements.length < LIMITS.elements) {
      outline.elements.push({ ...element, node: outline.elements.length });
    }
    if (node.name === 'img' && outline.imageCount++ < LIMITS.resources && src) {
      outline.images.push({ src, alt: labelOf(alt) });
      outline.resources.push({ src, kind: 'image' });
    }
    const separate = () => (/^(p|br|tr)$/.test(node.name) ? text.endLine() : undefined);
    separate();
    if (!/^(do|onevent|select)$/.test(node.name)) {
      for (const child of node.children) {
        yield* visit(child, labels + Number(LABELLED.test(node.name)));
      }
    }
    separate();
    text.write(node.name === 'td' ? ' ' : '');
  }
  yield* visit(card, 0);
  yield;

  const { title = '', ontimer } = card.attributes;
  const holders = [card, ...findAll(deck, 'template')];
  const tenths = substitute(findAll(card, 'timer')[0]?.attributes.value ?? '');
  const task = ontimer === undefined ? taskOn('ontimer', holders) : undefined;
  if ((task || ontimer !== undefined) && /^[1-9]\d{0,8}$/.test(tenths)) {
    outline.refresh = { seconds: Number(tenths) / 10, href: substitute(ontimer ?? '', true), task };
  }
  outline.onEnter = {
    forward: taskOn('onenterforward', holders),
    backward: taskOn('onenterbackward', holders),
  };
  outline.title = labelOf(substitute(title)) || null;
  return { ...outline, content: text.toString(), wmlOptions: optionsOf(card, deck) };
}

const MOST_VARIABLES = 100;
const LONGEST_VALUE = 1024;

/** The variables after a task has run, and the request that a `go` makes. */
export function runTask(task: WmlTask, outline: Outline, before: Variables) {
  const entered = outline.elements.flatMap(({ name, value, options }) => {
    const chosen = options?.filter(({ selected }) => selected).map((option) => option.value);
    return name === undefined ? [] : [[name, chosen?.join(';') ?? value ?? ''] as const];
  });
  const known = { ...before, ...Object.fromEntries(entered) };
  const substitute = substituter(known);
  const assigned = task.variables.map(({ name, value }) => [name, substitute(value)] as const);
  const kept = [...Object.entries(known), ...assigned].slice(-MOST_VARIABLES);
  const variables: Variables = dictionaryOf(
    kept.map(([name, value]) => [name.slice(0, LONGEST_VALUE), value.slice(0, LONGEST_VALUE)]),
  );

  const url = task.kind === 'go' && resolveUrl(substitute(task.href, true), outline.baseUrl);
  if (!url) {
    return { variables };
  }
  const fields = task.fields.map(({ name, value }) => ({ name, value: substitute(value) }));
  const query = encodeFields(fields, outline.charset);
  const request: Request = { url };
  if (task.method === 'POST') {
    request.post = { contentType: URL_ENCODED, bytes: Buffer.from(query) };
  } else if (query !== '') {
    const target = new URL(url);
    target.search += target.search === '' ? query : `&${query}`;
    request.url = target.href;
  }
  return { variables, request };
}
