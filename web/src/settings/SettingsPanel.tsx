import { Destinations } from './Destinations.js';
import { SlpHosts } from './SlpHosts.js';

export function SettingsPanel() {
  return (
    <>
      <Destinations />
      <SlpHosts />
    </>
  );
}
