import { goTo } from '../state/address.js';
import { devicesChanged } from '../state/devices.js';
import { perform } from '../state/server.js';
import { FormDialog } from '../ui/Dialog.js';
import { DialogButton } from '../ui/DialogButton.js';
import { Choice, Input, type Values } from '../ui/form.js';

const PROFILES = { default: 'Ready to use', blank: 'Blank, with no settings' };
const CLOCKS = { realtime: 'Running', manual: 'Paused' };

async function create(values: Values) {
  const body = {
    id: values.optional('id'),
    profile: values.choice('profile', PROFILES),
    timeZone: values.optional('timeZone'),
    clock: { mode: values.choice('clock', CLOCKS) },
  };
  const { id } = await perform((client) => client.createDevice(body), { quiet: true });
  devicesChanged();
  goTo(id);
}

export function NewDeviceButton() {
  return (
    <DialogButton
      kind="primary"
      icon="add"
      dialog={(close) => (
        <FormDialog title="New device" submit="Create" onSubmit={create} onClose={close}>
          <Input label="Id" name="id" placeholder="Generated if empty" />
          <Choice label="Profile" name="profile" options={PROFILES} />
          <div class="columns">
            <Choice label="Clock" name="clock" options={CLOCKS} />
            <Input label="Time zone" name="timeZone" placeholder="UTC" />
          </div>
        </FormDialog>
      )}
    >
      New device
    </DialogButton>
  );
}
