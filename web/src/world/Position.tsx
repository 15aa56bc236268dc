import { formatPlace } from '../lib/format.js';
import { Card } from '../ui/Card.js';
import { Switch } from '../ui/controls.js';
import { Form, Input, Submit, type Values } from '../ui/form.js';
import { useWorld } from './useWorld.js';

export function Position() {
  const { world, change } = useWorld();
  const { position, gps } = world;
  const rounded = (degrees: number) => Number(degrees.toFixed(5));
  const move = (values: Values) =>
    change({
      position: { latitude: values.number('latitude'), longitude: values.number('longitude') },
    });

  return (
    <Card title="Position" hint={`Now at ${formatPlace(position)}`}>
      <Form class="inline-form" onSubmit={move}>
        <Input
          label="Latitude"
          name="latitude"
          type="number"
          min={-90}
          max={90}
          step="any"
          required
          initial={rounded(position.latitude)}
        />
        <Input
          label="Longitude"
          name="longitude"
          type="number"
          min={-180}
          max={180}
          step="any"
          required
          initial={rounded(position.longitude)}
        />
        <Submit>Move</Submit>
      </Form>
      <div class="switches">
        <Switch
          label="GPS receiver"
          value={gps.receiver}
          onChange={(receiver) => change({ gps: { receiver } })}
        />
        <Switch
          label="Satellites in view"
          value={gps.seesSatellites}
          onChange={(seesSatellites) => change({ gps: { seesSatellites } })}
        />
      </div>
    </Card>
  );
}
