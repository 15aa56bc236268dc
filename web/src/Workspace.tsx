import { useEffect, useMemo, useRef } from 'preact/hooks';
import { BrowserPanel } from './browser/BrowserPanel.js';
import { CalendarPanel } from './calendar/CalendarPanel.js';
import { DeviceHead } from './devices/DeviceHead.js';
import { FaultsPanel } from './faults/FaultsPanel.js';
import { FilesPanel } from './files/FilesPanel.js';
import { messageOf } from './lib/format.js';
import { useStore } from './lib/store.js';
import { LocationPanel } from './location/LocationPanel.js';
import { Log } from './log/Log.js';
import { Phone } from './phone/Phone.js';
import { SettingsPanel } from './settings/SettingsPanel.js';
import { goTo, PANELS, type Panel } from './state/address.js';
import { devicesChanged } from './state/devices.js';
import { PhoneContext } from './state/hooks.js';
import { LivePhone } from './state/live-phone.js';
import { isNotFound } from './state/server.js';
import { StartPanel } from './tour/StartPanel.js';
import { TrafficPanel } from './traffic/TrafficPanel.js';
import { Button } from './ui/Button.js';
import { NoticePage } from './ui/NoticePage.js';
import { Tabs } from './ui/Tabs.js';
import { ClockControls } from './world/ClockControls.js';
import { DropTarget } from './world/DropTarget.js';
import { WorldPanel } from './world/WorldPanel.js';

const CONTENTS = {
  start: StartPanel,
  world: WorldPanel,
  calendar: CalendarPanel,
  location: LocationPanel,
  traffic: TrafficPanel,
  browser: BrowserPanel,
  files: FilesPanel,
  faults: FaultsPanel,
  settings: SettingsPanel,
};

/** Where the style sheet puts the panels below the phone. */
const ONE_COLUMN = matchMedia('(width < 760px)');

/** One device: the phone, the panels that drive it, and its log. */
export function Workspace({ id, panel }: { id: string; panel: Panel }) {
  const live = useMemo(() => new LivePhone(id), [id]);
  const view = useStore(live.view);
  const readFault = useStore(live.readFault);
  const feedFault = useStore(live.feedFault);
  const context = useMemo(() => view && { live, view }, [live, view]);
  const isGone = isNotFound(feedFault);

  useEffect(() => {
    live.start();
    return () => live.stop();
  }, [live]);

  useEffect(() => (isGone ? devicesChanged() : undefined), [isGone]);

  const fault = feedFault ?? (view ? undefined : readFault);
  if (fault) {
    return (
      <NoticePage
        title={isGone ? `There is no device “${id}”` : `“${id}” cannot be read`}
        text={isGone ? 'It may have been deleted.' : messageOf(fault)}
      >
        <div class="row">
          <Button onPress={() => live.start()}>Try again</Button>
          <Button onPress={() => goTo(undefined)}>Open another device</Button>
        </div>
      </NoticePage>
    );
  }
  if (!context) {
    return <p class="loading hint">Loading…</p>;
  }

  return (
    <PhoneContext.Provider value={context}>
      <div class="workspace">
        <DeviceHead />
        <div class="phone-column stack">
          <Phone />
          <ClockControls />
        </div>
        <Panels id={id} panel={panel} />
        <Log />
      </div>
      <DropTarget />
    </PhoneContext.Provider>
  );
}

function Panels({ id, panel }: { id: string; panel: Panel }) {
  const box = useRef<HTMLDivElement>(null);
  const Content = CONTENTS[panel];

  function open(next: Panel) {
    goTo(id, next);
    if (ONE_COLUMN.matches) {
      box.current?.scrollIntoView();
    }
  }

  return (
    <div ref={box} class="panels">
      <Tabs label="Panels" tabs={PANELS} current={panel} onChange={open}>
        <Content />
      </Tabs>
    </div>
  );
}
