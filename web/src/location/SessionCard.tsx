import type { SuplSession } from '../api.js';
import { saveFile } from '../lib/save-file.js';
import { useLoaded, usePhone } from '../state/hooks.js';
import { hasSession } from '../state/view.js';
import { Button } from '../ui/Button.js';
import { Card, Empty, Fault } from '../ui/Card.js';
import { Select } from '../ui/controls.js';
import { Ladder } from './Ladder.js';
import { askFromNetwork, locateByLpp, locateOnce, trackEachMinute } from './requests.js';

interface SessionCardProps {
  session: SuplSession | undefined;
  onChoose: (id: number) => void;
}

function titleOf({ id, service, origin }: SuplSession): string {
  return `Session ${id} · SUPL ${service} · from the ${origin === 'terminal' ? 'phone' : 'network'}`;
}

function Outcome({ session: { state, result, statusCode, trigger } }: { session: SuplSession }) {
  if (trigger) {
    return <span class="badge warn">{trigger.fixesLeft} to go</span>;
  }
  if (result === undefined) {
    return <span class="badge">{state}</span>;
  }
  return (
    <span class={`badge ${result === 'KErrNone' ? 'good' : 'bad'}`}>{statusCode ?? result}</span>
  );
}

export function SessionCard({ session, onChoose }: SessionCardProps) {
  const { live, view } = usePhone();
  const titles = Object.fromEntries(view.suplSessions.map((each) => [each.id, titleOf(each)]));

  async function download({ id }: SuplSession) {
    const replyFile = `${live.id}-supl-${id}.pcap`;
    const capture = await live.act(
      (phone) => phone.get('supl/sessions/{id}/trace.pcap', { params: { id } }),
      { replyFile },
    );
    if (capture) {
      saveFile(replyFile, capture);
    }
  }

  const close = ({ id }: SuplSession) =>
    live.act((phone) => phone.delete('supl/sessions/{id}', { params: { id } }));

  return (
    <Card
      title="SUPL sessions"
      actions={
        <>
          <Button onPress={() => live.act(locateOnce)}>Locate once</Button>
          <Button onPress={() => live.act(locateByLpp)}>GPS over LPP</Button>
          <Button onPress={() => live.act(trackEachMinute)}>Track</Button>
          <Button onPress={() => live.act(askFromNetwork)}>Ask from network</Button>
        </>
      }
    >
      {session ? (
        <>
          <div class="inline-form session-picker">
            <Select
              label="Session"
              hideLabel
              options={titles}
              value={String(session.id)}
              onChange={(id) => onChoose(Number(id))}
            />
            <Outcome session={session} />
            <Button icon="download" label="Download pcap" onPress={() => download(session)}>
              pcap
            </Button>
            <Button
              kind="quiet"
              icon="trash"
              label="Close the session"
              onPress={() => close(session)}
            />
          </div>
          <Trace key={session.id} session={session} />
        </>
      ) : (
        <Empty>Locate the phone to see the messages between it and its location server.</Empty>
      )}
    </Card>
  );
}

function Trace({ session }: { session: SuplSession }) {
  const { live, view } = usePhone();
  const { value: trace, fault } = useLoaded(
    () =>
      live.detail(
        (latest) => hasSession(latest, session.id),
        (phone) => phone.all('supl/sessions/{id}/trace', { params: { id: session.id } }),
      ),
    [view],
  );
  const failures = session.attempts.filter(({ reason }) => reason !== undefined);

  return (
    <>
      {fault && <Fault>{fault}</Fault>}
      {failures.map(({ server, reason, detail }, index) => (
        <p key={index} class="fault">
          {server}: {detail ?? reason}
        </p>
      ))}
      {trace?.length === 0 && <Empty>No message has been sent.</Empty>}
      {trace && trace.length > 0 && (
        <Ladder trace={trace} server={session.server} timeZone={view.device.timeZone} />
      )}
    </>
  );
}
