// What the API shows of a page, and takes to act on one.
import { type Static, Type } from 'typebox';
import { ErrorCode } from '../common/errors.js';
import { Count, Enum, Id, Nullable, optional, Strict, Text } from '../common/schema.js';
import { Certificate, Load } from './loads.js';
import { ElementType, Option } from './outline.js';

const Extent = Strict({ width: Count(), height: Count() });
export const Position = Strict({ x: Count(), y: Count() });
export type Position = Static<typeof Position>;

export const Layout = Strict(
  { contentSize: Extent, viewSize: Extent, position: Position },
  { title: 'PageLayout', description: 'In CSS pixels.' },
);
export type Layout = Static<typeof Layout>;

export const Focus = Strict(
  {
    type: ElementType,
    ...optional({
      element: Count(),
      value: Type.String({
        description: 'What the field holds, including any edit that is under way.',
      }),
    }),
    imageMapView: Type.Boolean(),
  },
  { title: 'PageFocus' },
);
export type Focus = Static<typeof Focus>;

export const PageInfo = Strict(
  {
    url: Type.String({ description: 'about:blank before the first load.' }),
    title: Nullable(Type.String()),
    content: Type.String({ description: 'Text, not markup.' }),
    contentType: Type.String(),
    charset: Type.String(),
    httpStatus: Type.Optional(Count()),
    imageCount: Count(),
    layoutOrigin: Enum(['topLeft', 'topRight']),
    wmlView: Type.Boolean(),
    focus: Focus,
    certInfo: Type.Union([Certificate, Type.Null()]),
  },
  { title: 'PageInfo' },
);
export type PageInfo = Static<typeof PageInfo>;

export const PageElement = Strict(
  {
    element: Count('Its number on this page.'),
    type: ElementType,
    label: Type.String(),
    ...optional({
      url: Type.String(),
      name: Type.String(),
      value: Type.String(),
      options: Type.Array(Option),
      inputFormat: Type.String({ description: 'The mask that typed text must fit, such as `*N`.' }),
      found: Type.Boolean({ description: 'It is plain text that the findItem capability found.' }),
    }),
  },
  { title: 'PageElement' },
);
export type PageElement = Static<typeof PageElement>;

const MenuItem = Strict({ label: Type.String(), commandId: Count() }, { title: 'BrowserMenuItem' });
export const Menus = Strict(
  {
    subscribeTo: Type.Array(
      Strict({ title: Type.String(), url: Type.String(), commandId: Count() }),
    ),
    wmlOptions: Type.Array(MenuItem),
    options: Type.Array(MenuItem),
  },
  { title: 'PageMenus' },
);
export type Menus = Static<typeof Menus>;

export const History = Strict(
  {
    entries: Type.Array(
      Strict({ url: Type.String(), title: Nullable(Type.String()), method: Enum(['GET', 'POST']) }),
    ),
    current: Nullable(Count('An index into `entries`.')),
  },
  { title: 'BrowserHistory' },
);
export type History = Static<typeof History>;

export const MAX_INPUT = 65_536;

export const KeyPress = Strict(
  optional({
    key: Enum(['up', 'down', 'left', 'right', 'select', 'backspace']),
    text: Text(
      MAX_INPUT,
      "Or characters to type into the activated input, or for a page's scripts.",
    ),
  }),
  { title: 'KeyPress' },
);
export type KeyPress = Static<typeof KeyPress>;

export const FocusChange = Strict(
  optional({
    focused: Type.Boolean({ description: 'Whether the control takes keys.' }),
    element: Count('An element of the page to move to.'),
  }),
  { title: 'FocusChange' },
);
export type FocusChange = Static<typeof FocusChange>;

/** What came of a command, a key or another act on a page. */
export const Reaction = Strict(
  {
    consumed: Type.Boolean({ description: 'Whether the control made use of it.' }),
    focus: Focus,
    ...optional({
      load: Load,
      result: ErrorCode,
      detail: Type.String({ description: 'Why the engine could not do it.' }),
      questionId: { ...Id, description: 'A question that the control now waits on.' },
    }),
  },
  { title: 'BrowserReaction' },
);
export type Reaction = Static<typeof Reaction>;

export const Keyword = Text(1000);

export const FindResult = Strict(
  {
    response: Enum(['noMatches', 'match'], {
      description:
        'Whether the text was found. In Symbian, these are EFindNoMatches (0) and EFindMatch (3).',
    }),
    keyword: Type.String(),
    matches: Count(),
    current: Nullable(Count('The match that the search is at, counting from 0.')),
  },
  { title: 'FindResult' },
);
export type FindResult = Static<typeof FindResult>;
