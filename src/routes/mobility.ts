import {
  answerOffer,
  awaitTransfer,
  cancelTransfer,
  changeAccount,
  connectAccount,
  createAccount,
  deleteAccount,
  disconnectAccount,
  getAccount,
  listAccounts,
  startTransfer,
} from '../device/mobility/accounts.js';
import type { Capability } from '../domain/apps.js';
import { Page, pageQuery, waitQuery } from '../domain/common/paging.js';
import { Id, Strict } from '../domain/common/schema.js';
import {
  AccountPatch,
  Answer,
  MailAccount,
  NewAccount,
  NewTransfer,
  Transfer,
} from '../domain/mobility.js';
import { CONNECTING, DISCONNECTING, NETWORK_USE, ROAMING } from './emissions.js';
import { D, operation, type RouteGroup } from './operation.js';

const READ: Capability[] = ['ReadUserData'];
const WRITE: Capability[] = ['WriteUserData'];
const USE: Capability[] = ['ReadUserData', 'NetworkServices'];

const ONE = `${D}/mail-accounts/{id}`;
const params = { id: Id };
const example = { params: { id: 1 } };

export const mobilityRoutes: RouteGroup = {
  name: 'Mail and mobility',
  description:
    'Simulated mail transfers, which show what a change of network does to work that is under way.',
  operations: [
    operation({
      id: 'createMailAccount',
      method: 'POST',
      path: `${D}/mail-accounts`,
      summary: 'Create a mail account',
      description:
        'Adds a simulated mail account, which starts disconnected. No real mail server is involved. With `bearerMobility`, it moves between the methods of its destination as networks come and go, and its `policy` decides when.',
      emits: [],
      access: WRITE,
      body: NewAccount,
      status: 201,
      reply: MailAccount,
      example: { body: { protocol: 'imap4', bearerMobility: true, policy: { type: 'manual' } } },
      handle: ({ device, body }) => device.run((phone) => createAccount(phone, body)),
    }),
    operation({
      id: 'listMailAccounts',
      method: 'GET',
      path: `${D}/mail-accounts`,
      summary: 'List mail accounts',
      description:
        "Lists the phone's mail accounts, each with its settings, its state and its latest transfer.",
      access: READ,
      query: pageQuery,
      reply: Page(MailAccount),
      handle: ({ device, query }) => device.read((phone) => listAccounts(phone, query)),
    }),
    operation({
      id: 'connectMailAccount',
      method: 'POST',
      path: `${ONE}/connect`,
      summary: 'Connect a mail account',
      description:
        'Connects the account on the best available method of its destination. If it is connected already, nothing changes.',
      emits: ['mobility.stateChanged', ...CONNECTING],
      access: USE,
      params,
      reply: MailAccount,
      example,
      handle: ({ device, params }) => device.run((phone) => connectAccount(phone, params.id)),
    }),
    operation({
      id: 'startMailTransfer',
      method: 'POST',
      path: `${ONE}/transfer`,
      summary: 'Fetch or send messages, connecting first if need be',
      description:
        "Starts a transfer of messages with the sizes that you list, in bytes. It takes as long on the phone's clock as the network's speed requires, so on a manual clock you must advance it. An account runs one transfer at a time.",
      emits: ['mobility.*', ...NETWORK_USE],
      access: USE,
      params,
      query: waitQuery,
      body: NewTransfer,
      reply: Transfer,
      example: { ...example, body: { messages: [200_000, 50_000, 800_000] } },
      async handle({ device, params, query, body, hangUp }) {
        const wait = { seconds: query.wait, signal: hangUp() };
        const transfer = await device.run((phone) =>
          startTransfer(phone, params.id, body.messages),
        );
        return query.wait ? awaitTransfer(device, params.id, wait) : transfer;
      },
    }),
    operation({
      id: 'getMailTransfer',
      method: 'GET',
      path: `${ONE}/transfer`,
      summary: 'Read or await the latest transfer',
      description:
        "Gives the progress of the account's latest transfer, and its `result` once it is done. Use `wait` to hold the reply until then.",
      access: READ,
      params,
      query: waitQuery,
      reply: Transfer,
      example,
      handle: ({ device, params, query, hangUp }) =>
        awaitTransfer(device, params.id, { seconds: query.wait, signal: hangUp() }),
    }),
    operation({
      id: 'cancelMailTransfer',
      method: 'POST',
      path: `${ONE}/transfer/cancel`,
      summary: 'Cancel the transfer',
      description:
        'Ends the running transfer with `KErrCancel`. The account stays connected, and a change of network that was waiting for the transfer goes ahead.',
      emits: ['mobility.*', ...CONNECTING, ...DISCONNECTING],
      access: USE,
      params,
      reply: Transfer,
      example,
      handle: ({ device, params }) => device.interrupt((phone) => cancelTransfer(phone, params.id)),
    }),
    operation({
      id: 'answerMobilityOffer',
      method: 'POST',
      path: `${ONE}/answer`,
      summary: 'Answer an offer to change network',
      description:
        'Answers a `preferredCarrierAvailable` event, for an account whose policy is `manual`. The account can move at once, after the current message, after the whole transfer, or not at all. To get an offer for the example, plug in the LAN in the world, and create a `lan` method in destination 4097.',
      emits: ROAMING,
      access: USE,
      params,
      body: Strict({ action: Answer }),
      reply: MailAccount,
      example: { ...example, body: { action: 'acceptStopCurrent' } },
      handle: ({ device, params, body }) =>
        device.interrupt((phone) => answerOffer(phone, params.id, body.action)),
    }),
    operation({
      id: 'disconnectMailAccount',
      method: 'POST',
      path: `${ONE}/disconnect`,
      summary: 'Disconnect a mail account',
      description:
        'Takes the account off its connection. A running transfer ends with `KErrCancel`, and an unanswered offer is withdrawn.',
      emits: [
        'mobility.stateChanged',
        'mobility.transferCompleted',
        'mobility.cancel',
        ...DISCONNECTING,
      ],
      access: USE,
      params,
      reply: MailAccount,
      example,
      handle: ({ device, params }) => device.run((phone) => disconnectAccount(phone, params.id)),
    }),
    operation({
      id: 'getMailAccount',
      method: 'GET',
      path: ONE,
      summary: 'Read a mail account',
      description:
        "Gives the account's settings, its latest transfer, and its `state`, which tells how far a change of network has got.",
      access: READ,
      params,
      reply: MailAccount,
      example,
      handle: ({ device, params }) => device.read((phone) => getAccount(phone, params.id)),
    }),
    operation({
      id: 'changeMailAccount',
      method: 'PATCH',
      path: ONE,
      summary: 'Change a mail account',
      description:
        'Changes the settings that you send. The account must be disconnected before you change its `destinationId` or `bearerMobility`.',
      emits: [],
      access: [...READ, ...WRITE],
      params,
      body: AccountPatch,
      reply: MailAccount,
      example: { ...example, body: { policy: { type: 'fixed', upgrade: 'ignore' } } },
      handle: ({ device, params, body }) =>
        device.run((phone) => changeAccount(phone, params.id, body)),
    }),
    operation({
      id: 'deleteMailAccount',
      method: 'DELETE',
      path: ONE,
      summary: 'Delete a mail account',
      description:
        'Disconnects the account, which cancels any running transfer, and then deletes it.',
      emits: [
        'mobility.stateChanged',
        'mobility.transferCompleted',
        'mobility.cancel',
        ...DISCONNECTING,
      ],
      access: WRITE,
      params,
      example,
      handle: ({ device, params }) => device.run((phone) => deleteAccount(phone, params.id)),
    }),
  ],
};
