import { useEffect, useErrorBoundary, useState } from 'preact/hooks';
import { DeviceList } from './devices/DeviceList.js';
import { NewDeviceButton } from './devices/NewDevice.js';
import { FleetView } from './fleets/FleetView.js';
import { messageOf } from './lib/format.js';
import { useStore } from './lib/store.js';
import { StatusLine } from './log/StatusLine.js';
import { address, linkTo } from './state/address.js';
import { deviceChanges, devicesChanged, findDevices } from './state/devices.js';
import { useLoaded } from './state/hooks.js';
import { access } from './state/server.js';
import { TokenPrompt } from './TokenPrompt.js';
import { TopBar } from './TopBar.js';
import { Button } from './ui/Button.js';
import { NoticePage } from './ui/NoticePage.js';
import { Workspace } from './Workspace.js';

export function App() {
  const { token, isRefused } = useStore(access);
  const [crash, retry] = useErrorBoundary((error) => console.error(error));

  if (crash) {
    return (
      <NoticePage title="The console ran into a fault" text={messageOf(crash)}>
        <Button onPress={retry}>Try again</Button>
      </NoticePage>
    );
  }
  if (isRefused) {
    return (
      <>
        <TopBar />
        <main>
          <TokenPrompt />
        </main>
      </>
    );
  }
  return <Console key={token} />;
}

function Console() {
  const { device, fleet, panel } = useStore(address);
  const [showsDevices, setShowsDevices] = useState(false);

  useEffect(() => {
    document.title = device ? `${device} · Handset` : 'Handset';
    setShowsDevices(false);
  }, [device]);

  return (
    <>
      <TopBar showsDevices={showsDevices} onToggleDevices={() => setShowsDevices(!showsDevices)} />
      <DeviceList current={device} isOpen={showsDevices} onClose={() => setShowsDevices(false)} />
      <main>
        {fleet !== undefined && <FleetView chosen={fleet} />}
        {device && <Workspace key={device} id={device} panel={panel} />}
        {fleet === undefined && !device && <FirstDevice />}
      </main>
      <StatusLine />
    </>
  );
}

/** For an address that names no device: moves on to one, or says that there is none. */
function FirstDevice() {
  const changes = useStore(deviceChanges);
  const { value, fault } = useLoaded(() => findDevices('', 0), [changes]);
  const first = value?.items.find(({ id }) => id === 'default') ?? value?.items[0];

  useEffect(() => {
    if (first) {
      location.replace(linkTo(first.id));
    }
  }, [first]);

  if (fault) {
    return (
      <NoticePage title="The devices cannot be read" text={fault}>
        <Button onPress={devicesChanged}>Try again</Button>
      </NoticePage>
    );
  }
  if (!value || first) {
    return null;
  }
  return (
    <NoticePage title="No devices yet" text="A device is one simulated phone, with its own clock.">
      <NewDeviceButton />
    </NoticePage>
  );
}
