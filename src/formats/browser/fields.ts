// The elements of a form, as markup gives them.
import { LIMITS } from '../../domain/browser/limits.js';
import type { Element, Form } from '../../domain/browser/outline.js';
import { encodingNamed } from './charsets.js';
import { type FormatRule, inputFormatOf } from './input-formats.js';
import { collapse, findAll, labelOf, type Node, rawTextOf } from './tree.js';

type Field = Omit<Element, 'node'>;

const MOST_CHARSETS = 3;

/** How a form is sent, as far as it says. A button says so with the prefix `form`. */
export function submittingOf(attributes: Node['attributes'], prefix = ''): Partial<Form> {
  const charsets = prefix ? undefined : attributes['accept-charset'];
  const said = {
    action: attributes[`${prefix}action`]?.trim(),
    method: attributes[`${prefix}method`]?.toUpperCase(),
    enctype: attributes[`${prefix}enctype`]?.toLowerCase(),
    target: attributes[`${prefix}target`],
    charset: charsets
      ?.split(/[\s,]+/, MOST_CHARSETS)
      .map(encodingNamed)
      .find(Boolean),
  };
  return Object.fromEntries(Object.entries(said).filter(([, value]) => value !== undefined));
}

/** Undefined for an element that is no field. */
export function fieldOf(node: Node, rules: FormatRule[] = []): Field | undefined {
  const field = plainFieldOf(node);
  const isTyped = field?.kind === 'text' || field?.kind === 'textarea';
  const inputFormat = isTyped ? inputFormatOf(node, rules) : undefined;
  return field && inputFormat ? { ...field, inputFormat } : field;
}

function plainFieldOf(node: Node): Field | undefined {
  const { name, value, type = '', title, placeholder } = node.attributes;
  const common = { name, label: labelOf(title ?? placeholder ?? '') };
  switch (node.name) {
    case 'input':
      return { ...common, ...inputOf(node, type.toLowerCase()) };
    case 'textarea':
      return { ...common, kind: 'textarea', value: rawTextOf(node), ...editingOf(node) };
    case 'select':
      return { ...common, ...selectOf(node) };
    case 'button': {
      const role = type.toLowerCase() === 'reset' ? 'reset' : 'submit';
      const acts = type.toLowerCase() !== 'button';
      return { kind: 'button', name, value, label: labelOf(node), ...(acts && roleOf(node, role)) };
    }
    default:
      return undefined;
  }
}

function inputOf(node: Node, type: string): Partial<Field> & Pick<Field, 'kind'> {
  const { value, checked, alt } = node.attributes;
  switch (type) {
    case 'hidden':
      return { kind: 'hidden', value: value ?? '', isHidden: true };
    case 'checkbox':
    case 'radio':
      return { kind: type, value: value ?? 'on', isChecked: checked !== undefined };
    case 'file':
      // Markup must never choose a file, so the value is not read.
      return { kind: 'file', value: '' };
    case 'submit':
    case 'reset':
    case 'image':
      return { kind: 'button', ...roleOf(node, type), value, label: labelOf(value ?? alt ?? '') };
    case 'button':
      return { kind: 'button', value, label: labelOf(value ?? '') };
    default:
      return { kind: 'text', value: value ?? '', ...editingOf(node) };
  }
}

function roleOf({ attributes }: Node, role: Field['role']): Partial<Field> {
  return { role, overrides: submittingOf(attributes, 'form') };
}

function editingOf({ attributes: { maxlength = '', readonly } }: Node): Partial<Field> {
  return {
    ...(/^\d{1,9}$/.test(maxlength) && { maxLength: Number(maxlength) }),
    ...(readonly !== undefined && { isReadOnly: true }),
  };
}

function selectOf(node: Node): Pick<Field, 'kind' | 'options' | 'disabledOptions' | 'isMultiple'> {
  const { multiple } = node.attributes;
  const isMultiple = multiple !== undefined && multiple !== 'false';
  const nodes = findAll(node, 'option').slice(0, LIMITS.elements);
  const marked = nodes.map(({ attributes }) => attributes.selected !== undefined);
  const enabled = nodes.map(({ attributes }) => attributes.disabled === undefined);
  const chosen = marked.includes(true) ? marked.lastIndexOf(true) : enabled.indexOf(true);
  const options = nodes.map((option, index) => ({
    text: labelOf(option),
    value: option.attributes.value ?? collapse(rawTextOf(option)),
    selected: isMultiple ? marked[index] === true : index === chosen,
  }));
  const disabledOptions = [...enabled.keys()].filter((index) => !enabled[index]);
  return { kind: 'select', options, disabledOptions, isMultiple };
}
