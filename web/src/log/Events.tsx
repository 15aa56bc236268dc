import { useMemo, useState } from 'preact/hooks';
import type { Schemas } from '../api.js';
import { counted } from '../lib/format.js';
import { useStore } from '../lib/store.js';
import { usePhone } from '../state/hooks.js';
import { Button } from '../ui/Button.js';
import { Empty } from '../ui/Card.js';
import { Select } from '../ui/controls.js';
import { Fields } from '../ui/Fields.js';
import { VirtualList } from '../ui/VirtualList.js';
import { EventRow } from './EventRow.js';
import { filterEvents } from './event-text.js';
import { foldRows, plainRow, type Row } from './rows.js';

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
  const { live } = usePhone();
  const events = useStore(live.feed.events);
  const hasGap = useStore(live.feed.hasGap);
  const [channel, setChannel] = useState<keyof typeof CHANNELS>('all');
  const [search, setSearch] = useState('');
  const [selected, setSelected] = useState<Row>();
  const [open, setOpen] = useState<ReadonlySet<number>>(new Set());
  const shown = useMemo(() => filterEvents(events, channel, search), [events, channel, search]);
  // Someone who searches wants to see what matches, so nothing is folded then.
  const rows = useMemo(
    () => (search.trim() === '' ? foldRows(shown, open) : shown.map(plainRow)),
    [shown, open],
  );

  function press(row: Row) {
    const { fold } = row;
    if (fold) {
      const others = [...open].filter((id) => id !== fold.id);
      setOpen(new Set(open.has(fold.id) ? others : [...others, fold.id]));
    }
    setSelected(!fold && row.key === selected?.key ? undefined : row);
  }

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
          items={rows}
          rowHeight={ROW_HEIGHT}
          selected={selected}
          onSelect={setSelected}
          onPress={press}
        >
          {(row) => <EventRow row={row} isOpen={row.fold !== undefined && open.has(row.fold.id)} />}
        </VirtualList>
      )}
      {selected && !selected.fold && (
        <section class="log-detail" aria-label="Selected event">
          <div class="row">
            <h3 class="grow">Event {selected.event.seq}</h3>
            <Button
              kind="quiet"
              icon="close"
              label="Close the event"
              onPress={() => setSelected(undefined)}
            />
          </div>
          <Fields value={selected.event} />
        </section>
      )}
    </>
  );
}
