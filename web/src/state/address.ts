// The device and the panel are in the address, as #/DEVICE/PANEL, so that a view can be linked to.
// The fleet view is #fleets/FLEET, which no device's address can be.
import { Store } from '../lib/store.js';

export const PANELS = {
  start: 'Start',
  world: 'World',
  calendar: 'Calendar',
  location: 'Location',
  traffic: 'Traffic',
  browser: 'Browser',
  files: 'Files',
  faults: 'Faults',
  settings: 'Settings',
};
export type Panel = keyof typeof PANELS;

/** `fleet` is empty in a fleet view that names none. */
function readAddress(): { device?: string; fleet?: string; panel: Panel } {
  const fleet = /^#fleets\/?([\w.-]*)/.exec(location.hash)?.[1];
  const [, device, panel = ''] = /^#\/(?!\.\.?(?:\/|$))([\w.-]+)\/?(\w*)/.exec(location.hash) ?? [];
  return { device, fleet, panel: Object.hasOwn(PANELS, panel) ? (panel as Panel) : 'start' };
}

export const address = new Store(readAddress());
addEventListener('hashchange', () => address.set(readAddress()));

export function linkTo(device: string | undefined, panel = address.value.panel): string {
  return device === undefined ? '#/' : `#/${device}/${panel}`;
}

export function linkToFleet(fleet = ''): string {
  return `#fleets/${fleet}`;
}

export function goTo(device: string | undefined, panel?: Panel): void {
  location.hash = linkTo(device, panel);
  address.set(readAddress());
}
