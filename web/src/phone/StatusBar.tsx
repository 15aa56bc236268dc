import { usePhone } from '../state/hooks.js';
import { Icon } from '../ui/Icon.js';
import { Now } from './Now.js';
import { ACCESSORY_TYPES, coverageOf } from './status.js';

const BARS = [1, 2, 3, 4];

export function StatusBar() {
  const { world, accessories, connections } = usePhone().view;
  const { bars, text } = coverageOf(world);
  const isOnWlan = connections.some(({ bearer }) => bearer === 'wlan');
  const other = connections.find(({ bearer }) => bearer !== 'wlan');
  const seesWlan = world.power === 'on' && world.wlans.length > 0;

  return (
    <div class="status-bar">
      <svg class="bars" viewBox="0 0 19 12" role="img" aria-label={`Signal: ${bars} of 4 bars`}>
        {BARS.map((bar) => (
          <rect
            key={bar}
            class={bar <= bars ? 'lit' : ''}
            x={bar * 5 - 5}
            y={12 - bar * 3}
            width={3.5}
            height={bar * 3}
            rx={1}
          />
        ))}
      </svg>
      <span>{text}</span>
      {other && <Icon name="traffic" label={`Connected over ${other.bearer}`} />}
      {(isOnWlan || seesWlan) && (
        <span class={`row ${isOnWlan ? '' : 'dim'}`}>
          <Icon name="wlan" label={isOnWlan ? 'Connected over WLAN' : 'WLAN in range'} />
        </span>
      )}
      <span class="indicators">
        {world.cellular.callActive && <Icon name="call" label="In a call" />}
        {accessories.some(({ physicalConnection }) => physicalConnection === 'bluetooth') && (
          <Icon name="bluetooth" label="Bluetooth" />
        )}
        {accessories.map(({ id, deviceType }) => (
          <Icon
            key={id}
            name={ACCESSORY_TYPES[deviceType].icon}
            label={ACCESSORY_TYPES[deviceType].name}
          />
        ))}
      </span>
      <Now as="minute" />
    </div>
  );
}
