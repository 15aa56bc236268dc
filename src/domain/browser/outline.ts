// A page as the phone knows it, whichever engine shows it. Addresses are kept as they were written.
import { type Static, Type } from 'typebox';
import { Count, Dictionary, Enum, Nullable, optional, Strict } from '../common/schema.js';

const Name = Type.String();
export const Variables = Dictionary(Type.String());
export type Variables = Static<typeof Variables>;

/** What a WML `do`, `anchor` or `onevent` element does. Its text may name variables. */
const WmlTask = Strict({
  kind: Enum(['go', 'prev', 'refresh']),
  href: Name,
  method: Enum(['GET', 'POST']),
  fields: Type.Array(Strict({ name: Name, value: Name })),
  variables: Type.Array(Strict({ name: Name, value: Name })),
});
export type WmlTask = Static<typeof WmlTask>;

export const Option = Strict({ text: Name, value: Name, selected: Type.Boolean() });

const submitting = { action: Name, method: Name, enctype: Name, target: Name };
const Form = Strict({ ...submitting, charset: Type.Optional(Name) });
export type Form = Static<typeof Form>;

const Element = Strict({
  kind: Enum([
    'link',
    'area',
    'imageMap',
    'text',
    'textarea',
    'select',
    'button',
    'file',
    'checkbox',
    'radio',
    'hidden',
  ]),
  /** Its place among all elements of the document, by which an engine finds it again. */
  node: Count(),
  label: Name,
  ...optional({
    href: Name,
    target: Name,
    /** The map that an image uses, or that an area is in. */
    map: Name,
    form: Count(),
    name: Name,
    value: Name,
    maxLength: Count(),
    options: Type.Array(Option),
    /** The indexes of options that are never sent. */
    disabledOptions: Type.Array(Count()),
    role: Enum(['submit', 'image', 'reset']),
    /** What a button has in place of its form's. */
    overrides: Strict(optional(submitting)),
    task: WmlTask,
    /** What picking an option of a WML select does. */
    picks: Type.Array(Strict({ option: Count(), task: WmlTask })),
    inputFormat: Name,
    /** It is plain text in the page, so no engine has a node for it. */
    isFound: Type.Boolean(),
    isChecked: Type.Boolean(),
    isMultiple: Type.Boolean(),
    isReadOnly: Type.Boolean(),
    /** It is submitted, but takes no focus. */
    isHidden: Type.Boolean(),
  }),
});
export type Element = Static<typeof Element>;

export const ResourceKind = Enum(['image', 'css', 'script', 'any']);
export type ResourceKind = Static<typeof ResourceKind>;

export const Outline = Strict({
  title: Nullable(Name),
  content: Name,
  baseUrl: Name,
  /** The encoding of the document, which its forms are sent in. */
  charset: Name,
  isRightToLeft: Type.Boolean(),
  imageCount: Count(),
  images: Type.Array(Strict({ src: Name, alt: Name })),
  resources: Type.Array(Strict({ src: Name, kind: ResourceKind })),
  feeds: Type.Array(Strict({ title: Name, href: Name })),
  forms: Type.Array(Form),
  elements: Type.Array(Element),
  ...optional({
    icon: Name,
    refresh: Strict({
      seconds: Type.Number({ minimum: 0 }),
      href: Name,
      task: Type.Optional(WmlTask),
    }),
    /** What a WML card does when it is entered from either side. */
    onEnter: Strict(optional({ forward: WmlTask, backward: WmlTask })),
    /** Content that would need a plug-in. */
    objects: Type.Array(Strict({ src: Name, type: Name })),
    /** The `do` elements of a WML card. */
    wmlOptions: Type.Array(Strict({ type: Name, label: Name, task: WmlTask })),
  }),
});
export type Outline = Static<typeof Outline>;

export function emptyOutline(baseUrl: string, charset = 'utf-8'): Outline {
  const lists = { images: [], resources: [], feeds: [], forms: [], elements: [] };
  return {
    title: null,
    content: '',
    baseUrl,
    charset,
    isRightToLeft: false,
    imageCount: 0,
    ...lists,
  };
}

export const ElementType = Enum(
  [
    'none',
    'imageBox',
    'anchor',
    'telAnchor',
    'mailtoAnchor',
    'inputBox',
    'activatedInputBox',
    'selectBox',
    'button',
    'textAreaBox',
    'fileSelectionBoxNoContent',
    'fileSelectionBoxWithContent',
    'areaBox',
    'checkBoxChecked',
    'checkBoxUnChecked',
    'radioButtonSelected',
    'radioButtonUnSelected',
    'selectMultiBox',
  ],
  {
    title: 'BrowserElementType',
    description: 'EElement: in this order 0 to 9, 14 to 20, and 27. An imageBox has an image map.',
  },
);
export type ElementType = Static<typeof ElementType>;

export function typeOf(element: Element): ElementType {
  switch (element.kind) {
    case 'link':
      if (/^tel:/i.test(element.href ?? '')) {
        return 'telAnchor';
      }
      return /^mailto:/i.test(element.href ?? '') ? 'mailtoAnchor' : 'anchor';
    case 'area':
      return 'areaBox';
    case 'imageMap':
      return 'imageBox';
    case 'text':
      return 'inputBox';
    case 'textarea':
      return 'textAreaBox';
    case 'select':
      return element.isMultiple ? 'selectMultiBox' : 'selectBox';
    case 'button':
      return 'button';
    case 'file':
      return element.value ? 'fileSelectionBoxWithContent' : 'fileSelectionBoxNoContent';
    case 'checkbox':
      return element.isChecked ? 'checkBoxChecked' : 'checkBoxUnChecked';
    case 'radio':
      return element.isChecked ? 'radioButtonSelected' : 'radioButtonUnSelected';
    case 'hidden':
      return 'none';
  }
}

/** The indexes of the elements that keys move through: one map's areas, or all but areas. */
export function focusOrder({ elements }: Outline, map?: string): number[] {
  return [...elements.entries()]
    .filter(([, element]) =>
      map === undefined
        ? element.kind !== 'area' && !element.isHidden
        : element.kind === 'area' && element.map === map,
    )
    .map(([index]) => index);
}

export function countMatches(content: string, keyword: string): number {
  const fold = (text: string) => text.toLowerCase().replace(/\s+/g, ' ').replaceAll('ς', 'σ');
  return keyword === '' ? 0 : fold(content).split(fold(keyword)).length - 1;
}
