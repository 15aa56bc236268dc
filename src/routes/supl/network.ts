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
import { LOCATING } from '../emissions.js';
import { D, operation, type RouteGroup } from '../operation.js';

const protocol = Type.Optional(Enum(['ulp', 'rrlp', 'lpp'], { description: 'Default: ulp.' }));

export const suplNetworkRoutes: RouteGroup = {
  name: 'SUPL network',
  description:
    'The location server that is built into Handset, sessions that the network starts, and a message codec.',
  operations: [
    operation({
      id: 'sendSuplInit',
      method: 'POST',
      path: `${D}/world/slp/init`,
      summary: 'Have the network ask where this phone is',
      description:
        "Has the built-in location server send the phone a SUPL INIT, which is the message that starts a session from the network's side. Its `notificationType` decides whether the user is told or asked first. The server of the phone's operator is added to its hosts if it is missing.",
      emits: [...LOCATING, 'slp.added'],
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
        'Answers a `consentRequested` event. If you allow it, the session goes on. Refusing a `suplUsage` prompt ends the session with `KErrAccessDenied`, and nothing is sent. Refusing a request from the network sends the server a SUPL END that says so.',
      emits: LOCATING,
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
      description:
        'Hands the phone the message with which a location server starts a session, as if it had come over the air. Send its bytes as the body, or the same in hex. Send the parts of a long SMS one by one. A message from a server that is not an enabled host of the phone is dropped, and the reply says so.',
      emits: [...LOCATING, 'slp.added'],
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
      summary: "Read the built-in location server's settings",
      description:
        'Gives what outside clients need to reach the built-in location server, such as its ports and its certificate, and its table of where each cell is.',
      access: 'tester',
      reply: SlpListener,
      handle: ({ simulator }) => simulator.engine.runtimeOf(SUPL).listener.describe(),
    }),
    operation({
      id: 'changeSlpListener',
      method: 'PATCH',
      path: '/v1/slp',
      summary: "Change the built-in location server's settings",
      description:
        "Changes the settings that you send, for the whole server. A list of `cells` replaces the old table, from which the server looks up a client's position.",
      emits: [],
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
      summary: 'Make a SUPL INIT for an outside client',
      description:
        "Gives the bytes of the message that starts a session from the network's side, for you to deliver to a client of your own. The built-in location server then expects that client's answer on its port.",
      emits: [],
      access: 'tester',
      body: InitRequest,
      reply: Strict({ hex: Type.String() }),
      handle: ({ simulator, body }) => simulator.engine.runtimeOf(SUPL).listener.makeInit(body),
    }),
    operation({
      id: 'getBuiltInSlp',
      method: 'GET',
      path: `${D}/world/slp`,
      summary: 'Read how the built-in location server treats this phone',
      description:
        'Gives the settings that the built-in location server has for this phone alone, such as the accuracy of its positions and its delay before each reply.',
      access: 'tester',
      reply: BuiltInSlp,
      handle: ({ device }) => device.read(getBuiltInSlp),
    }),
    operation({
      id: 'changeBuiltInSlp',
      method: 'PATCH',
      path: `${D}/world/slp`,
      summary: 'Change how the built-in location server treats this phone',
      description:
        'Changes the settings that you send, for this phone alone. Use it to make the server slow, or its positions less accurate.',
      emits: [],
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
      description:
        'Turns the bytes of one message, given in hex, into JSON. ULP is the protocol of SUPL, and RRLP and LPP are the positioning protocols that it carries. No phone is involved.',
      emits: [],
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
      description:
        'Turns one message from JSON into its bytes, in hex. It is the reverse of decoding, and fills in the length of a ULP message for you. No phone is involved.',
      emits: [],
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
