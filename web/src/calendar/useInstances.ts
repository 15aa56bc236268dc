import type { operations } from '../api.js';
import { useStore } from '../lib/store.js';
import { replacesState } from '../state/feed.js';
import { useLoaded, usePhone } from '../state/hooks.js';

type Query = NonNullable<operations['listInstances']['parameters']['query']>;

/** One page of a calendar's instances, which is read again when an entry changes. */
export function useInstances(name: string, query: Query | undefined) {
  const { live, view } = usePhone();
  const lastChange = useStore(live.feed.events).find(
    (event) => (event.channel === 'calendar' && event.type === 'changed') || replacesState(event),
  );

  const { value, fault } = useLoaded(
    async () =>
      query &&
      live.detail(
        ({ calendars }) => calendars.includes(name),
        (phone) => phone.get('calendars/{name}/instances', { params: { name }, query }),
      ),
    [name, JSON.stringify(query), lastChange, view.device.timeZone],
  );
  return { instances: value?.items, isCut: Boolean(value?.next), fault };
}
