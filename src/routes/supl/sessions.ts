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
import { D, Download, operation, type RouteGroup } from '../operation.js';

const TERMINAL: Capability[] = ['CommDD'];
const FIXES: Capability[] = ['CommDD', 'Location'];

const ONE = `${D}/supl/sessions/{id}`;
const params = { id: Id };
const PCAP = 'application/vnd.tcpdump.pcap';
const FIRST = { id: 1 };

export const suplRoutes: RouteGroup = {
  name: 'SUPL',
  description: 'Location sessions that speak OMA ULP 1.0 and 2.0.',
  operations: [
    operation({
      id: 'openSuplSession',
      method: 'POST',
      path: `${D}/supl/sessions`,
      summary: 'Open a session',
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
      summary: "List the caller's sessions, with their triggers",
      access: TERMINAL,
      query: pageQuery,
      reply: Page(SuplSession),
      handle: ({ device, query }) => device.read((phone) => listSessions(phone, query)),
    }),
    operation({
      id: 'runSuplSession',
      method: 'POST',
      path: `${ONE}/run`,
      summary: 'Ask for one fix',
      description: 'A failed run is a `result`, not an error.',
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
      summary: 'Read the fix of the last run',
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
      summary: 'List its latest 200 PDUs, as hex and decoded',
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
      summary: 'Download its trace as a capture that Wireshark opens as ULP',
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
      summary: 'Cancel its pending request, if it has one',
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
      description: 'Each fix is a `triggerFired` event. The first is due after `start` seconds.',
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
      summary: 'Take the oldest fix of a trigger that has not been taken',
      description:
        'Start a trigger first. Its latest 100 fixes are kept, until it is stopped. While one request is held by `wait`, another is ESuplDuplicateRequest.',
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
      access: FIXES,
      reply: AssistanceData,
      handle: ({ device }) => device.read(getAssistance),
    }),
  ],
};
