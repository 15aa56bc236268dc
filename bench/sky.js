// What LPP assistance for three systems costs, beside a session that only asks for its cell's place.
import assert from 'node:assert';
import { once } from 'node:events';
import { connect } from 'node:net';
import { ms, race, report, withHandset } from './support.js';

const SESSIONS = 300;
const CLIENTS = 1000;
const SYSTEMS = ['gps', 'glonass', 'galileo'];
/** 80 ephemerides with their almanacs take more than this. */
const LEAST_OCTETS = 6000;

const ASSISTANCE_REQUEST = {
  'a-gnss-RequestAssistanceData': {
    'gnss-CommonAssistDataReq': {
      'gnss-ReferenceTimeReq': { 'gnss-TimeReqPrefList': [{ 'gnss-id': 'gps' }] },
      'gnss-ReferenceLocationReq': {},
      'gnss-IonosphericModelReq': {},
    },
    'gnss-GenericAssistDataReq': SYSTEMS.map((system) => ({
      'gnss-ID': { 'gnss-id': system },
      'gnss-NavigationModelReq': { reqNavList: { svReqList: 'ff'.repeat(8) } },
      'gnss-RealTimeIntegrityReq': {},
      'gnss-AlmanacReq': {},
      'gnss-UTCModelReq': {},
    })),
  },
};

function introduction(usesLpp) {
  const others = {
    agpsSETassisted: false,
    autonomousGPS: false,
    aflt: false,
    eotd: false,
    otdoa: false,
  };
  return {
    sETCapabilities: {
      posTechnology: { ...others, agpsSETBased: usesLpp, ecid: true },
      prefMethod: 'noPreference',
      posProtocol: {
        tia801: false,
        rrlp: false,
        rrc: false,
        'ver2-PosProtocol-extension': { lpp: usesLpp },
      },
    },
    locationId: {
      cellInfo: { gsmCell: { refMCC: 244, refMNC: 5, refLAC: 7, refCI: 12 } },
      status: 'current',
    },
  };
}

/** The PDUs that each kind of client sends. They are encoded once, so that only the server is timed. */
async function scriptsOf(api) {
  async function pdu(message, id) {
    const sessionID = {
      setSessionID: { sessionId: 1, setId: { msisdn: '00'.repeat(8) } },
      slpSessionID: id && { sessionID: id, slpId: { fqdn: 'localhost' } },
    };
    const value = { version: { maj: 2, min: 0, servind: 0 }, sessionID, message };
    return Buffer.from((await api('POST', 'ulp/encode', { value })).hex, 'hex');
  }
  async function lpp(kind, content) {
    const body = { c1: { [kind]: { criticalExtensions: { c1: { [`${kind}-r9`]: content } } } } };
    const transactionID = { initiator: 'targetDevice', transactionNumber: 4 };
    const value = { transactionID, endTransaction: false, 'lpp-MessageBody': body };
    const { hex } = await api('POST', 'ulp/encode', { value, protocol: 'lpp' });
    return { posPayLoad: { 'ver2-PosPayLoad-extension': { lPPPayload: [hex] } } };
  }

  // The server's session id has the same bits of every PDU, and is copied from its last reply.
  const [zeros, ones] = ['00000000', 'ffffffff'];
  const [blank, full] = [await pdu({ msSUPLEND: {} }, zeros), await pdu({ msSUPLEND: {} }, ones)];
  const idBits = full.map((byte, index) => byte ^ blank[index]);
  const suplpos = await lpp('requestAssistanceData', ASSISTANCE_REQUEST);
  return {
    idBits,
    cell: [
      await pdu({ msSUPLSTART: introduction(false) }),
      await pdu({ msSUPLPOSINIT: introduction(false) }, zeros),
    ],
    lpp: [
      await pdu({ msSUPLSTART: introduction(true) }),
      await pdu({ msSUPLPOSINIT: { ...introduction(true), suplpos } }, zeros),
      await pdu({ msSUPLPOS: await lpp('provideLocationInformation', {}) }, zeros),
    ],
  };
}

/** Sends each PDU once the one before has been answered, and gives the replies. */
async function play(port, script, idBits) {
  const socket = connect(port, '127.0.0.1').setNoDelay();
  const replies = [];
  let pending = Buffer.alloc(0);
  socket.on('data', (chunk) => {
    pending = Buffer.concat([pending, chunk]);
    if (pending.length >= 2 && pending.length >= pending.readUInt16BE()) {
      replies.push(pending);
      if (replies.length < script.length) {
        const next = Buffer.from(script[replies.length]);
        for (const [index, bits] of idBits.entries()) {
          next[index] |= pending[index] & bits;
        }
        socket.write(next);
      }
      pending = Buffer.alloc(0);
    }
  });
  socket.write(script[0]);
  await once(socket, 'close');
  return replies;
}

const isServed = (replies) => replies.length === 3 && replies[1].length > LEAST_OCTETS;

function repeated(session) {
  return () => async () => {
    for (let count = 0; count < SESSIONS; count++) {
      await session();
    }
  };
}

function reportRatio(title, { cell, lpp }) {
  const each = (total) => `${(total / SESSIONS).toFixed(2)} ms`;
  report(title, `${each(lpp)} against ${each(cell)}`, lpp / cell, { atMost: 5 });
}

async function benchOutside(api) {
  const { port } = await api('GET', 'slp');
  const { idBits, cell, lpp } = await scriptsOf(api);
  const { value } = await api('POST', 'ulp/decode', {
    hex: (await play(port, cell, idBits))[1].toString('hex'),
  });
  assert(value.message.msSUPLEND.position);

  const times = await race({
    cell: repeated(async () => assert.equal((await play(port, cell, idBits)).length, 2)),
    lpp: repeated(async () => assert(isServed(await play(port, lpp, idBits)))),
  });
  reportRatio('80 ephemerides and almanacs in LPP over TCP, against a cell session', times);

  const start = performance.now();
  const clients = Array.from({ length: CLIENTS }, () => play(port, lpp, idBits).catch(() => []));
  const served = (await Promise.all(clients)).filter(isServed).length;
  const figures = `${served} served in ${ms(performance.now() - start)}`;
  report(`${CLIENTS} such clients at once`, figures, served / CLIENTS, { atLeast: 1 });
}

async function benchHosted(api) {
  async function runs(receiver, request) {
    const { id } = await api('POST', 'devices', { clock: { mode: 'manual' } });
    await api('PATCH', `devices/${id}/world`, { gps: { receiver } });
    await api('POST', `devices/${id}/supl/sessions`, { service: '2.0' });
    return repeated(async () => {
      const { result } = await api('POST', `devices/${id}/supl/sessions/1/run`, request);
      assert.equal(result, 'KErrNone');
    });
  }
  const contenders = { cell: await runs(false, {}), lpp: await runs(true, { protocol: 'lpp' }) };
  reportRatio(
    "A hosted phone's run with three systems in LPP, against a cell run",
    await race(contenders),
  );
}

export function run() {
  return withHandset(['--slp-port', '0'], async (api) => {
    await benchOutside(api);
    await benchHosted(api);
  });
}
