import { getAssistance } from '../../device/supl/assistance.js';
import {
  awaitSession,
  cancelRequest,
  closeSession,
  getPosition,
  getSession,
  listSessions,
  openSession,
  runSession,
  startTrigger,
  stopTrigger,
  takeNextFix,
} from '../../device/supl/sessions.js';
import { listTrace, traceAsPcap } from '../../device/supl/traces.js';
import type { Capability } from '../../domain/apps.js';
import { Page, pageQuery, waitQuery } from '../../domain/common/paging.js';
import { Id } from '../../domain/common/schema.js';
import {
  AssistanceData,
  NewSession,
  NextFix,
  RunPosition,
  RunRequest,
  SuplSession,
  TraceItem,
  TriggerRequest,
} from '../../domain/supl/schema.js';
import { DISCONNECTING, NETWORK_USE, TRAFFIC } from '../emissions.js';
import { D, Download, operation, type RouteGroup } from '../operation.js';

const TERMINAL: Capability[] = ['CommDD'];
const FIXES: Capability[] = ['CommDD', 'Location'];

const ONE = `${D}/supl/sessions/{id}`;
const params = { id: Id };
const PCAP = 'application/vnd.tcpdump.pcap';
const FIRST = { id: 1 };

export const suplRoutes: RouteGroup = {
  name: 'SUPL',
  description:
    'Location sessions, in which the phone asks a server where it is. SUPL is short for Secure User Plane Location.',
  operations: [
    operation({
      id: 'openSuplSession',
      method: 'POST',
      path: `${D}/supl/sessions`,
      summary: 'Open a location session',
      description:
        "Opens a session, on which you can then ask for the phone's position. Nothing is sent yet. `service` is the version of SUPL, and periodic fixes need `2.0`. A phone holds up to 32 sessions.",
      emits: [],
      access: TERMINAL,
      body: NewSession,
      status: 201,
      reply: SuplSession,
      example: { body: { service: '2.0' } },
      handle: ({ device, body }) => device.run((phone) => openSession(phone, body.service)),
    }),
    operation({
      id: 'listSuplSessions',
      method: 'GET',
      path: `${D}/supl/sessions`,
      summary: "List the caller's location sessions",
      description:
        'Lists sessions with their state and any periodic trigger. An app sees its own. The tester sees all, including those that the network started.',
      access: TERMINAL,
      query: pageQuery,
      reply: Page(SuplSession),
      handle: ({ device, query }) => device.read((phone) => listSessions(phone, query)),
    }),
    operation({
      id: 'runSuplSession',
      method: 'POST',
      path: `${ONE}/run`,
      summary: "Ask for the phone's position once",
      description:
        "Connects to a location server and exchanges SUPL messages with it to get one position, which is called a fix. `qop` is the quality of position that you want. Use `wait` to hold the reply until the run is done, and then read the session's position. A run that fails still answers 200, with the error in its `result`.",
      emits: ['supl.requestCompleted', 'supl.consentRequested', ...NETWORK_USE],
      access: TERMINAL,
      params,
      query: waitQuery,
      body: RunRequest,
      reply: SuplSession,
      example: { params: FIRST, body: { qop: { horizontalAccuracy: 1000 } } },
      async handle({ device, params, query, body, hangUp }) {
        const wait = { seconds: query.wait, signal: hangUp() };
        return awaitSession(
          device,
          await device.run((phone) => runSession(phone, params.id, body)),
          wait,
        );
      },
    }),
    operation({
      id: 'getSuplPosition',
      method: 'GET',
      path: `${ONE}/position`,
      summary: 'Read the position from the last run',
      description:
        "Gives the position that the session's last run found, with its accuracy. If there is none, the answer is `KErrNotFound`. While a periodic trigger runs, positions come as events instead.",
      access: FIXES,
      params,
      reply: RunPosition,
      example: { params: FIRST },
      handle: ({ device, params }) => device.read((phone) => getPosition(phone, params.id)),
    }),
    operation({
      id: 'listSuplTrace',
      method: 'GET',
      path: `${ONE}/trace`,
      summary: 'List the messages that a session exchanged',
      description:
        'Lists the latest 200 messages between the phone and the location server, each as its bytes in hex and decoded.',
      access: FIXES,
      params,
      query: pageQuery,
      reply: Page(TraceItem),
      example: { params: FIRST },
      handle: ({ device, params, query }) =>
        device.read((phone) => listTrace(phone, params.id, query)),
    }),
    operation({
      id: 'getSuplTraceAsPcap',
      method: 'GET',
      path: `${ONE}/trace.pcap`,
      summary: "Download a session's messages for Wireshark",
      description:
        "Gives the session's latest messages as a packet capture. Wireshark decodes them as ULP, which is the protocol of SUPL.",
      access: FIXES,
      params,
      downloads: [PCAP],
      example: { params: FIRST },
      handle: ({ device, params }) =>
        new Download(
          PCAP,
          device.read((phone) => traceAsPcap(phone, params.id)),
          'trace.pcap',
        ),
    }),
    operation({
      id: 'cancelSuplRequest',
      method: 'POST',
      path: `${ONE}/cancel`,
      summary: "Cancel a session's pending request",
      description:
        'Ends the request that is under way with `KErrCancel`. If there is none, nothing changes. The session stays open.',
      emits: ['supl.requestCompleted', 'supl.triggerEnded', ...DISCONNECTING, ...TRAFFIC],
      access: TERMINAL,
      params,
      reply: SuplSession,
      example: { params: FIRST },
      handle: ({ device, params }) => device.interrupt((phone) => cancelRequest(phone, params.id)),
    }),
    operation({
      id: 'startSuplTrigger',
      method: 'POST',
      path: `${ONE}/trigger`,
      summary: 'Start periodic fixes',
      description:
        'Asks for `numberOfFixes` positions, one every `interval` seconds of the phone\'s clock. The first is due after `start` seconds, and each arrives as an event. The session must have been opened with `"service": "2.0"`.',
      emits: [
        'supl.requestCompleted',
        'supl.consentRequested',
        'supl.triggerFired',
        'supl.triggerMissed',
        'supl.triggerEnded',
        ...NETWORK_USE,
      ],
      access: TERMINAL,
      params,
      query: waitQuery,
      body: TriggerRequest,
      reply: SuplSession,
      example: { params: FIRST, body: { numberOfFixes: 3, interval: 60 } },
      async handle({ device, params, query, body, hangUp }) {
        const wait = { seconds: query.wait, signal: hangUp() };
        return awaitSession(
          device,
          await device.run((phone) => startTrigger(phone, params.id, body)),
          wait,
        );
      },
    }),
    operation({
      id: 'takeSuplFix',
      method: 'POST',
      path: `${D}/supl/sessions/{id}/next-fix`,
      summary: 'Take the next periodic fix',
      description:
        'Gives the oldest position of a trigger that you have not yet taken, for callers that poll instead of listening to events. The latest 100 are kept until the trigger is stopped. Use `wait` to hold the reply until one comes. Meanwhile, a second such request answers `ESuplDuplicateRequest`. To try the example, start a trigger first.',
      emits: [],
      access: FIXES,
      params,
      query: waitQuery,
      reply: NextFix,
      example: { params: FIRST },
      handle: ({ device, params, query, hangUp }) =>
        takeNextFix(device, params.id, { seconds: query.wait, signal: hangUp() }),
    }),
    operation({
      id: 'stopSuplTrigger',
      method: 'DELETE',
      path: `${ONE}/trigger`,
      summary: 'Stop periodic fixes',
      description:
        "Ends the session's trigger early, and tells the location server. If it has no trigger, the answer is `KErrNotFound`.",
      emits: ['supl.triggerEnded', 'supl.requestCompleted', ...NETWORK_USE],
      access: TERMINAL,
      params,
      example: { params: FIRST },
      handle: ({ device, params }) => device.interrupt((phone) => stopTrigger(phone, params.id)),
    }),
    operation({
      id: 'getSuplSession',
      method: 'GET',
      path: ONE,
      summary: 'Read a session, or await its request',
      description:
        "Gives the session's state, the servers that it tried, and the `result` of its last request. Use `wait` to hold the reply until a running request is done.",
      access: TERMINAL,
      params,
      query: waitQuery,
      reply: SuplSession,
      example: { params: FIRST },
      handle({ device, params, query, hangUp }) {
        const session = device.read((phone) => getSession(phone, params.id));
        return awaitSession(device, session, { seconds: query.wait, signal: hangUp() });
      },
    }),
    operation({
      id: 'closeSuplSession',
      method: 'DELETE',
      path: ONE,
      summary: 'Close a session',
      description:
        'Deletes the session with its trace, and ends any periodic trigger. If a request is still running, cancel it first.',
      emits: ['supl.triggerEnded', ...DISCONNECTING, ...TRAFFIC],
      access: TERMINAL,
      params,
      example: { params: FIRST },
      handle: ({ device, params }) => device.run((phone) => closeSession(phone, params.id)),
    }),
    operation({
      id: 'getSuplAssistance',
      method: 'GET',
      path: `${D}/supl/assistance`,
      summary: 'Read the GPS assistance data that the phone was last sent',
      description:
        "Gives the data that a location server last sent to help the phone's GPS receiver find satellites, such as their orbits and the time.",
      access: FIXES,
      reply: AssistanceData,
      handle: ({ device }) => device.read(getAssistance),
    }),
  ],
};
