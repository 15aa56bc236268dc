import { type Static, Type } from 'typebox';
import { Uid } from '../apps.js';
import { Enum, Id, Strict, Text } from '../common/schema.js';
import { defineEvent } from '../events.js';
import { Image, Item, ItemName, MAX_TEXT, Slots, Template, TemplateName } from './content.js';

export const MAX_WIDGETS = 100;
export const MAX_PLACED = 6;
export const MAX_ITEMS = 50;
export const MAX_WAITING_TAPS = 100;

const name = Type.String({ minLength: 1, maxLength: 255, description: 'Unique on the phone.' });
const description = Text(MAX_TEXT, 'Only stored, for the catalog.');
const draft = Type.Array(Item, { maxItems: MAX_ITEMS, description: 'In the order first set.' });

/** The three parts by which a publisher names a widget. All are case-sensitive. */
export const WidgetIdentity = Strict({ template: TemplateName, name, identifier: name });
export type WidgetIdentity = Static<typeof WidgetIdentity>;

export const NewWidget = Strict(
  {
    ...WidgetIdentity.properties,
    description: Type.Optional(description),
    icon: Type.Optional(
      Text(MAX_TEXT, 'An image, written as for an image slot. Only stored, for the catalog.'),
    ),
  },
  { title: 'NewWidget' },
);
export type NewWidget = Static<typeof NewWidget>;

const registration = { id: Id, template: Template, name, identifier: name, publisherUid: Uid };

export const WidgetRow = Strict({
  ...registration,
  description,
  icon: Image,
  /** The app that hears its events. The tester has none. */
  appId: Type.Optional(Id),
  /** Whether its publisher has created it in this run. */
  claimed: Type.Boolean(),
  draft,
  slots: Slots,
  /** The slots that were tapped while it was unclaimed. */
  waitingTaps: Type.Array(ItemName, { maxItems: MAX_WAITING_TAPS }),
});
export type WidgetRow = Static<typeof WidgetRow>;

export const ScreenState = Strict({
  inFront: Type.Boolean(),
  /** Widget ids, in the order of placement. */
  placed: Type.Array(Id, { maxItems: MAX_PLACED, uniqueItems: true }),
  /** The UIDs that have created a widget or been launched, and have not exited since. */
  running: Type.Array(Uid, { maxItems: 1000, uniqueItems: true }),
});
export type ScreenState = Static<typeof ScreenState>;

export const Widget = Strict(
  {
    ...registration,
    description,
    icon: Image,
    state: Enum(['inactive', 'suspended', 'resumed'], {
      description:
        'Unplaced; placed and behind; placed and in front. Only `inactive` cannot publish.',
    }),
    items: draft,
  },
  { title: 'Widget', description: 'A widget as its publisher has it. `items` is the draft.' },
);
export type Widget = Static<typeof Widget>;

export const CatalogEntry = Strict(
  { ...registration, description, icon: Image, placed: Type.Boolean() },
  { title: 'WidgetCatalogEntry', description: 'A line of the Add content list.' },
);
export type CatalogEntry = Static<typeof CatalogEntry>;

export const PlacedWidget = Strict(
  {
    ...registration,
    slots: Slots,
    loading: Type.Boolean({ description: 'An empty `wideimage` shows a loading note.' }),
  },
  { title: 'PlacedWidget', description: 'A widget as the user sees it.' },
);
export type PlacedWidget = Static<typeof PlacedWidget>;

export const HomeScreen = Strict(
  {
    inFront: Type.Boolean({ description: 'False while another application covers it.' }),
    widgets: Type.Array(PlacedWidget, { description: 'In the order of placement.' }),
  },
  { title: 'HomeScreen' },
);
export type HomeScreen = Static<typeof HomeScreen>;

const subject = { widgetId: Id, widgetName: Type.String() };

function widgetEvent(type: string, summary: string) {
  return defineEvent('homeScreen', type, summary, Strict(subject));
}

export const homeScreenEvents = {
  activate: widgetEvent('activate', 'EActivate (1). The widget is placed, and may publish.'),
  deactivate: widgetEvent('deactivate', 'EDeactivate (2). The widget was taken off.'),
  suspend: widgetEvent('suspend', 'ESuspend (3). The home screen went behind.'),
  resume: widgetEvent('resume', 'EResume (4). The widget is in view.'),
  select: defineEvent(
    'homeScreen',
    'select',
    'ESelect (1). The user tapped an item.',
    Strict({ ...subject, itemName: Type.String() }),
  ),
  publisherLaunched: defineEvent(
    'homeScreen',
    'publisherLaunched',
    'The home screen started a publisher in the background. It should create its widgets again.',
    Strict({ publisherUid: Uid }),
  ),
  screenChanged: defineEvent(
    'homeScreen',
    'screenChanged',
    'The home screen or its Add content list looks different. Only the tester hears it.',
    Strict({ widgetId: Type.Optional(Id) }),
  ),
};

function registrationOf({ id, template, name, identifier, publisherUid }: WidgetRow) {
  return { id, template, name, identifier, publisherUid };
}

export function presentWidget(widget: WidgetRow, screen: ScreenState): Widget {
  const { description, icon, draft } = widget;
  const whenPlaced = screen.inFront ? 'resumed' : 'suspended';
  const state = screen.placed.includes(widget.id) ? whenPlaced : 'inactive';
  return { ...registrationOf(widget), description, icon, state, items: draft };
}

export function presentEntry(widget: WidgetRow, screen: ScreenState): CatalogEntry {
  const { description, icon } = widget;
  const placed = screen.placed.includes(widget.id);
  return { ...registrationOf(widget), description, icon, placed };
}

export function presentPlaced(widget: WidgetRow): PlacedWidget {
  const { template, slots } = widget;
  return { ...registrationOf(widget), slots, loading: template === 'wideimage' && !slots.image1 };
}

/** The items that a tap selects. The draft decides, whatever is shown. */
export function selectedItems({ template, draft }: WidgetRow, slot: string): string[] {
  const names = draft.map((item) => item.name);
  return template === 'wideimage' ? names : names.filter((name) => name === slot);
}
