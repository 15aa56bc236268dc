import type { MailAccount, Phone } from '../api.js';
import { formatBytes, sentence } from '../lib/format.js';
import { usePhone } from '../state/hooks.js';
import { methodName } from '../state/view.js';
import { Button } from '../ui/Button.js';
import { Card, Empty } from '../ui/Card.js';
import { Icon } from '../ui/Icon.js';

/** The bytes of each message. */
const MESSAGES = [1_000_000, 5_000_000, 1_000_000];

/** Its offers of another carrier wait for an answer on the phone. */
export function addAccount(phone: Phone, name?: string) {
  return phone.post('mail-accounts', {
    body: { protocol: 'imap4', name, bearerMobility: true, policy: { type: 'manual' } },
  });
}

export function transferMail(phone: Phone, id: number) {
  return phone.post('mail-accounts/{id}/transfer', {
    params: { id },
    body: { messages: MESSAGES },
  });
}

export function Mail() {
  const { live, view } = usePhone();
  return (
    <Card
      title="Mail accounts"
      hint="A transfer takes time, and moves between carriers as they come and go."
      actions={
        <Button icon="add" onPress={() => live.act((phone) => addAccount(phone))}>
          Add account
        </Button>
      }
    >
      {view.mailAccounts.length === 0 ? (
        <Empty>No accounts.</Empty>
      ) : (
        <ul class="items">
          {view.mailAccounts.map((account) => (
            <Account key={account.id} account={account} />
          ))}
        </ul>
      )}
    </Card>
  );
}

function Account({ account }: { account: MailAccount }) {
  const { live, view } = usePhone();
  const { id, name, state, methodId, transfer } = account;
  const isAtWork = transfer !== undefined && transfer.state !== 'done';
  const notes = [
    state === 'uninitialised' && 'Disconnected',
    state !== 'uninitialised' && state !== 'idle' && sentence(state),
    methodId !== undefined && `On ${methodName(view, methodId)}`,
    transfer && `${transfer.completed} of ${transfer.messages.length} messages`,
    transfer && formatBytes(transfer.totalBytes),
    transfer?.result ?? transfer?.state,
  ];

  return (
    <li>
      <Icon name="mail" />
      <div class="grow">
        {name}
        <p class="hint">{notes.filter(Boolean).join(' · ')}</p>
      </div>
      <Button
        label={`Transfer mail of ${name}`}
        disabled={isAtWork}
        onPress={() => live.act((phone) => transferMail(phone, id))}
      >
        Transfer
      </Button>
      <Button
        kind="quiet"
        icon="trash"
        label={`Delete ${name}`}
        onPress={() => live.act((phone) => phone.delete('mail-accounts/{id}', { params: { id } }))}
      />
    </li>
  );
}
