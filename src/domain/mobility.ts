// Mail accounts, their transfers, and moving them from one carrier to another.
import { type Static, type TProperties, Type } from 'typebox';
import { Result } from './common/errors.js';
import { Count, Enum, Id, Int, optional, Strict, Text } from './common/schema.js';
import { defineEvent } from './events.js';

const Protocol = Enum(['pop3', 'imap4', 'smtp'], { description: 'SMTP sends; the others fetch.' });

const ACCEPTS = ['acceptImmediately', 'acceptStopCurrent', 'acceptCompleteCurrent'] as const;
export const Answer = Enum([...ACCEPTS, 'ignore'], { title: 'MobilityAnswer' });
export type Answer = Static<typeof Answer>;

const MobilityState = Enum(
  [
    'uninitialised',
    'idle',
    'waitForUpgradePolicy',
    'waitForDowngradePolicy',
    'waitForOldSocketClose',
    'waitForUpgradePolicyAndOldSocketClose',
    'waitForOldSocketCloseCarrierRejected',
    'waitForMigrate',
    'connectingToNewCarrier',
  ],
  { title: 'MobilityState' },
);
export type MobilityState = Static<typeof MobilityState>;

const Policy = Strict(
  {
    type: Enum(['default', 'fixed', 'manual'], {
      description: 'With `manual`, you answer each offer to change network yourself.',
    }),
    ...optional({ upgrade: Answer, downgrade: Answer }),
  },
  { title: 'MobilityPolicy', description: 'Only a fixed policy has `upgrade` and `downgrade`.' },
);
type Policy = Static<typeof Policy>;

/** What a policy answers at once. A manual one answers nothing. */
export function answerOf(policy: Policy, isUpgrade: boolean): Answer | undefined {
  if (policy.type === 'manual') {
    return undefined;
  }
  return isUpgrade
    ? (policy.upgrade ?? 'acceptCompleteCurrent')
    : (policy.downgrade ?? 'acceptImmediately');
}

const Seconds = (description: string) => Type.Number({ minimum: 0, maximum: 3600, description });

const settings = {
  name: Text(255, 'A label, which is only stored.'),
  destinationId: Id,
  bearerMobility: Type.Boolean(),
  policy: Policy,
  carrierDelay: Seconds('How long a new carrier takes to come up.'),
  serverDelay: Seconds('How long reaching the mail server over it then takes.'),
  unreachableVia: Type.Array(Id, {
    maxItems: 254,
    description: 'Methods that do not reach the server.',
  }),
};

export const AccountPatch = Strict(optional(settings), { title: 'MailAccountPatch' });
export type AccountPatch = Static<typeof AccountPatch>;

export const NewAccount = Strict(
  { protocol: Protocol, ...AccountPatch.properties },
  { title: 'NewMailAccount' },
);
export type NewAccount = Static<typeof NewAccount>;

const Sizes = Type.Array(Int(1, 1e9), {
  minItems: 1,
  maxItems: 1000,
  description: 'The size of each message, in bytes.',
});
export const NewTransfer = Strict({ messages: Sizes });

const progress = {
  completed: Count('How many messages are through.'),
  currentBytes: Count('How many bytes of the current message are through.'),
};

export const Transfer = Strict(
  {
    state: Enum(['running', 'suspended', 'done']),
    result: Type.Optional(Result),
    messages: Sizes,
    ...progress,
    totalBytes: Count('All that was moved, repeats included.'),
    repeated: Type.Array(Count(), {
      description: 'Each message that was cut off and begun again, from 0.',
    }),
  },
  { title: 'MailTransfer' },
);
export type Transfer = Static<typeof Transfer>;

const offer = {
  oldMethodId: Type.Optional(Id),
  newMethodId: Id,
  isUpgrade: Type.Boolean(),
  isSeamless: Type.Boolean(),
};

const Offer = Strict(offer, { description: 'The offer to which an answer is owed.' });
export type Offer = Static<typeof Offer>;

/** What the rules of mobility keep, for a mail account or a connection handle. */
export const Roamer = Strict({
  id: Id,
  destinationId: Id,
  state: MobilityState,
  /** Ignored or failed methods, which are not offered again until they have gone and returned. */
  declined: Type.Array(Id),
  ...optional({
    methodId: Id,
    connectionId: Id,
    offer: Offer,
    accepted: Strict({ methodId: Id, action: Enum(ACCEPTS) }),
  }),
});
export type Roamer = Static<typeof Roamer>;

export const MailAccount = Strict(
  {
    id: Id,
    protocol: Protocol,
    ...settings,
    state: MobilityState,
    ...optional({
      methodId: Id,
      connectionId: Id,
      offer: Offer,
      transfer: Transfer,
    }),
  },
  { title: 'MailAccount' },
);
export type MailAccount = Static<typeof MailAccount>;

export const AccountRow = Strict({
  ...MailAccount.properties,
  ...Roamer.properties,
  hasSockets: Type.Boolean(),
  /** The bytes that arrive when the transfer's timer fires. */
  inFlight: Type.Optional(Count()),
});
export type AccountRow = Static<typeof AccountRow>;

function accountEvent<P extends TProperties>(type: string, summary: string, payload: P) {
  return defineEvent(
    'mobility',
    type,
    summary,
    Strict({ accountId: Id, ...payload }),
    'ReadUserData',
  );
}

export const mobilityEvents = {
  offered: accountEvent('preferredCarrierAvailable', 'The policy is asked about another carrier.', {
    protocol: Protocol,
    progress: Type.Optional(Strict({ ...progress, total: Count() })),
    ...offer,
  }),
  cancelled: accountEvent('cancel', 'The offer that was owed an answer no longer stands.', {}),
  migrated: accountEvent('migrationComplete', 'A migration ended.', {
    code: Enum(['ok', 'couldNotReconnect', 'mobilityError']),
    newMethodId: Type.Optional(Id),
  }),
  stateChanged: accountEvent('stateChanged', 'The account is in another state.', {
    state: MobilityState,
  }),
  messageTransferred: accountEvent('messageTransferred', 'A message is through.', {
    index: Count(),
    methodId: Id,
  }),
  transferCompleted: accountEvent('transferCompleted', 'A transfer ended.', { result: Result }),
};
