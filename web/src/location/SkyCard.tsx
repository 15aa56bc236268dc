import { counted } from '../lib/format.js';
import { useLoaded, usePhone } from '../state/hooks.js';
import { connect } from '../state/server.js';
import { Card, Fault } from '../ui/Card.js';
import { SkyPlot, SYSTEMS } from './SkyPlot.js';

/** Degrees. What the server takes when the world names none. */
const DEFAULT_MASK = 5;

export function SkyCard() {
  const { view } = usePhone();
  const { latitude, longitude, altitude } = view.world.position;
  const { seesSatellites, elevationMask = DEFAULT_MASK } = view.world.gps;
  const time = view.device.clock.now;
  const { value: sky, fault } = useLoaded(
    () => connect().get('/v1/sky', { query: { time, latitude, longitude, altitude } }),
    [time, latitude, longitude, altitude],
  );

  const mask = seesSatellites ? elevationMask : 90;
  const satellites = (sky?.items ?? [])
    .map(({ id, healthy, azimuth = 0, elevation = 0 }) => ({
      ...{ id, healthy, azimuth, elevation },
      isUsable: healthy && elevation >= mask,
    }))
    .filter(({ elevation }) => elevation >= 0);
  const usable = satellites.filter(({ isUsable }) => isUsable);
  const source = sky?.source === 'file' ? 'Orbits of the RINEX file' : 'Nominal orbits';

  return (
    <Card title="Sky" hint={sky && `${source} · ${counted(usable.length, 'usable satellite')}`}>
      {fault && <Fault>{fault}</Fault>}
      <SkyPlot satellites={satellites} mask={mask} />
      <ul class="legend">
        {Object.entries(SYSTEMS).map(([letter, { name, ink }]) => (
          <li key={letter} class={ink}>
            {name}: {usable.filter(({ id }) => id.startsWith(letter)).length}
          </li>
        ))}
        <li class="ink-mask">{seesSatellites ? `Hidden below ${mask}°` : 'All hidden'}</li>
      </ul>
    </Card>
  );
}
