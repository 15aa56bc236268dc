import {
  createWidget,
  exitPublisher,
  getWidget,
  listWidgets,
  matchWidget,
  publishWidget,
  removeItem,
  removeWidget,
  setItem,
} from '../device/home-screen/publishers.js';
import {
  changeHomeScreen,
  getHomeScreen,
  listCatalog,
  placeWidget,
  takeOffWidget,
  tapWidget,
} from '../device/home-screen/user.js';
import { Uid } from '../domain/apps.js';
import { Page, pageQuery } from '../domain/common/paging.js';
import { Id, optional, Strict, Text } from '../domain/common/schema.js';
import { ItemName, ItemValue } from '../domain/home-screen/content.js';
import {
  CatalogEntry,
  HomeScreen,
  NewWidget,
  PlacedWidget,
  Widget,
  WidgetIdentity,
} from '../domain/home-screen/schema.js';
import { ANY_APP, D, operation, type RouteGroup } from './operation.js';

const WIDGETS = `${D}/widgets`;
const SCREEN = `${D}/home-screen`;

const oneWidget = { params: { id: Id }, example: { params: { id: 1 } } };
const oneItem = {
  path: `${WIDGETS}/{id}/items/{name}`,
  access: ANY_APP,
  params: { id: Id, name: ItemName },
};
const WEATHER = { template: 'tworows', name: 'Weather', identifier: 'weather-1' } as const;
const TEXT1 = { id: 1, name: 'text1' };

// One group, in the order of a widget's life, because each side's examples need the other's.
const homeScreen: RouteGroup = {
  name: 'Home screen',
  description:
    "Widgets on the phone's home screen. Apps publish them, and the tester places and taps them as the user.",
  operations: [
    operation({
      id: 'createWidget',
      method: 'POST',
      path: WIDGETS,
      summary: 'Register a widget, or claim it again after an exit',
      description:
        'Adds a widget to those that the user can place on the home screen. The caller becomes its publisher. A publisher that has exited gets its widget back by creating it again with the same template, name and identifier, and then hears of the taps that it missed.',
      emits: [
        'homeScreen.screenChanged',
        'homeScreen.activate',
        'homeScreen.resume',
        'homeScreen.select',
      ],
      access: ANY_APP,
      body: NewWidget,
      status: 201,
      reply: Widget,
      example: { body: WEATHER },
      handle: ({ device, body }) => device.run((phone) => createWidget(phone, body)),
    }),
    operation({
      id: 'listWidgets',
      method: 'GET',
      path: WIDGETS,
      summary: "List the caller's widgets",
      description:
        'Lists the widgets that the caller has created since it last exited, with their drafts. The tester gets those of every publisher.',
      access: ANY_APP,
      query: pageQuery,
      reply: Page(Widget),
      handle: ({ device, query }) => device.read((phone) => listWidgets(phone, query)),
    }),
    operation({
      id: 'matchWidget',
      method: 'GET',
      path: `${WIDGETS}/match`,
      summary: 'Find a widget by template, name and identifier',
      description:
        'Gives the widget that has all three, so that you can learn its id. It finds only those that their publisher has created since it last exited.',
      access: ANY_APP,
      query: WidgetIdentity.properties,
      reply: Widget,
      example: { query: WEATHER },
      handle: ({ device, query }) => device.read((phone) => matchWidget(phone, query)),
    }),
    operation({
      id: 'listWidgetCatalog',
      method: 'GET',
      path: `${SCREEN}/catalog`,
      summary: 'List the widgets that the user can place',
      description:
        'Lists every publisher\'s widgets in order of creation, as the phone\'s "Add content" menu does. Each says whether it is placed.',
      access: 'tester',
      query: pageQuery,
      reply: Page(CatalogEntry),
      handle: ({ device, query }) => device.read((phone) => listCatalog(phone, query)),
    }),
    operation({
      id: 'placeWidget',
      method: 'POST',
      path: `${SCREEN}/widgets`,
      summary: 'Place a widget on the home screen',
      description:
        "Puts a widget on the home screen, as the phone's user would. Its publisher is told that it may now publish, or is launched if it has exited. The screen holds six widgets.",
      emits: [
        'homeScreen.screenChanged',
        'homeScreen.activate',
        'homeScreen.resume',
        'homeScreen.publisherLaunched',
      ],
      access: 'tester',
      body: Strict({ widgetId: Id }),
      status: 201,
      reply: PlacedWidget,
      example: { body: { widgetId: 1 } },
      handle: ({ device, body }) => device.run((phone) => placeWidget(phone, body.widgetId)),
    }),
    operation({
      ...oneItem,
      id: 'setWidgetItem',
      method: 'PUT',
      summary: 'Add or overwrite an item of the draft',
      description:
        "Sets one named value in the widget's draft, such as `text1` or `image1`. Nothing shows until you publish the draft.",
      emits: [],
      body: Strict({ value: ItemValue }),
      reply: Widget,
      example: { params: TEXT1, body: { value: 'Helsinki' } },
      handle: ({ device, params: { id, name }, body: { value } }) =>
        device.run((phone) => setItem(phone, id, { name, value })),
    }),
    operation({
      ...oneItem,
      id: 'removeWidgetItem',
      method: 'DELETE',
      summary: 'Remove an item from the draft',
      description:
        "Takes one named value out of the widget's draft. Its slot on the screen goes blank when you next publish.",
      emits: [],
      example: { params: TEXT1 },
      handle: ({ device, params }) =>
        device.run((phone) => removeItem(phone, params.id, params.name)),
    }),
    operation({
      ...oneWidget,
      id: 'publishWidget',
      method: 'POST',
      path: `${WIDGETS}/{id}/publish`,
      summary: 'Show the whole draft',
      description:
        'Replaces all that the widget shows with its draft. If the widget is not on the home screen, the answer is `KErrNotFound` and the draft is kept.',
      emits: ['homeScreen.screenChanged'],
      access: ANY_APP,
      reply: PlacedWidget,
      handle: ({ device, params }) => device.run((phone) => publishWidget(phone, params.id)),
    }),
    operation({
      ...oneWidget,
      id: 'tapWidget',
      method: 'POST',
      path: `${SCREEN}/widgets/{id}/tap`,
      summary: 'Tap a slot of a placed widget',
      description:
        "Taps one text or image of a widget, as the phone's user would. The publisher hears of it if the draft has that item. A publisher that has exited is launched, and the tap waits for it. The home screen must be in front.",
      emits: ['homeScreen.select', 'homeScreen.publisherLaunched'],
      access: 'tester',
      body: Strict(optional({ slot: Text(255, 'Such as `text1`. A `wideimage` needs none.') })),
      example: { ...oneWidget.example, body: { slot: 'text1' } },
      handle: ({ device, params, body }) =>
        device.run((phone) => tapWidget(phone, params.id, body.slot)),
    }),
    operation({
      id: 'getHomeScreen',
      method: 'GET',
      path: SCREEN,
      summary: 'See what the home screen shows',
      description:
        'Gives the placed widgets with what each last published, and whether the home screen is in front.',
      access: 'tester',
      reply: HomeScreen,
      handle: ({ device }) => device.read(getHomeScreen),
    }),
    operation({
      id: 'changeHomeScreen',
      method: 'PATCH',
      path: SCREEN,
      summary: 'Send the home screen behind, or bring it to the front',
      description:
        'Covers or uncovers the home screen, as when the user opens or leaves another app. The publisher of each placed widget is told of the change.',
      emits: ['homeScreen.screenChanged', 'homeScreen.suspend', 'homeScreen.resume'],
      access: 'tester',
      body: Strict(optional({ inFront: HomeScreen.properties.inFront })),
      reply: HomeScreen,
      example: { body: { inFront: false } },
      handle: ({ device, body }) => device.run((phone) => changeHomeScreen(phone, body)),
    }),
    operation({
      ...oneWidget,
      id: 'takeOffWidget',
      method: 'DELETE',
      path: `${SCREEN}/widgets/{id}`,
      summary: 'Take a widget off, erasing what it shows',
      description:
        "Takes a widget off the home screen, as the phone's user would. Its draft is kept, and it can be placed again.",
      emits: ['homeScreen.screenChanged', 'homeScreen.deactivate'],
      access: 'tester',
      handle: ({ device, params }) => device.run((phone) => takeOffWidget(phone, params.id)),
    }),
    operation({
      ...oneWidget,
      id: 'getWidget',
      method: 'GET',
      path: `${WIDGETS}/{id}`,
      summary: 'Read a widget and its draft',
      description:
        'Gives a widget as its publisher sees it, with the draft that the next publish will show.',
      access: ANY_APP,
      reply: Widget,
      handle: ({ device, params }) => device.read((phone) => getWidget(phone, params.id)),
    }),
    operation({
      ...oneWidget,
      id: 'removeWidget',
      method: 'DELETE',
      path: `${WIDGETS}/{id}`,
      summary: 'Remove a widget, with its content and its place',
      description:
        'Deletes the widget for good. It leaves the home screen, and the list of those that can be placed.',
      emits: ['homeScreen.screenChanged'],
      access: ANY_APP,
      handle: ({ device, params }) => device.run((phone) => removeWidget(phone, params.id)),
    }),
    operation({
      id: 'exitPublisher',
      method: 'POST',
      path: `${WIDGETS}/exit`,
      summary: 'Simulate the exit of a publisher',
      description:
        "Acts as if the publisher's process had ended. Its drafts are lost, and what its widgets show stays on the screen. An app can end only itself, and the tester may name any `publisherUid`.",
      emits: [],
      access: ANY_APP,
      body: Strict(optional({ publisherUid: Uid })),
      handle: ({ device, body }) => device.run((phone) => exitPublisher(phone, body.publisherUid)),
    }),
  ],
};

export const homeScreenRoutes: RouteGroup[] = [homeScreen];
