import type { Schemas } from '../api.js';
import { usePhone } from '../state/hooks.js';
import { FormDialog } from '../ui/Dialog.js';
import { Check, Input, type Values } from '../ui/form.js';

type SlpHost = Schemas['SlpHost'];

const AUTH_METHODS = { tls: 'TLS', aca: 'ACA', pskTls: 'PSK-TLS', none: 'None' };

function authOf(values: Values): SlpHost['authMoLr'] | undefined {
  const names = Object.keys(AUTH_METHODS) as SlpHost['authMoLr'];
  const chosen = names.filter((name) => values.isChecked(name));
  return chosen.length > 0 ? chosen : undefined;
}

export function SlpHostDialog({ host, onClose }: { host?: SlpHost; onClose: () => void }) {
  const { live } = usePhone();

  function save(values: Values) {
    const body = {
      address: values.text('address').trim(),
      port: values.optional('port') === undefined ? undefined : values.number('port'),
      name: values.text('name'),
      authMoLr: authOf(values),
      usageInHomeNw: values.isChecked('usageInHomeNw'),
    };
    return live.submit((phone) =>
      host
        ? phone.patch('slp-hosts/{id}', { params: { id: host.id }, body })
        : phone.post('slp-hosts', { body }),
    );
  }

  return (
    <FormDialog
      title={host ? 'Edit SLP host' : 'New SLP host'}
      submit="Save"
      onSubmit={save}
      onClose={onClose}
    >
      <Input label="Address" name="address" required initial={host?.address} />
      <div class="columns">
        <Input label="Port" name="port" type="number" placeholder="7275" initial={host?.port} />
        <Input label="Name" name="name" initial={host?.name} />
      </div>
      <fieldset class="switches">
        <legend>Authentication of the phone’s own requests</legend>
        {Object.entries(AUTH_METHODS).map(([name, label]) => (
          <Check
            key={name}
            name={name}
            label={label}
            initial={host?.authMoLr.some((auth) => auth === name)}
          />
        ))}
      </fieldset>
      <Check name="usageInHomeNw" label="Only in the home network" initial={host?.usageInHomeNw} />
    </FormDialog>
  );
}
