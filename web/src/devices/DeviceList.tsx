import { useState } from 'preact/hooks';
import { useStore } from '../lib/store.js';
import { address, linkTo } from '../state/address.js';
import { deviceChanges, findDevices } from '../state/devices.js';
import { useLoaded } from '../state/hooks.js';
import { Button } from '../ui/Button.js';
import { Empty, Fault } from '../ui/Card.js';
import { Icon } from '../ui/Icon.js';
import { NewDeviceButton } from './NewDevice.js';

interface DeviceListProps {
  current: string | undefined;
  /** Matters only where the page is too narrow to show the list all the time. */
  isOpen: boolean;
  onClose: () => void;
}

export function DeviceList({ current, isOpen, onClose }: DeviceListProps) {
  const [{ search, page }, setQuery] = useState({ search: '', page: 0 });
  const { panel } = useStore(address);
  const changes = useStore(deviceChanges);
  const { value: found, fault } = useLoaded(
    () => findDevices(search, page),
    [search, page, changes, isOpen],
  );

  function close() {
    if (isOpen) {
      onClose();
      document.getElementById('devices-toggle')?.focus();
    }
  }

  return (
    <nav
      id="devices"
      class={`devices ${isOpen ? 'open' : ''}`}
      aria-label="Devices"
      onKeyDown={(event) => event.key === 'Escape' && !document.querySelector(':modal') && close()}
    >
      <NewDeviceButton />
      <input
        type="search"
        aria-label="Search devices"
        placeholder="Search devices"
        value={search}
        onInput={(event) => setQuery({ search: event.currentTarget.value, page: 0 })}
      />
      {fault && <Fault>{fault}</Fault>}
      {found?.items.length === 0 && <Empty>{search ? 'No id has that in it.' : 'None yet.'}</Empty>}
      <ul>
        {found?.items.map(({ id }) => (
          <li key={id}>
            <a href={linkTo(id, panel)} aria-current={id === current} title={id} onClick={close}>
              <Icon name="phone" />
              <span class="clipped">{id}</span>
            </a>
          </li>
        ))}
      </ul>
      {found && (found.hasMore || found.page > 0) && (
        <div class="row">
          <Button
            icon="left"
            label="Previous page"
            disabled={found.page === 0}
            onPress={() => setQuery({ search, page: found.page - 1 })}
          />
          <span class="hint grow page-number">Page {found.page + 1}</span>
          <Button
            icon="right"
            label="Next page"
            disabled={!found.hasMore}
            onPress={() => setQuery({ search, page: found.page + 1 })}
          />
        </div>
      )}
    </nav>
  );
}
