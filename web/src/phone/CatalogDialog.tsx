import { useState } from 'preact/hooks';
import { messageOf } from '../lib/format.js';
import { useLoaded, usePhone } from '../state/hooks.js';
import { Button } from '../ui/Button.js';
import { Empty, Fault } from '../ui/Card.js';
import { Switch } from '../ui/controls.js';
import { Dialog } from '../ui/Dialog.js';

/** The phone's own list of the widgets that apps have registered. */
export function CatalogDialog({ onClose }: { onClose: () => void }) {
  const { live, view } = usePhone();
  const catalog = useLoaded(() => live.reader.all('home-screen/catalog'), [view]);
  const [refusal, setRefusal] = useState<string>();
  const fault = refusal ?? catalog.fault;

  async function place(id: number, isPlaced: boolean) {
    setRefusal(undefined);
    try {
      await live.submit<unknown>((phone) =>
        isPlaced
          ? phone.post('home-screen/widgets', { body: { widgetId: id } })
          : phone.delete('home-screen/widgets/{id}', { params: { id } }),
      );
    } catch (error) {
      setRefusal(messageOf(error));
    }
  }

  return (
    <Dialog title="Add content" onClose={onClose}>
      <div class="stack">
        {catalog.value?.length === 0 && <Empty>No app has registered a widget.</Empty>}
        <ul>
          {catalog.value?.map(({ id, name }) => (
            <li key={id}>
              <Switch
                label={name}
                value={view.homeScreen.widgets.some((widget) => widget.id === id)}
                onChange={(isPlaced) => place(id, isPlaced)}
              />
            </li>
          ))}
        </ul>
        {fault && <Fault>{fault}</Fault>}
        <footer>
          <Button onPress={onClose}>Close</Button>
        </footer>
      </div>
    </Dialog>
  );
}
