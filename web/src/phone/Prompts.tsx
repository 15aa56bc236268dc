import type { MailAccount, Schemas, SuplSession } from '../api.js';
import { usePhone } from '../state/hooks.js';
import { methodName } from '../state/view.js';
import { Button } from '../ui/Button.js';
import { AlarmPrompt } from './AlarmPrompt.js';
import { Prompt } from './Prompt.js';

export function Prompts() {
  const { suplSessions, mailAccounts } = usePhone().view;
  return (
    <div class="prompts" aria-live="polite">
      <AlarmPrompt />
      {suplSessions.map((session) => (
        <ConsentPrompt key={session.id} session={session} />
      ))}
      {mailAccounts.map((account) => (
        <OfferPrompt key={account.id} account={account} />
      ))}
    </div>
  );
}

function ConsentPrompt({ session: { id, prompt } }: { session: SuplSession }) {
  const { live } = usePhone();
  if (!prompt) {
    return null;
  }
  const answer = (allow: boolean) =>
    live.act((phone) =>
      phone.post('supl/sessions/{id}/consent', { params: { id }, body: { allow } }),
    );

  return (
    <Prompt
      icon="pin"
      title="Location request"
      answers={
        <>
          <Button onPress={() => answer(false)}>Deny</Button>
          <Button kind="primary" onPress={() => answer(true)}>
            Allow
          </Button>
        </>
      }
    >
      {prompt.notificationType === 'suplUsage' ? (
        'May this phone connect to a location server?'
      ) : (
        <>
          <strong>{prompt.clientName ?? prompt.requestorId ?? 'The network'}</strong> wants to know
          where this phone is.
        </>
      )}
    </Prompt>
  );
}

function OfferPrompt({ account: { id, name, offer } }: { account: MailAccount }) {
  const { live, view } = usePhone();
  if (!offer) {
    return null;
  }
  const answer = (action: Schemas['MobilityAnswer']) => () =>
    live.act((phone) =>
      phone.post('mail-accounts/{id}/answer', { params: { id }, body: { action } }),
    );

  // A downgrade has lost its carrier already, so there is nothing to finish first.
  return (
    <Prompt
      icon="mail"
      title={offer.isUpgrade ? 'Better connection' : 'Connection lost'}
      answers={
        <>
          {offer.isUpgrade && (
            <>
              <Button onPress={answer('acceptStopCurrent')}>After this message</Button>
              <Button onPress={answer('acceptCompleteCurrent')}>After all mail</Button>
            </>
          )}
          <Button onPress={answer('ignore')}>Ignore</Button>
          <Button kind="primary" onPress={answer('acceptImmediately')}>
            Switch now
          </Button>
        </>
      }
    >
      Move {name} to <strong>{methodName(view, offer.newMethodId)}</strong>?
    </Prompt>
  );
}
