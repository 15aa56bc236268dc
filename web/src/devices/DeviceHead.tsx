import { messageOf } from '../lib/format.js';
import { useStore } from '../lib/store.js';
import { goTo } from '../state/address.js';
import { devicesChanged } from '../state/devices.js';
import { usePhone } from '../state/hooks.js';
import { perform, serverUrl } from '../state/server.js';
import { Fault } from '../ui/Card.js';
import { FormDialog } from '../ui/Dialog.js';
import { DialogButton } from '../ui/DialogButton.js';
import { Input, type Values } from '../ui/form.js';

export function DeviceHead() {
  const { live, view } = usePhone();
  const { id, profile, timeZone } = view.device;
  const readFault = useStore(live.readFault) ?? view.refusals[0];
  const isReconnecting = useStore(live.feed.state) === 'reconnecting';

  return (
    <div class="device-head">
      <div>
        <h1>{id}</h1>
        <p class="hint">
          {profile === 'blank' ? 'Blank' : 'Default'} profile · {timeZone}
        </p>
      </div>
      <div class="row">
        <DialogButton kind="quiet" icon="copy" dialog={(close) => <Clone onClose={close} />}>
          Clone
        </DialogButton>
        <DialogButton kind="quiet" icon="reset" dialog={(close) => <Reset onClose={close} />}>
          Reset
        </DialogButton>
        <DialogButton kind="quiet" icon="trash" dialog={(close) => <Delete onClose={close} />}>
          Delete
        </DialogButton>
      </div>
      {isReconnecting && <Fault>The server is away. The page carries on when it is back.</Fault>}
      {!isReconnecting && readFault !== undefined && (
        <Fault>Part of this phone cannot be read. {messageOf(readFault)}</Fault>
      )}
    </div>
  );
}

function Clone({ onClose }: { onClose: () => void }) {
  const { id } = usePhone().live;

  async function clone(values: Values) {
    const copy = await perform(
      async (client) => {
        const snapshot = await client.device(id).get('snapshot');
        return client.createDevice({ id: values.optional('id'), snapshot });
      },
      { quiet: true, snapshotUrl: `${serverUrl}/v1/devices/${id}/snapshot` },
    );
    devicesChanged();
    goTo(copy.id);
  }

  return (
    <FormDialog title={`Clone “${id}”`} submit="Clone" onSubmit={clone} onClose={onClose}>
      <p>The copy has all of this phone’s state, but not its events or its apps’ tokens.</p>
      <Input label="Id of the copy" name="id" placeholder="Generated if empty" />
    </FormDialog>
  );
}

function Reset({ onClose }: { onClose: () => void }) {
  const { live } = usePhone();
  const reset = () => live.submit((phone) => phone.post('reset'));
  return (
    <FormDialog
      title={`Reset “${live.id}”?`}
      submit="Reset"
      danger
      onSubmit={reset}
      onClose={onClose}
    >
      <p>Its data, settings, apps and clock go back to how they began. Its events stay.</p>
    </FormDialog>
  );
}

function Delete({ onClose }: { onClose: () => void }) {
  const { live } = usePhone();

  async function remove() {
    // Otherwise the page would go on reading the device, and report that it has vanished.
    live.stop();
    try {
      await live.submit((phone) => phone.delete(''));
    } catch (error) {
      live.start();
      throw error;
    }
    devicesChanged();
    goTo(undefined);
  }

  return (
    <FormDialog
      title={`Delete “${live.id}”?`}
      submit="Delete"
      danger
      onSubmit={remove}
      onClose={onClose}
    >
      <p>Its state and its events are deleted for good.</p>
    </FormDialog>
  );
}
