import { formatBytes } from '../lib/format.js';
import { useStore } from '../lib/store.js';
import type { Series } from '../lib/traffic-history.js';
import { usePhone } from '../state/hooks.js';
import { methodName } from '../state/view.js';
import { Button } from '../ui/Button.js';
import { Card, Empty } from '../ui/Card.js';
import { Choice, Form, Submit, type Values } from '../ui/form.js';
import { TrafficChart } from './TrafficChart.js';

const BURST = { downlinkBytes: 100_000, uplinkBytes: 20_000 };

function openAndNewestFirst(a: Series, b: Series): number {
  return Number(b.isOpen) - Number(a.isOpen) || b.id - a.id;
}

export function Connections() {
  const { live, view } = usePhone();
  const history = useStore(live.traffic);
  const targets = Object.fromEntries([
    ...view.destinations.map(({ id, name }) => [`destinationId ${id}`, `${name} (best method)`]),
    ...view.methods.map(({ id }) => [`methodId ${id}`, methodName(view, id)]),
  ]);

  function connect(values: Values) {
    const [field = '', id] = values.text('target').split(' ');
    return live.act((phone) => phone.post('connections', { body: { [field]: Number(id) } }));
  }

  return (
    <Card
      title="Connections"
      hint="Each chart shows the bytes that have passed, by the phone’s clock."
    >
      {view.methods.length === 0 ? (
        <Empty>This phone has no way to connect. Add a method under Settings.</Empty>
      ) : (
        <Form class="inline-form" onSubmit={connect}>
          <Choice label="Connect through" name="target" options={targets} />
          <Submit>Connect</Submit>
        </Form>
      )}
      {history.length === 0 && view.methods.length > 0 && <Empty>No connection is open.</Empty>}
      {history.toSorted(openAndNewestFirst).map((series) => (
        <ConnectionTraffic key={series.id} series={series} />
      ))}
    </Card>
  );
}

function ConnectionTraffic({ series }: { series: Series }) {
  const { live, view } = usePhone();
  const { id, methodId, bearer, samples } = series;
  const name = methodId === undefined ? bearer : methodName(view, methodId);
  const connection = view.connections.find((each) => each.id === id);
  const isHeld = connection?.connectionStatus === 'dataTransferTemporarilyBlocked';
  const { downlink = 0, uplink = 0 } = samples.at(-1) ?? {};

  const pass = () =>
    live.act((phone) => phone.post('connections/{id}/traffic', { params: { id }, body: BURST }));
  const stop = () => live.act((phone) => phone.delete('connections/{id}', { params: { id } }));

  return (
    <section class="group connection" aria-label={`Connection ${id}`}>
      <div class="row">
        <h3>{name}</h3>
        <span class="hint">#{id}</span>
        {connection ? (
          <span class={`badge ${isHeld ? 'warn' : 'good'}`}>
            {isHeld ? 'held by a call' : connection.bearerInfo}
          </span>
        ) : (
          <span class="badge">closed</span>
        )}
        {connection && (
          <span class="tools row">
            <Button onPress={pass}>Pass data</Button>
            <Button onPress={stop}>Disconnect</Button>
          </span>
        )}
      </div>
      <TrafficChart samples={samples} timeZone={view.device.timeZone} />
      <ul class="legend">
        <li class="ink-downlink">Received {formatBytes(downlink)}</li>
        <li class="ink-uplink">Sent {formatBytes(uplink)}</li>
      </ul>
    </section>
  );
}
