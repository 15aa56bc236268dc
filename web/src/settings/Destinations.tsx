import type { Destination } from '../api.js';
import { usePhone } from '../state/hooks.js';
import { Card, Empty } from '../ui/Card.js';
import { FormDialog } from '../ui/Dialog.js';
import { DialogButton } from '../ui/DialogButton.js';
import { Choice, Input, type Values } from '../ui/form.js';
import { NewMethodDialog } from './MethodDialogs.js';
import { MethodRow } from './MethodRow.js';

const PURPOSES = {
  unknown: 'None',
  internet: 'Internet',
  operator: 'Operator',
  mms: 'MMS',
  intranet: 'Intranet',
};

export function Destinations() {
  const { destinations, methods } = usePhone().view;
  const uncategorised = methods.filter(({ destinationIds }) => destinationIds.length === 0);

  return (
    <Card
      title="Destinations"
      hint="A connection takes the first method that is available."
      actions={
        <DialogButton icon="add" dialog={(close) => <DestinationDialog onClose={close} />}>
          Add destination
        </DialogButton>
      }
    >
      {destinations.length === 0 && <Empty>No destinations. Add one, and then its methods.</Empty>}
      {destinations.map((destination) => (
        <DestinationGroup key={destination.id} destination={destination} />
      ))}
      {uncategorised.length > 0 && (
        <section class="group" aria-label="Uncategorised">
          <h3>Uncategorised</h3>
          <ul class="items">
            {uncategorised.map((method) => (
              <MethodRow key={method.id} entry={method} />
            ))}
          </ul>
        </section>
      )}
    </Card>
  );
}

function DestinationGroup({ destination }: { destination: Destination }) {
  const { live } = usePhone();
  const { id, name, connected, methods } = destination;
  const remove = () =>
    live.submit((phone) => phone.delete('destinations/{id}', { params: { id } }));

  return (
    <section class="group" aria-label={name}>
      <div class="row">
        <h3>{name}</h3>
        <span class="hint">#{id}</span>
        {connected && <span class="badge good">connected</span>}
        <span class="tools">
          <DialogButton
            kind="quiet"
            icon="add"
            label={`Add a method to ${name}`}
            dialog={(close) => <NewMethodDialog destination={destination} onClose={close} />}
          />
          <DialogButton
            kind="quiet"
            icon="edit"
            label={`Edit ${name}`}
            dialog={(close) => <DestinationDialog destination={destination} onClose={close} />}
          />
          <DialogButton
            kind="quiet"
            icon="trash"
            label={`Delete ${name}`}
            dialog={(close) => (
              <FormDialog
                title={`Delete “${name}”?`}
                submit="Delete"
                danger
                onSubmit={remove}
                onClose={close}
              >
                <p>Methods that are in no other destination go with it.</p>
              </FormDialog>
            )}
          />
        </span>
      </div>
      {methods.length === 0 ? (
        <Empty>No methods.</Empty>
      ) : (
        <ol class="items">
          {methods.map((link) => (
            <MethodRow key={link.id} entry={link} destination={destination} />
          ))}
        </ol>
      )}
    </section>
  );
}

function DestinationDialog(props: { destination?: Destination; onClose: () => void }) {
  const { live } = usePhone();
  const { destination, onClose } = props;

  function save(values: Values) {
    const body = { name: values.text('name'), purpose: values.choice('purpose', PURPOSES) };
    return live.submit((phone) =>
      destination
        ? phone.patch('destinations/{id}', { params: { id: destination.id }, body })
        : phone.post('destinations', { body }),
    );
  }

  return (
    <FormDialog
      title={destination ? 'Edit destination' : 'New destination'}
      submit="Save"
      onSubmit={save}
      onClose={onClose}
    >
      <Input label="Name" name="name" required initial={destination?.name} />
      <Choice label="Purpose" name="purpose" options={PURPOSES} initial={destination?.purpose} />
    </FormDialog>
  );
}
