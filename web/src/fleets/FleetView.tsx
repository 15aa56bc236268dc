import type { Schemas } from '../api.js';
import { counted } from '../lib/format.js';
import { linkToFleet } from '../state/address.js';
import { connect } from '../state/server.js';
import { Card, Empty, Fault } from '../ui/Card.js';
import { Command } from '../ui/Command.js';
import { FleetMap } from './FleetMap.js';
import { usePolled } from './usePolled.js';

type Fleet = Schemas['Fleet'] & { rate?: number };

interface Reading {
  at: number;
  fleets: Fleet[];
  sinks: Schemas['Sink'][];
}

async function read(last: Reading | undefined): Promise<Reading> {
  const client = connect();
  const [fleets, sinks] = await Promise.all([client.all('/v1/fleets'), client.all('/v1/sinks')]);
  const at = performance.now() / 1000;

  function withRate(fleet: Fleet): Fleet {
    const before = last?.fleets.find(({ id }) => id === fleet.id);
    const rate = last && before && Math.max(0, fleet.events - before.events) / (at - last.at);
    return { ...fleet, rate };
  }
  return { at, fleets: fleets.map(withRate), sinks };
}

/** One fleet on a map, how fast it goes, and every sink of the server. */
export function FleetView({ chosen }: { chosen: string }) {
  const { value, fault } = usePolled(read, 1000);
  if (!value) {
    return fault ? <Fault>{fault}</Fault> : <p class="loading hint">Loading…</p>;
  }
  const { fleets, sinks } = value;
  const fleet = fleets.find(({ id }) => id === chosen) ?? fleets[0];

  return (
    <div class="fleet-view">
      <header class="row">
        <h1>Fleets</h1>
        {fleets.map(({ id }) => (
          <a key={id} class="button quiet" href={linkToFleet(id)} aria-current={id === fleet?.id}>
            {id}
          </a>
        ))}
        {fault && <Fault>{fault}</Fault>}
      </header>
      {fleet ? <FleetMap key={fleet.id} fleet={fleet} /> : <NoFleet />}
      <div class="stack">
        {fleet && <Pace fleet={fleet} />}
        <Card title="Sinks">
          {sinks.length === 0 && <Empty>No sink delivers this server's events.</Empty>}
          <ul class="stack">
            {sinks.map((sink) => (
              <SinkRow key={sink.id} sink={sink} />
            ))}
          </ul>
        </Card>
      </div>
    </div>
  );
}

function NoFleet() {
  const command = `handset fleet examples/couriers.yaml --count 1000 --stagger 1800 --url ${connect().url}`;
  return (
    <Card title="No fleets yet" hint="A fleet is many copies of one phone. This command makes one.">
      <Command text={command} />
    </Card>
  );
}

function Figures({ figures }: { figures: Record<string, string | number> }) {
  return (
    <dl class="figures">
      {Object.entries(figures).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value.toLocaleString('en')}</dd>
        </div>
      ))}
    </dl>
  );
}

function Pace({ fleet }: { fleet: Fleet }) {
  const { state, created, count, devices, rate, lag, detail } = fleet;
  const figures = {
    Phones: devices,
    'Events a second': rate === undefined ? '…' : Math.round(rate),
    Lag: `${lag.toFixed(2)} s`,
  };
  return (
    <Card title="Pace" hint="Lag is how overdue the latest timer is.">
      <Figures figures={figures} />
      {state === 'running' && (
        <p class="hint">
          Copying: {created.toLocaleString('en')} of {counted(count, 'phone')}
        </p>
      )}
      {detail && <Fault>{detail}</Fault>}
    </Card>
  );
}

function SinkRow({ sink }: { sink: Schemas['Sink'] }) {
  const { url, label, state, delivered, pending, dropped, lastError } = sink;
  return (
    <li class="sink">
      <div class="row">
        <strong class="clipped grow" title={url}>
          {url}
        </strong>
        <strong class={state}>{state === 'ok' ? 'Working' : 'Failing'}</strong>
      </div>
      <p class="hint">{label ?? 'All devices'}</p>
      <Figures figures={{ Delivered: delivered, Pending: pending, Dropped: dropped }} />
      {lastError && <p class={state === 'ok' ? 'hint' : 'fault'}>Last error: {lastError}</p>}
    </li>
  );
}
