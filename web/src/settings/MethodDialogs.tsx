import { useState } from 'preact/hooks';
import type { ConnectionMethod, Destination, Schemas } from '../api.js';
import { usePhone } from '../state/hooks.js';
import { methodName } from '../state/view.js';
import { Select } from '../ui/controls.js';
import { FormDialog } from '../ui/Dialog.js';
import { Choice, Input, type Values } from '../ui/form.js';
import { BEARERS, MAIN_ATTRIBUTES } from './bearers.js';

type BearerType = Schemas['BearerType'];

function MethodFields({ type, method }: { type: BearerType; method?: ConnectionMethod }) {
  const main = MAIN_ATTRIBUTES[type];
  return (
    <>
      <Input label="Name" name="name" required initial={method?.name} />
      {main && <Input key={main.name} {...main} initial={method?.attributes[main.name]} />}
    </>
  );
}

function readFields(type: BearerType, values: Values) {
  const main = MAIN_ATTRIBUTES[type];
  return { name: values.text('name'), attributes: main && { [main.name]: values.text(main.name) } };
}

export function NewMethodDialog(props: { destination: Destination; onClose: () => void }) {
  const { live, view } = usePhone();
  const { id, name } = props.destination;
  const [type, setType] = useState<keyof typeof BEARERS | 'existing'>('wlan');
  const others = view.methods.filter(({ destinationIds }) => !destinationIds.includes(id));
  const types = others.length > 0 ? { ...BEARERS, existing: 'One that the phone has' } : BEARERS;

  function add(values: Values) {
    if (type === 'existing') {
      const body = { methodId: values.number('methodId') };
      return live.submit((phone) =>
        phone.post('destinations/{id}/methods', { params: { id }, body }),
      );
    }
    const body = { bearerType: type, destinationId: id, ...readFields(type, values) };
    return live.submit((phone) => phone.post('connection-methods', { body }));
  }

  return (
    <FormDialog
      title={`Add a method to “${name}”`}
      submit="Add"
      onSubmit={add}
      onClose={props.onClose}
    >
      <Select<typeof type> label="Type" options={types} value={type} onChange={setType} />
      {type === 'existing' ? (
        <Choice
          label="Method"
          name="methodId"
          options={Object.fromEntries(
            others.map((other) => [other.id, methodName(view, other.id)]),
          )}
        />
      ) : (
        <MethodFields type={type} />
      )}
    </FormDialog>
  );
}

export function EditMethodDialog(props: { method: ConnectionMethod; onClose: () => void }) {
  const { live } = usePhone();
  const { id, bearerType } = props.method;
  const save = (values: Values) =>
    live.submit((phone) =>
      phone.patch('connection-methods/{id}', {
        params: { id },
        body: readFields(bearerType, values),
      }),
    );

  return (
    <FormDialog title="Edit method" submit="Save" onSubmit={save} onClose={props.onClose}>
      <MethodFields type={bearerType} method={props.method} />
    </FormDialog>
  );
}
