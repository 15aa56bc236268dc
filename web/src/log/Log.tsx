import { useState } from 'preact/hooks';
import { sentence } from '../lib/format.js';
import { useStore } from '../lib/store.js';
import { usePhone } from '../state/hooks.js';
import { Tabs } from '../ui/Tabs.js';
import { Events } from './Events.js';
import { Requests } from './Requests.js';

const TABS = { events: 'Events', requests: 'Requests' };

export function Log() {
  const [tab, setTab] = useState<keyof typeof TABS>('events');
  const state = useStore(usePhone().live.feed.state);
  const badge = (
    <output class={`badge ${state === 'open' ? 'good' : 'warn'}`} aria-label="Event stream">
      {state === 'open' ? 'Live' : sentence(state)}
    </output>
  );

  return (
    <section class="log" aria-label="Log">
      <Tabs label="Logs" tabs={TABS} current={tab} onChange={setTab} aside={badge}>
        {tab === 'events' ? <Events /> : <Requests />}
      </Tabs>
    </section>
  );
}
