import type { SuplSession } from '../api.js';
import { counted, formatPlace } from '../lib/format.js';
import { usePhone } from '../state/hooks.js';
import { Button } from '../ui/Button.js';
import { Card, Fault } from '../ui/Card.js';
import { FileButton } from '../world/FileButton.js';
import { RouteMap } from './RouteMap.js';
import { useFixes } from './useFixes.js';
import { useRoute } from './useRoute.js';

export function RouteCard({ session }: { session: SuplSession | undefined }) {
  const { live, view } = usePhone();
  const { position } = view.world;
  const { route, points, fault } = useRoute();
  const fixes = useFixes(session);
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
          <FileButton>Play a track</FileButton>
        </>
      }
    >
      {fault && <Fault>{fault}</Fault>}
      <RouteMap position={position} route={points} fixes={fixes} />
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
      </ul>
    </Card>
  );
}
