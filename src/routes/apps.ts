import { createApp, deleteApp, getApp, issueToken, listApps } from '../device/apps/service.js';
import { App, AppWithToken, NewApp } from '../domain/apps.js';
import { Page, pageQuery } from '../domain/common/paging.js';
import { Id } from '../domain/common/schema.js';
import { DISCONNECTING } from './emissions.js';
import { D, operation, type RouteGroup } from './operation.js';

const oneApp = { access: 'tester', params: { id: Id }, example: { params: { id: 1 } } } as const;

export const appRoutes: RouteGroup = {
  name: 'Apps',
  description:
    'Callers with limited rights. Each has a token for one phone, and a set of permissions called capabilities.',
  operations: [
    operation({
      id: 'createApp',
      method: 'POST',
      path: `${D}/apps`,
      summary: 'Install an app and get its token',
      description:
        'Adds an app to the phone, with the capabilities (permissions) that you list. Send its token as a bearer token to make requests as that app. The token is shown only in this reply.',
      emits: [],
      access: 'tester',
      body: NewApp,
      status: 201,
      reply: AppWithToken,
      example: { body: { name: 'Agenda', capabilities: ['ReadUserData', 'WriteUserData'] } },
      handle: ({ device, body }) => device.run((phone) => createApp(phone, body)),
    }),
    operation({
      id: 'listApps',
      method: 'GET',
      path: `${D}/apps`,
      summary: 'List apps',
      description:
        'Lists the apps on the phone with their capabilities. Their tokens cannot be read back.',
      access: 'tester',
      query: pageQuery,
      reply: Page(App),
      handle: ({ device, query }) => device.read((phone) => listApps(phone, query)),
    }),
    operation({
      ...oneApp,
      id: 'issueAppToken',
      method: 'POST',
      path: `${D}/apps/{id}/token`,
      summary: 'Issue a new token, ending the old one',
      description:
        'Gives the app a new token. The old one stops working, and event streams that were opened with it are closed. Use this after a restore, which brings back apps but not their tokens.',
      emits: [],
      reply: AppWithToken,
      handle: ({ device, params }) => device.run((phone) => issueToken(phone, params.id)),
    }),
    operation({
      ...oneApp,
      id: 'getApp',
      method: 'GET',
      path: `${D}/apps/{id}`,
      summary: 'Read an app',
      description:
        "Gives the app's name, its capabilities, and its UID, which is the number that identifies a Symbian program.",
      reply: App,
      handle: ({ device, params }) => device.read((phone) => getApp(phone, params.id)),
    }),
    operation({
      ...oneApp,
      id: 'deleteApp',
      method: 'DELETE',
      path: `${D}/apps/{id}`,
      summary: 'Remove an app, with its connections and sessions',
      description:
        'Uninstalls the app and ends its token. Its browsers, location sessions and widgets are removed, and it leaves its connections. Its private files are deleted unless another app has the same UID.',
      emits: [...DISCONNECTING, 'mobility.handleClosed', 'homeScreen.screenChanged', 'browser.*'],
      handle: ({ device, params }) => device.run((phone) => deleteApp(phone, params.id)),
    }),
  ],
};
