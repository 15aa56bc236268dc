import type { Schemas } from '../api.js';
import { usePhone } from '../state/hooks.js';
import { Button } from '../ui/Button.js';
import { Card, Empty } from '../ui/Card.js';
import { Switch } from '../ui/controls.js';
import { DialogButton } from '../ui/DialogButton.js';
import { OrderButtons } from '../ui/OrderButtons.js';
import { SlpHostDialog } from './SlpHostDialog.js';

export function SlpHosts() {
  const { view } = usePhone();
  const hosts = view.slpHosts;

  return (
    <Card
      title="SLP hosts"
      hint="Location servers, in the order in which they are tried."
      actions={
        <DialogButton icon="add" dialog={(close) => <SlpHostDialog onClose={close} />}>
          Add host
        </DialogButton>
      }
    >
      {hosts.length === 0 ? (
        <Empty>No hosts.</Empty>
      ) : (
        <ol class="items">
          {hosts.map((host, index) => (
            <HostRow key={host.id} host={host} index={index} count={hosts.length} />
          ))}
        </ol>
      )}
    </Card>
  );
}

function HostRow(props: { host: Schemas['SlpHost']; index: number; count: number }) {
  const { live } = usePhone();
  const { host, index, count } = props;
  const { address, port, name, enabled, readOnly } = host;
  const params = { id: host.id };
  const notes = [name, `Port ${port}`, readOnly && 'Read-only'];

  const enable = (isEnabled: boolean) =>
    live.act((phone) => phone.patch('slp-hosts/{id}', { params, body: { enabled: isEnabled } }));
  const move = (step: number) =>
    live.act((phone) =>
      phone.post('slp-hosts/{id}/move', { params, body: { direction: step < 0 ? 'up' : 'down' } }),
    );

  return (
    <li>
      <span class="rank">{index + 1}</span>
      <div class="grow host">
        {address}
        <p class="hint">{notes.filter(Boolean).join(' · ')}</p>
      </div>
      <span class="tools">
        <Switch label={`Use ${address}`} hideLabel value={enabled} onChange={enable} />
        <OrderButtons name={address} index={index} count={count} onMove={move} />
        <DialogButton
          kind="quiet"
          icon="edit"
          label={`Edit ${address}`}
          disabled={readOnly}
          dialog={(close) => <SlpHostDialog host={host} onClose={close} />}
        />
        <Button
          kind="quiet"
          icon="trash"
          label={`Delete ${address}`}
          disabled={readOnly}
          onPress={() => live.act((phone) => phone.delete('slp-hosts/{id}', { params }))}
        />
      </span>
    </li>
  );
}
