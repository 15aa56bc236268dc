// What a widget shows: templates, their slots, and how a draft fills them.
import { type Static, Type } from 'typebox';
import { Enum, Int, keysOf, optional, Strict, Text } from '../common/schema.js';

const TEMPLATES = {
  wideimage: ['image1'],
  onerow: ['image1', 'text1'],
  tworows: ['image1', 'text1', 'text2'],
  threerows: ['image1', 'text1', 'text2', 'text3'],
  threetextrows: ['text1', 'text2', 'text3'],
} as const;

export const Template = Enum(keysOf(TEMPLATES), { title: 'WidgetTemplate' });
export type Template = Static<typeof Template>;

export const TemplateName = Enum([...keysOf(TEMPLATES), 'posterwideimage'], {
  description: '`posterwideimage` is another name of `wideimage`.',
});

export function templateNamed(name: Static<typeof TemplateName>): Template {
  return name === 'posterwideimage' ? 'wideimage' : name;
}

export function slotsOf(template: Template): readonly string[] {
  return TEMPLATES[template];
}

export const MAX_TEXT = 1024;

export const ItemName = Type.String({ minLength: 1, maxLength: 255 });

export const ItemValue = Type.Unsafe<string | number>({
  ...Text(MAX_TEXT, 'Text, an image in one of its written forms, or a bitmap handle.'),
  ...Int(-(2 ** 31), 2 ** 31 - 1),
  type: ['string', 'integer'],
});

export const Item = Strict({ name: ItemName, value: ItemValue }, { title: 'WidgetItem' });
export type Item = Static<typeof Item>;

const path = Text(MAX_TEXT, "One of the phone's files, which was there when it was published.");

const MifImage = Strict({
  kind: Type.Literal('mif'),
  path,
  bitmapId: Type.Integer(),
  maskId: Type.Integer(),
});
type MifImage = Static<typeof MifImage>;

export const Image = Type.Union(
  [
    Strict({ kind: Type.Literal('file'), path }),
    MifImage,
    Strict({
      kind: Type.Literal('skin'),
      major: Type.Integer(),
      minor: Type.Integer(),
      fallback: Type.Optional(MifImage),
    }),
    Strict({
      kind: Type.Literal('bitmap'),
      handle: Type.Integer(),
      maskHandle: Type.Optional(Type.Integer()),
    }),
    Type.Null(),
  ],
  { title: 'WidgetImage', description: 'An image of a widget, or null for a blank one.' },
);
export type Image = Static<typeof Image>;

export const Slots = Strict(
  optional({ image1: Image, text1: Text(MAX_TEXT), text2: Text(MAX_TEXT), text3: Text(MAX_TEXT) }),
  { title: 'WidgetSlots', description: "Exactly the template's slots. Empty text is blank." },
);
export type Slots = Static<typeof Slots>;

/** Gives a file's path as the phone spells it, if it is there. */
export type FileFinder = (path: string) => string | undefined;

export function fillSlots(template: Template, draft: Item[], findFile: FileFinder): Slots {
  const values = new Map(draft.map(({ name, value }) => [name, value]));
  const slots: Slots = {};
  for (const slot of TEMPLATES[template]) {
    const value = values.get(slot) ?? '';
    if (slot !== 'image1') {
      slots[slot] = typeof value === 'string' ? value : '';
    } else if (typeof value === 'string') {
      slots[slot] = resolveImage(value, findFile);
    } else {
      slots[slot] = bitmapImage(value, values.get('image1_mask'));
    }
  }
  return slots;
}

export function blankSlots(template: Template): Slots {
  return fillSlots(template, [], () => undefined);
}

const MIF = /^mif\( *(\S+) +(-?\d{1,10}) +(-?\d{1,10}) *\)$/i;
const SKIN = /^skin\( *(-?\d{1,10}) +(-?\d{1,10}) *\)(?::(.*))?$/i;

export function resolveImage(text: string, findFile: FileFinder): Image {
  if (MIF.test(text)) {
    return resolveMif(text, findFile);
  }

  const [isSkin, major, minor, rest] = SKIN.exec(text) ?? [];
  if (isSkin && (rest === undefined || MIF.test(rest))) {
    const fallback = resolveMif(rest ?? '', findFile);
    return {
      kind: 'skin',
      major: Number(major),
      minor: Number(minor),
      ...(fallback && { fallback }),
    };
  }

  const path = findFile(text);
  return path === undefined ? null : { kind: 'file', path };
}

function resolveMif(text: string, findFile: FileFinder): MifImage | null {
  const [, written, bitmapId, maskId] = MIF.exec(text) ?? [];
  const path = written && findFile(written);
  return path ? { kind: 'mif', path, bitmapId: Number(bitmapId), maskId: Number(maskId) } : null;
}

/** Zero is Symbian's null handle. */
function bitmapImage(handle: number, mask: Item['value'] | undefined): Image {
  if (handle === 0) {
    return null;
  }
  const hasMask = typeof mask === 'number' && mask !== 0;
  return { kind: 'bitmap', handle, ...(hasMask && { maskHandle: mask }) };
}
