import { createHash, randomBytes } from 'node:crypto';
import { appStore, putToken, removeToken } from '../../db/apps.js';
import { type App, type AppWithToken, type NewApp, TESTER_UID } from '../../domain/apps.js';
import { checkRoom, HandsetError } from '../../domain/common/errors.js';
import type { Page, PageQuery } from '../../domain/common/paging.js';
import type { Phone } from '../engine/phone.js';
import type { Service } from '../engine/service.js';
import { verifyIds, withRowLimit } from '../snapshots/checks.js';

declare module '../engine/service.js' {
  interface Service {
    appRemoved?(phone: Phone, appId: number): void;
  }
}

const MAX_APPS = 200;

export const appService: Service = {
  stores: [withRowLimit(appStore, MAX_APPS)],
  events: [],
  verify(phone) {
    const ids = appStore.all(phone).map((app) => app.id);
    verifyIds(phone, 'app', ids);
  },
};

export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

export function listApps(phone: Phone, query: PageQuery): Page<App> {
  return appStore.page(phone, query);
}

export function getApp(phone: Phone, id: number): App {
  const app = appStore.get(phone, id);
  if (!app) {
    throw new HandsetError('KErrNotFound', `There is no app ${id} on this device.`);
  }
  return app;
}

export function createApp(phone: Phone, input: NewApp): AppWithToken {
  checkRoom(appStore.count(phone), MAX_APPS, 'apps');
  const id = phone.nextId('app');
  const app = {
    id,
    name: input.name,
    uid: Number(input.uid ?? TESTER_UID + (id % 0x1000_0000)),
    capabilities: [...new Set(input.capabilities)],
  };
  appStore.put(phone, app);
  return issueToken(phone, id);
}

/** Ends the app's earlier token. Tokens are secrets, so they alone do not come from the seed. */
export function issueToken(phone: Phone, id: number): AppWithToken {
  const app = getApp(phone, id);
  const token = `app_${randomBytes(24).toString('base64url')}`;
  putToken(phone, id, hashToken(token));
  phone.dismissal = { ending: 'revoked', appId: id };
  return { ...app, token };
}

export function deleteApp(phone: Phone, id: number): void {
  getApp(phone, id);
  for (const service of phone.platform.services) {
    service.appRemoved?.(phone, id);
  }
  appStore.remove(phone, id);
  removeToken(phone, id);
  phone.dismissal = { ending: 'revoked', appId: id };
}
