import { useMemo, useState } from 'preact/hooks';
import type { HandsetEvent, Schemas } from '../api.js';
import { counted, formatTime } from '../lib/format.js';
import { useStore } from '../lib/store.js';
import { usePhone } from '../state/hooks.js';
import { Button } from '../ui/Button.js';
import { Empty } from '../ui/Card.js';
import { Select } from '../ui/controls.js';
import { Fields } from '../ui/Fields.js';
import { VirtualList } from '../ui/VirtualList.js';
import { filterEvents, summaryOf } from './event-text.js';

const ROW_HEIGHT = 48;

const CHANNELS: Record<Schemas['Event']['channel'] | 'all', string> = {
  all: 'All channels',
  accessories: 'accessories',
  browser: 'browser',
  calendar: 'calendar',
  connmon: 'connmon',
  device: 'device',
  tracker: 'tracker',
  homeScreen: 'homeScreen',
  mobility: 'mobility',
  slp: 'slp',
  supl: 'supl',
};

export function Events() {
  const { live, view } = usePhone();
  const events = useStore(live.feed.events);
  const hasGap = useStore(live.feed.hasGap);
  const [channel, setChannel] = useState<keyof typeof CHANNELS>('all');
  const [search, setSearch] = useState('');
  const [selected, setSelected] = useState<HandsetEvent>();
  const shown = useMemo(() => filterEvents(events, channel, search), [events, channel, search]);

  return (
    <>
      <div class="log-filter">
        <input
          type="search"
          aria-label="Filter events"
          placeholder="Filter events"
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
        <Select
          label="Channel"
          hideLabel
          options={CHANNELS}
          value={channel}
          onChange={setChannel}
        />
        <p class="hint">
          {shown.length < events.length && `${shown.length.toLocaleString('en')} of `}
          {counted(events.length, 'event')}, newest first
          {hasGap && '. Some had left the server’s log before they were read.'}
        </p>
      </div>
      {shown.length === 0 ? (
        <Empty>
          {events.length === 0
            ? 'Whatever happens on the phone shows here, as your tests would hear it.'
            : 'No event matches.'}
        </Empty>
      ) : (
        <VirtualList
          key={`${channel} ${search}`}
          label="Events"
          items={shown}
          rowHeight={ROW_HEIGHT}
          keyOf={(event) => event.seq}
          selected={selected}
          onSelect={setSelected}
        >
          {(event) => <EventRow event={event} timeZone={view.device.timeZone} />}
        </VirtualList>
      )}
      {selected && (
        <section class="log-detail" aria-label="Selected event">
          <div class="row">
            <h3 class="grow">Event {selected.seq}</h3>
            <Button
              kind="quiet"
              icon="close"
              label="Close the event"
              onPress={() => setSelected(undefined)}
            />
          </div>
          <Fields value={selected} />
        </section>
      )}
    </>
  );
}

function EventRow({ event, timeZone }: { event: HandsetEvent; timeZone: string }) {
  return (
    <>
      <div class="log-line">
        <span class="badge" data-channel={event.channel}>
          {event.channel}
        </span>
        <span class="clipped">{event.type}</span>
        <time class="hint" dateTime={event.time}>
          {formatTime(event.time, 'second', timeZone)}
        </time>
      </div>
      <p class="log-summary clipped">{summaryOf(event)}</p>
    </>
  );
}
