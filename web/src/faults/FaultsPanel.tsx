import type { Schemas } from '../api.js';
import { counted, formatBytes, formatTime } from '../lib/format.js';
import { useStore } from '../lib/store.js';
import { sinceReset } from '../state/feed.js';
import { usePhone, useReading } from '../state/hooks.js';
import { Button } from '../ui/Button.js';
import { Card, Empty, Fault } from '../ui/Card.js';
import { DialogButton } from '../ui/DialogButton.js';
import { FaultDialog } from './FaultDialog.js';

const MOST_STRIKES = 10;

function textOf({ operation, code, slp, statusCode, afterBytes = 0 }: Schemas['Fault']): string {
  switch (slp) {
    case 'refuse':
      return 'The location server refuses to connect';
    case 'silent':
      return 'The location server does not answer';
    case 'end':
      return `The location server ends the session with ${statusCode}`;
    default:
      return operation === undefined
        ? `A stream is reset after ${formatBytes(afterBytes)}`
        : `${operation} gives ${code}`;
  }
}

export function FaultsPanel() {
  return (
    <>
      <Planned />
      <Strikes />
    </>
  );
}

function Planned() {
  const { live } = usePhone();
  // A strike does not make the page read the phone, but it does change a count.
  const latest = useStrikes()[0];
  const { value: faults, fault } = useReading((phone) => phone.all('faults'), [latest]);
  const clear = (id: number) =>
    live.act((phone) => phone.delete('faults/{id}', { params: { id } }));

  return (
    <Card
      title="Planned faults"
      hint="Make this phone fail on purpose, to see how your code copes."
      actions={
        <>
          <Button
            disabled={!faults?.length}
            onPress={() => live.act((phone) => phone.delete('faults'))}
          >
            Clear all
          </Button>
          <DialogButton icon="add" dialog={(close) => <FaultDialog onClose={close} />}>
            Add fault
          </DialogButton>
        </>
      }
    >
      {fault && <Fault>{fault}</Fault>}
      {faults?.length === 0 && <Empty>No fault is planned.</Empty>}
      {faults && faults.length > 0 && (
        <ul class="items">
          {faults.map((each) => (
            <li key={each.id}>
              <div class="grow">
                {textOf(each)}
                <p class="hint">
                  {each.count === undefined
                    ? 'Until it is cleared'
                    : counted(each.count, 'more time')}
                </p>
              </div>
              <Button
                kind="quiet"
                icon="trash"
                label={`Clear fault ${each.id}`}
                onPress={() => clear(each.id)}
              />
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}

/** Newest first. */
function useStrikes() {
  const events = useStore(usePhone().live.feed.events);
  return sinceReset(events).filter((event) => event.type === 'faultStruck');
}

function Strikes() {
  const { timeZone } = usePhone().view.device;
  const strikes = useStrikes().slice(0, MOST_STRIKES);

  return (
    <Card title="Latest strikes">
      {strikes.length === 0 ? (
        <Empty>Each time that a fault takes effect, it is listed here.</Empty>
      ) : (
        <ul class="items plain">
          {strikes.map(({ seq, time, data }) => (
            <li key={seq}>
              <span class="grow">{textOf(data)}</span>
              <time class="hint" dateTime={time}>
                {formatTime(time, 'second', timeZone)}
              </time>
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}
