import { createApp, deleteApp, getApp, issueToken, listApps } from '../device/apps/service.js';
import { App, AppWithToken, NewApp } from '../domain/apps.js';
import { Page, pageQuery } from '../domain/common/paging.js';
import { Id } from '../domain/common/schema.js';
import { D, operation, type RouteGroup } from './operation.js';

const oneApp = { access: 'tester', params: { id: Id }, example: { params: { id: 1 } } } as const;

export const appRoutes: RouteGroup = {
  name: 'Apps',
  description: 'Callers with a token for one device and a set of Symbian capabilities.',
  operations: [
    operation({
      id: 'createApp',
      method: 'POST',
      path: `${D}/apps`,
      summary: 'Install an app and get its token',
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
      reply: AppWithToken,
      handle: ({ device, params }) => device.run((phone) => issueToken(phone, params.id)),
    }),
    operation({
      ...oneApp,
      id: 'getApp',
      method: 'GET',
      path: `${D}/apps/{id}`,
      summary: 'Read an app',
      reply: App,
      handle: ({ device, params }) => device.read((phone) => getApp(phone, params.id)),
    }),
    operation({
      ...oneApp,
      id: 'deleteApp',
      method: 'DELETE',
      path: `${D}/apps/{id}`,
      summary: 'Remove an app, with its connections and sessions',
      handle: ({ device, params }) => device.run((phone) => deleteApp(phone, params.id)),
    }),
  ],
};
