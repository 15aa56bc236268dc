import { sentence } from '../lib/format.js';
import { ACCESSORY_TYPES } from '../phone/status.js';
import { useLoaded, usePhone } from '../state/hooks.js';
import { Button } from '../ui/Button.js';
import { Card, Fault } from '../ui/Card.js';

/** "bt-car-kit" as "BT car kit". */
function nameOf(preset: string): string {
  return sentence(preset.replaceAll('-', ' ')).replace(/^(bt|usb|tv|tty)\b/i, (word) =>
    word.toUpperCase(),
  );
}

export function Accessories() {
  const { live, view } = usePhone();
  const { value: presets, fault } = useLoaded(() => live.reader.all('accessory-presets'), []);
  const isConnected = (id: string) => view.accessories.some((accessory) => accessory.id === id);
  const others = view.accessories.filter(({ id }) => presets?.every((preset) => preset.id !== id));
  const disconnect = (id: string) =>
    live.act((phone) => phone.delete('accessories/{id}', { params: { id } }));

  return (
    <Card title="Accessories">
      {fault && <Fault>{fault}</Fault>}
      <div class="row">
        {presets?.map(({ preset, id, deviceType }) => (
          <Button
            key={preset}
            icon={ACCESSORY_TYPES[deviceType].icon}
            pressed={isConnected(id)}
            disabled={view.world.power === 'off'}
            onPress={() =>
              isConnected(id)
                ? disconnect(id)
                : live.act((phone) => phone.post('accessories', { body: { preset } }))
            }
          >
            {nameOf(preset)}
          </Button>
        ))}
        {others.map(({ id, deviceType }) => (
          <Button
            key={id}
            icon={ACCESSORY_TYPES[deviceType].icon}
            pressed
            onPress={() => disconnect(id)}
          >
            {ACCESSORY_TYPES[deviceType].name} {id}
          </Button>
        ))}
      </div>
    </Card>
  );
}
