import { Type } from 'typebox';
import { decodePdu, encodePdu } from '../../device/supl/codec.js';
import { answerConsent } from '../../device/supl/consent.js';
import { receiveInit } from '../../device/supl/inbox.js';
import { sendInit } from '../../device/supl/initiation.js';
import { SUPL } from '../../device/supl/runtime.js';
import { changeBuiltInSlp, getBuiltInSlp } from '../../device/supl/service.js';
import { Enum, Id, optional, Strict } from '../../domain/common/schema.js';
import { SlpListener, SlpSettings } from '../../domain/supl/cell-table.js';
import { InitRequest } from '../../domain/supl/initiation.js';
import { BuiltInSlp, Decoded, InitOutcome, SuplSession } from '../../domain/supl/schema.js';
import { D, operation, type RouteGroup } from '../operation.js';

const protocol = Type.Optional(Enum(['ulp', 'rrlp', 'lpp'], { description: 'Default: ulp.' }));

export const suplNetworkRoutes: RouteGroup = {
  name: 'SUPL network',
  description:
    'The built-in location server, sessions that the network starts, and the codec by itself.',
  operations: [
    operation({
      id: 'sendSuplInit',
      method: 'POST',
      path: `${D}/world/slp/init`,
      summary: 'Have the built-in SLP send this phone an INIT',
      access: 'tester',
      body: InitRequest,
      reply: InitOutcome,
      example: {
        body: {
          notificationType: 'notificationAndVerficationDeniedNA',
          clientName: 'Friend finder',
        },
      },
      handle: ({ device, body }) => device.run((phone) => sendInit(phone, body)),
    }),
    operation({
      id: 'answerSuplConsent',
      method: 'POST',
      path: `${D}/supl/sessions/{id}/consent`,
      summary: "Answer a consent prompt, as the phone's user",
      description:
        'Answers a `consentRequested`. Refusing a `suplUsage` prompt ends the session with KErrAccessDenied, and nothing is sent. Refusing the prompt of an INIT sends END.',
      access: 'tester',
      params: { id: Id },
      body: Strict({ allow: Type.Boolean() }),
      reply: SuplSession,
      example: { params: { id: 2 }, body: { allow: true } },
      handle: ({ device, params, body }) =>
        device.interrupt((phone) => answerConsent(phone, params.id, body.allow)),
    }),
    operation({
      id: 'receiveSuplInit',
      method: 'POST',
      path: `${D}/supl/inbox`,
      summary: 'Deliver a SUPL INIT: raw, as SMS user data, or as a WAP push',
      description: 'The body is the bytes, or the same in hex.',
      access: ['CommDD'],
      uploads: ['text/plain'],
      bodyLimit: 256 * 1024,
      reply: InitOutcome,
      example: { body: '000f02000040000000502e31d40030' },
      handle: ({ device, upload }) => device.run((phone) => receiveInit(phone, upload.bytes)),
    }),
    operation({
      id: 'getSlpListener',
      method: 'GET',
      path: '/v1/slp',
      summary: "Read the built-in SLP's ports, certificate and cell table",
      access: 'tester',
      reply: SlpListener,
      handle: ({ simulator }) => simulator.engine.runtimeOf(SUPL).listener.describe(),
    }),
    operation({
      id: 'changeSlpListener',
      method: 'PATCH',
      path: '/v1/slp',
      summary: 'Change its name, default position, cell table or time',
      access: 'tester',
      body: Strict(optional(SlpSettings.properties)),
      reply: SlpListener,
      example: {
        body: { cells: [{ mcc: 244, mnc: 5, cellId: 12_720, latitude: 61.5, longitude: 23.76 }] },
      },
      handle: ({ simulator, body }) => simulator.engine.runtimeOf(SUPL).listener.change(body),
    }),
    operation({
      id: 'makeSuplInit',
      method: 'POST',
      path: '/v1/slp/init',
      summary: 'Make an INIT for an outside client, whose answer the listener will expect',
      access: 'tester',
      body: InitRequest,
      reply: Strict({ hex: Type.String() }),
      handle: ({ simulator, body }) => simulator.engine.runtimeOf(SUPL).listener.makeInit(body),
    }),
    operation({
      id: 'getBuiltInSlp',
      method: 'GET',
      path: `${D}/world/slp`,
      summary: 'Read how the built-in SLP treats this phone',
      access: 'tester',
      reply: BuiltInSlp,
      handle: ({ device }) => device.read(getBuiltInSlp),
    }),
    operation({
      id: 'changeBuiltInSlp',
      method: 'PATCH',
      path: `${D}/world/slp`,
      summary: 'Change how the built-in SLP treats this phone',
      access: 'tester',
      body: Strict(optional(BuiltInSlp.properties)),
      reply: BuiltInSlp,
      example: { body: { accuracy: 150 } },
      handle: ({ device, body }) => device.run((phone) => changeBuiltInSlp(phone, body)),
    }),
    operation({
      id: 'decodePdu',
      method: 'POST',
      path: '/v1/ulp/decode',
      summary: 'Decode one ULP, RRLP or LPP message',
      access: 'tester',
      body: Strict({ hex: Type.String(), protocol }),
      reply: Strict({ value: Decoded }),
      example: { body: { hex: '26', protocol: 'rrlp' } },
      handle: ({ body }) => decodePdu(body.hex, body.protocol),
    }),
    operation({
      id: 'encodePdu',
      method: 'POST',
      path: '/v1/ulp/encode',
      summary: 'Encode one ULP, RRLP or LPP message',
      access: 'tester',
      body: Strict({ value: Decoded, protocol }),
      reply: Strict({ hex: Type.String() }),
      example: {
        body: {
          value: {
            version: { maj: 2, min: 0, servind: 0 },
            sessionID: {},
            message: { msSUPLEND: { statusCode: 'unspecified' } },
          },
        },
      },
      handle: ({ body }) => encodePdu(body.value, body.protocol),
    }),
  ],
};
