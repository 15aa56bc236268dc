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
    "Apps publish under `widgets`. The tester plays the phone's user under `home-screen`.",
  operations: [
    operation({
      id: 'createWidget',
      method: 'POST',
      path: WIDGETS,
      summary: 'Register a widget, or claim it again after an exit',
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
      summary: 'List the widgets created in this run',
      description: 'The tester gets those of every publisher.',
      access: ANY_APP,
      query: pageQuery,
      reply: Page(Widget),
      handle: ({ device, query }) => device.read((phone) => listWidgets(phone, query)),
    }),
    operation({
      id: 'matchWidget',
      method: 'GET',
      path: `${WIDGETS}/match`,
      summary: 'Find a widget of this run by template, name and identifier',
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
      summary: 'Read the Add content list, in order of creation',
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
      description: 'KErrNotFound unless the widget is placed.',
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
      access: 'tester',
      reply: HomeScreen,
      handle: ({ device }) => device.read(getHomeScreen),
    }),
    operation({
      id: 'changeHomeScreen',
      method: 'PATCH',
      path: SCREEN,
      summary: 'Send the home screen behind, or bring it to the front',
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
      access: 'tester',
      handle: ({ device, params }) => device.run((phone) => takeOffWidget(phone, params.id)),
    }),
    operation({
      ...oneWidget,
      id: 'getWidget',
      method: 'GET',
      path: `${WIDGETS}/{id}`,
      summary: 'Read a widget and its draft',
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
      access: ANY_APP,
      handle: ({ device, params }) => device.run((phone) => removeWidget(phone, params.id)),
    }),
    operation({
      id: 'exitPublisher',
      method: 'POST',
      path: `${WIDGETS}/exit`,
      summary: "End a publisher's run",
      description:
        'Its drafts are lost, and what is shown stays. The tester may name any `publisherUid`; the default is the caller.',
      access: ANY_APP,
      body: Strict(optional({ publisherUid: Uid })),
      handle: ({ device, body }) => device.run((phone) => exitPublisher(phone, body.publisherUid)),
    }),
  ],
};

export const homeScreenRoutes: RouteGroup[] = [homeScreen];
