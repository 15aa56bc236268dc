// A client of the built-in SLP's port, and LPP messages without the choices that wrap them.
import { decodeLpp, encodeLpp, lppPayloadsOf } from '../../src/formats/supl/lpp.js';
import { decodeRrlp, encodeUlp } from '../../src/formats/supl/ulp.js';
import { portOf } from './supl.js';
import { dialSlp } from './ulp-peer.js';

export const gnssId = (name) => ({ 'gnss-id': name });
export const LETTERS = { gps: 'G', glonass: 'R', galileo: 'E' };
export const ownTransaction = (transactionNumber) => ({
  initiator: 'targetDevice',
  transactionNumber,
});

/** In hex. */
export function lpp(kind, content, envelope = {}) {
  const c1 = { [`${kind}-r9`]: content };
  const body = { c1: { [kind]: kind === 'error' ? c1 : { criticalExtensions: { c1 } } } };
  return encodeLpp({ endTransaction: false, ...envelope, 'lpp-MessageBody': body }).toString('hex');
}

export function unwrapped({ 'lpp-MessageBody': body, ...envelope }) {
  const [kind, wrapped] = Object.entries(body?.c1 ?? {})[0] ?? [];
  const content = (wrapped?.criticalExtensions?.c1 ?? wrapped)?.[`${kind}-r9`];
  return { ...envelope, kind, content };
}

export const carrying = (...lPPPayload) => ({
  posPayLoad: { 'ver2-PosPayLoad-extension': { lPPPayload } },
});

export function lppIn({ message }) {
  return (lppPayloadsOf(message) ?? []).map((hex) => unwrapped(decodeLpp(Buffer.from(hex, 'hex'))));
}

export function rrlpIn({ message }) {
  return decodeRrlp(Buffer.from(message.msSUPLPOS.posPayLoad.rrlpPayload, 'hex')).component;
}

/** Asks for the time and the place, and for the same parts of each system. */
export function assistanceRequest(parts, systems = Object.keys(LETTERS), envelope = {}) {
  const request = {
    'gnss-CommonAssistDataReq': {
      'gnss-ReferenceTimeReq': { 'gnss-TimeReqPrefList': [gnssId('gps')] },
      'gnss-ReferenceLocationReq': {},
      'gnss-IonosphericModelReq': { klobucharModelReq: '00' },
    },
    'gnss-GenericAssistDataReq': systems.map((name) => ({ 'gnss-ID': gnssId(name), ...parts })),
  };
  const opening = { transactionID: ownTransaction(7), ...envelope };
  return lpp('requestAssistanceData', { 'a-gnss-RequestAssistanceData': request }, opening);
}

export const ALL_EPHEMERIDES = {
  'gnss-NavigationModelReq': { reqNavList: { svReqList: 'ff'.repeat(8) } },
};
export const ACQUISITION = {
  'gnss-AcquisitionAssistanceReq': { 'gnss-SignalID-Req': { 'gnss-SignalID': 0 } },
};

export function gnssIn({ content }) {
  const data = content['a-gnss-ProvideAssistanceData'];
  const parts = data['gnss-GenericAssistData'] ?? [];
  return {
    common: data['gnss-CommonAssistData'],
    systems: Object.fromEntries(parts.map((part) => [part['gnss-ID']['gnss-id'], part])),
    cause: data['gnss-Error']?.locationServerErrorCauses.cause,
  };
}

const TECHNOLOGIES = [
  'agpsSETassisted',
  'agpsSETBased',
  'autonomousGPS',
  'aflt',
  'ecid',
  'eotd',
  'otdoa',
];

/** Goes as far as POS INIT, with one technology or none. */
export async function beginSession(server, { technology, protocols = ['lpp'], ...posInit } = {}) {
  const introduction = {
    sETCapabilities: {
      posTechnology: Object.fromEntries(TECHNOLOGIES.map((name) => [name, name === technology])),
      prefMethod: 'noPreference',
      posProtocol: {
        tia801: false,
        rrlp: protocols.includes('rrlp'),
        rrc: false,
        'ver2-PosProtocol-extension': { lpp: protocols.includes('lpp') },
      },
    },
    locationId: {
      cellInfo: { gsmCell: { refMCC: 244, refMNC: 5, refLAC: 7, refCI: 12 } },
      status: 'current',
    },
  };
  const client = await dialSlp(portOf(server.running.slpUrls[0]));
  await client.write(
    encodeUlp({
      version: { maj: 2, min: 0, servind: 0 },
      sessionID: { setSessionID: { sessionId: 5, setId: { msisdn: '00'.repeat(8) } } },
      message: { msSUPLSTART: introduction },
    }),
  );
  await client.next();
  await client.reply({ msSUPLPOSINIT: { ...introduction, ...posInit } });
  return Object.assign(client, {
    sendLpp: (...payloads) => client.reply({ msSUPLPOS: carrying(...payloads) }),
    nextLpp: async () => lppIn(await client.next()),
  });
}
