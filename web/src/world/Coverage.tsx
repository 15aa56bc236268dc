import type { Schemas } from '../api.js';
import { Card } from '../ui/Card.js';
import { Select, SignalSlider, Switch } from '../ui/controls.js';
import { useWorld } from './useWorld.js';

type Cellular = NonNullable<Schemas['WorldPatch']['cellular']>;

const NETWORKS = {
  gprs: 'GSM',
  edge: 'GSM with EDGE',
  wcdma: 'WCDMA',
  hspa: 'WCDMA with HSPA',
  lte: 'LTE',
  nr: '5G',
};
const CELLS: Record<string, Cellular> = {
  gprs: { mode: 'gsm', edge: false },
  edge: { mode: 'gsm', edge: true },
  wcdma: { mode: 'wcdma', hspa: 'none' },
  hspa: { mode: 'wcdma', hspa: 'hsxpa' },
  lte: { mode: 'lte' },
  nr: { mode: 'nr' },
};
const REGISTRATIONS = {
  homeNetwork: 'Home network',
  roaming: 'Roaming',
  searching: 'Searching',
  emergencyOnly: 'Emergency only',
  denied: 'Denied',
  noService: 'No service',
};

function networkOf({ mode, edge, hspa }: Schemas['Cellular']): string {
  if (mode === 'gsm') {
    return edge ? 'edge' : 'gprs';
  }
  return mode === 'wcdma' && hspa !== 'none' ? 'hspa' : mode;
}

export function Coverage() {
  const { world, change } = useWorld();
  const { cellular } = world;
  const changeCell = (patch: Cellular | undefined) => change({ cellular: patch });

  return (
    <Card title="Coverage">
      <div class="columns">
        <Select<string>
          label="Network"
          options={NETWORKS}
          value={networkOf(cellular)}
          onChange={(network) => changeCell(CELLS[network])}
        />
        <Select
          label="Registration"
          options={REGISTRATIONS}
          value={cellular.registration}
          onChange={(registration) => changeCell({ registration })}
        />
        <SignalSlider
          label="Signal"
          value={cellular.signalStrength}
          onChange={(signalStrength) => changeCell({ signalStrength })}
        />
      </div>
      <div class="switches">
        <Switch
          label="Voice call"
          value={cellular.callActive}
          onChange={(callActive) => changeCell({ callActive })}
        />
        <Switch
          label="Data during calls"
          value={cellular.dualTransferMode}
          onChange={(dualTransferMode) => changeCell({ dualTransferMode })}
        />
        <Switch
          label="Radios off"
          value={world.power === 'offline'}
          onChange={(isOffline) => change({ power: isOffline ? 'offline' : 'on' })}
        />
        <Switch
          label="Silent internet"
          value={world.internet === 'silent'}
          onChange={(isSilent) => change({ internet: isSilent ? 'silent' : 'reachable' })}
        />
        <Switch
          label="LAN cable"
          value={world.lan.pluggedIn}
          onChange={(pluggedIn) => change({ lan: { pluggedIn } })}
        />
      </div>
    </Card>
  );
}
