import { Button } from '../ui/Button.js';
import { Card, Empty } from '../ui/Card.js';
import { SignalSlider } from '../ui/controls.js';
import { Form, Input, Submit } from '../ui/form.js';
import { Icon } from '../ui/Icon.js';
import { useWorld } from './useWorld.js';

export function AccessPoints() {
  const { world, change } = useWorld();
  const { wlans } = world;

  return (
    <Card title="WLAN access points">
      {wlans.length === 0 ? (
        <Empty>None in range. A default phone connects to one called “Handset”.</Empty>
      ) : (
        <ul class="items">
          {wlans.map((wlan, index) => (
            <li key={`${wlan.ssid} ${wlan.bssid}`}>
              <Icon name="wlan" />
              <span class="grow">{wlan.ssid}</span>
              <SignalSlider
                label={`Signal of ${wlan.ssid}`}
                hideLabel
                value={wlan.signalStrength}
                onChange={(signalStrength) =>
                  change({ wlans: wlans.with(index, { ...wlan, signalStrength }) })
                }
              />
              <Button
                kind="quiet"
                icon="close"
                label={`Take ${wlan.ssid} out of range`}
                onPress={() => change({ wlans: wlans.toSpliced(index, 1) })}
              />
            </li>
          ))}
        </ul>
      )}
      <Form
        class="inline-form"
        onSubmit={(values) => change({ wlans: [...wlans, { ssid: values.text('ssid') }] })}
      >
        <Input label="Network name (SSID)" name="ssid" required />
        <Submit>Bring in range</Submit>
      </Form>
    </Card>
  );
}
