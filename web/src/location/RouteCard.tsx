import type { SuplSession } from '../api.js';
import { counted, formatPlace } from '../lib/format.js';
import { usePhone } from '../state/hooks.js';
import { Button } from '../ui/Button.js';
import { Card, Fault } from '../ui/Card.js';
import { FileButton } from '../world/FileButton.js';
import { RouteMap } from './RouteMap.js';
import { useFixes } from './useFixes.js';
import { useRoute } from './useRoute.js';
import { useZones } from './useZones.js';

export function RouteCard({ session }: { session: SuplSession | undefined }) {
  const { live, view } = usePhone();
  const { position } = view.world;
  const { route, points, fault } = useRoute();
  const fixes = useFixes(session);
  const { zones, inside, fault: zoneFault } = useZones();
  const speed = position.speed ? ` · ${Math.round(position.speed * 3.6)} km/h` : '';

  return (
    <Card
      title="Route and fixes"
      hint={formatPlace(position) + speed}
      actions={
        <>
          {route && (
            <Button onPress={() => live.act((phone) => phone.delete('world/route'))}>
              End the route
            </Button>
          )}
          {zones.length > 0 ? (
            <Button onPress={() => live.act((phone) => phone.delete('world/zones'))}>
              Clear the zones
            </Button>
          ) : (
            <FileButton>Add zones</FileButton>
          )}
          <FileButton>Play a track</FileButton>
        </>
      }
    >
      {fault && <Fault>{fault}</Fault>}
      {zoneFault && <Fault>{zoneFault}</Fault>}
      <RouteMap position={position} route={points} fixes={fixes} zones={zones} />
      <ul class="legend">
        <li class="ink-phone">True position</li>
        <li class="ink-route">
          {route ? `Route of ${counted(route.points, 'point')}` : 'No route'}
        </li>
        <li class="ink-fix">
          {fixes.length > 0
            ? `${counted(fixes.length, 'fix', 'fixes')}, with accuracy`
            : 'No fixes'}
        </li>
        {zones.length > 0 && (
          <li class="ink-zone">
            {counted(zones.length, 'zone')}
            {inside.length > 0 && `, now in ${inside.slice(0, 5).join(', ')}`}
          </li>
        )}
      </ul>
    </Card>
  );
}
