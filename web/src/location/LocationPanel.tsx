import { useState } from 'preact/hooks';
import { usePhone } from '../state/hooks.js';
import { RouteCard } from './RouteCard.js';
import { SessionCard } from './SessionCard.js';
import { SkyCard } from './SkyCard.js';

export function LocationPanel() {
  const { suplSessions } = usePhone().view;
  const latest = suplSessions.at(-1);
  // A choice holds until a newer session begins.
  const [choice, setChoice] = useState<{ id: number; latestId?: number }>();
  const chosenId = choice?.latestId === latest?.id ? choice?.id : undefined;
  const session = suplSessions.find(({ id }) => id === chosenId) ?? latest;

  return (
    <>
      <RouteCard session={session} />
      <SessionCard session={session} onChoose={(id) => setChoice({ id, latestId: latest?.id })} />
      <SkyCard />
    </>
  );
}
