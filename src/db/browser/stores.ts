import { eq, sql } from 'drizzle-orm';
import { Type } from 'typebox';
import { LIMITS } from '../../domain/browser/limits.js';
import { Cookie } from '../../domain/browser/loads.js';
import { BrowserRow, DownloadRow, OutlineRow, QuestionRow } from '../../domain/browser/rows.js';
import type { Database } from '../common/database.js';
import { collection, singleton } from '../common/store.js';
import {
  browserDownloads,
  browserOutlines,
  browserQuestions,
  browsers,
  devices,
} from '../tables.js';

export const browserStore = collection(browsers, BrowserRow);
export const outlineStore = collection(browserOutlines, OutlineRow);
export const questionStore = collection(browserQuestions, QuestionRow);
export const downloadStore = collection(browserDownloads, DownloadRow);
export const cookieStore = singleton(
  'browser_cookies',
  Type.Array(Cookie, { maxItems: LIMITS.cookies }),
  [],
);

/** The devices that have a job under way, or a download that could go on. */
export function devicesBrowsing(db: Database): string[] {
  const working = db
    .select({ id: devices.id })
    .from(browsers)
    .innerJoin(devices, eq(devices.space, browsers.space))
    .where(sql`json_array_length(${browsers.data}, '$.jobs') > 0`);
  const downloading = db
    .select({ id: devices.id })
    .from(browserDownloads)
    .innerJoin(devices, eq(devices.space, browserDownloads.space))
    .where(sql`json_extract(${browserDownloads.data}, '$.resumable')`);
  return working
    .union(downloading)
    .all()
    .map(({ id }) => id);
}
