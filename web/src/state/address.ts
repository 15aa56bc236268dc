// The device and the panel are in the address, as #/DEVICE/PANEL, so that a view can be linked to.
import { Store } from '../lib/store.js';

export const PANELS = {
  start: 'Start',
  world: 'World',
  location: 'Location',
  traffic: 'Traffic',
  settings: 'Settings',
};
export type Panel = keyof typeof PANELS;

function readAddress(): { device?: string; panel: Panel } {
  const [, device, panel = ''] = /^#\/(?!\.\.?(?:\/|$))([\w.-]+)\/?(\w*)/.exec(location.hash) ?? [];
  return { device, panel: Object.hasOwn(PANELS, panel) ? (panel as Panel) : 'start' };
}

export const address = new Store(readAddress());
addEventListener('hashchange', () => address.set(readAddress()));

export function linkTo(device: string | undefined, panel = address.value.panel): string {
  return device === undefined ? '#/' : `#/${device}/${panel}`;
}

export function goTo(device: string | undefined, panel?: Panel): void {
  location.hash = linkTo(device, panel);
  address.set(readAddress());
}
