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
import { D, operation, type RouteGroup } from './operation.js';

const READ: Capability[] = ['ReadUserData'];
const WRITE: Capability[] = ['WriteUserData'];
const USE: Capability[] = ['ReadUserData', 'NetworkServices'];

const ONE = `${D}/mail-accounts/{id}`;
const params = { id: Id };
const example = { params: { id: 1 } };

export const mobilityRoutes: RouteGroup = {
  name: 'Mail and mobility',
  description: 'Mail accounts whose simulated transfers move from one carrier to another.',
  operations: [
    operation({
      id: 'createMailAccount',
      method: 'POST',
      path: `${D}/mail-accounts`,
      summary: 'Create an account',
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
      summary: 'List accounts',
      access: READ,
      query: pageQuery,
      reply: Page(MailAccount),
      handle: ({ device, query }) => device.read((phone) => listAccounts(phone, query)),
    }),
    operation({
      id: 'connectMailAccount',
      method: 'POST',
      path: `${ONE}/connect`,
      summary: 'Connect through its destination',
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
      description: "It takes virtual time at the bearer's speed.",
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
      summary: 'Answer an offer, for a manual policy',
      description:
        'To get an offer, plug in the LAN in the world, and create a `lan` method in destination 4097.',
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
      summary: 'Disconnect, cancelling any transfer',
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
      summary: 'Read an account',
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
      summary: 'Change its policy or settings',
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
      summary: 'Delete an account',
      access: WRITE,
      params,
      example,
      handle: ({ device, params }) => device.run((phone) => deleteAccount(phone, params.id)),
    }),
  ],
};
