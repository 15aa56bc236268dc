import logo from './logo.svg';
import { linkToFleet } from './state/address.js';
import { access, setToken } from './state/server.js';
import { Button } from './ui/Button.js';
import { Icon } from './ui/Icon.js';
import { ThemeButton } from './ui/ThemeButton.js';

export function TopBar(props: { showsDevices?: boolean; onToggleDevices?: () => void }) {
  const { token, isRefused } = access.value;
  return (
    <header class="top-bar">
      <img src={logo} alt="" width={26} height={26} />
      <span class="brand clipped">Handset</span>
      <span class="hint clipped grow">Simulated S60 phones for your tests</span>
      {props.onToggleDevices && (
        <a class="button quiet" href={linkToFleet()}>
          Fleets
        </a>
      )}
      <a class="button quiet" href="docs" target="_blank" rel="noopener" aria-label="API reference">
        API
      </a>
      {token !== undefined && !isRefused && (
        <Button
          kind="quiet"
          icon="lock"
          label="Forget the token"
          onPress={() => setToken(undefined)}
        />
      )}
      <ThemeButton />
      {props.onToggleDevices && (
        <button
          id="devices-toggle"
          type="button"
          class="button"
          aria-expanded={props.showsDevices}
          aria-controls="devices"
          onClick={props.onToggleDevices}
        >
          <Icon name="phone" />
          Devices
        </button>
      )}
    </header>
  );
}
