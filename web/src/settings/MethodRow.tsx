import type { Destination, Schemas } from '../api.js';
import { usePhone } from '../state/hooks.js';
import { Button } from '../ui/Button.js';
import { DialogButton } from '../ui/DialogButton.js';
import { OrderButtons } from '../ui/OrderButtons.js';
import { BEARER_NAMES, MAIN_ATTRIBUTES } from './bearers.js';
import { EditMethodDialog } from './MethodDialogs.js';

interface MethodRowProps {
  entry: Pick<Schemas['Link'], 'id' | 'name' | 'bearerType'>;
  /** Absent for an uncategorised method. */
  destination?: Destination;
}

export function MethodRow({ entry, destination }: MethodRowProps) {
  const { live, view } = usePhone();
  const { id, bearerType, name = `Method ${id}` } = entry;
  const method = view.methods.find((each) => each.id === id);
  const mainAttribute = MAIN_ATTRIBUTES[bearerType];
  const leadsTo = mainAttribute && method?.attributes[mainAttribute.name];
  const index = destination?.methods.findIndex((link) => link.id === id) ?? 0;

  const move = ({ id: destinationId }: Destination, step: number) =>
    live.act((phone) =>
      phone.patch('destinations/{id}/methods/{methodId}', {
        params: { id: destinationId, methodId: id },
        body: { index: index + step },
      }),
    );

  const remove = () =>
    live.act((phone) =>
      destination
        ? phone.delete('destinations/{id}/methods/{methodId}', {
            params: { id: destination.id, methodId: id },
          })
        : phone.delete('connection-methods/{id}', { params: { id } }),
    );

  return (
    <li>
      {destination && <span class="rank">{index + 1}</span>}
      <div class="grow">
        {name}
        <p class="hint">{[BEARER_NAMES[bearerType], leadsTo].filter(Boolean).join(' · ')}</p>
      </div>
      <span class="tools">
        {destination && (
          <OrderButtons
            name={name}
            index={index}
            count={destination.methods.length}
            onMove={(step) => move(destination, step)}
          />
        )}
        {method && (
          <DialogButton
            kind="quiet"
            icon="edit"
            label={`Edit ${name}`}
            dialog={(close) => <EditMethodDialog method={method} onClose={close} />}
          />
        )}
        <Button
          kind="quiet"
          icon={destination ? 'close' : 'trash'}
          label={destination ? `Take ${name} out of ${destination.name}` : `Delete ${name}`}
          onPress={remove}
        />
      </span>
    </li>
  );
}
