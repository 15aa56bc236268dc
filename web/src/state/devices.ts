import type { Device } from '../api.js';
import { Store } from '../lib/store.js';
import { connect } from './server.js';

const PAGE_SIZE = 20;
/** In milliseconds. */
const POLL_INTERVAL = 5000;

/** Counts changes to the set of devices, so that whoever lists them reads again. */
export const deviceChanges = new Store(0);

export function devicesChanged(): void {
  deviceChanges.update((count) => count + 1);
}

// Tests make and delete devices too, and no event tells of that.
setInterval(() => document.hidden || devicesChanged(), POLL_INTERVAL);

/** The API lists by id and cannot search, so this reads on until it has a page of matches. */
export async function findDevices(search: string, page: number) {
  const client = connect();
  const wanted = search.trim().toLowerCase();
  const end = (page + 1) * PAGE_SIZE;
  const limit = wanted === '' ? Math.min(1000, end + 1) : 1000;
  const found: Device[] = [];
  let cursor: string | undefined;

  do {
    const { items, next } = await client.get('/v1/devices', { query: { limit, cursor } });
    found.push(...items.filter(({ id }) => id.toLowerCase().includes(wanted)));
    cursor = next ?? undefined;
  } while (cursor !== undefined && found.length <= end);

  // Deletions may have emptied the page that was asked for.
  const shown = Math.max(0, Math.min(page, Math.ceil(found.length / PAGE_SIZE) - 1));
  const items = found.slice(shown * PAGE_SIZE, (shown + 1) * PAGE_SIZE);
  return { items, page: shown, hasMore: found.length > end };
}
