// OMA ULP 1.0 and 2.0. Version 2 only adds to version 1, except that it redefines two messages.
import { type Asn, extensibleChoice, int, opaque, record, type ValueOf } from './types.js';
import { SessionID, Version } from './ulp-common.js';
import {
  SUPLAUTHREQ,
  SUPLAUTHRESP,
  SUPLEND,
  SUPLINIT,
  SUPLPOS,
  SUPLPOSINIT,
  SUPLRESPONSE,
  SUPLSTART,
  V1SUPLAUTHREQ,
  V1SUPLAUTHRESP,
} from './ulp-messages.js';
import {
  Ver2SUPLNOTIFY,
  Ver2SUPLNOTIFYRESPONSE,
  Ver2SUPLREPORT,
  Ver2SUPLTRIGGEREDRESPONSE,
  Ver2SUPLTRIGGEREDSTART,
  Ver2SUPLTRIGGEREDSTOP,
} from './ulp-triggers.js';

function pduWith(msSUPLAUTHREQ: Asn, msSUPLAUTHRESP: Asn) {
  const message = extensibleChoice(
    {
      msSUPLINIT: SUPLINIT,
      msSUPLSTART: SUPLSTART,
      msSUPLRESPONSE: SUPLRESPONSE,
      msSUPLPOSINIT: SUPLPOSINIT,
      msSUPLPOS: SUPLPOS,
      msSUPLEND: SUPLEND,
      msSUPLAUTHREQ,
      msSUPLAUTHRESP,
    },
    {
      msSUPLTRIGGEREDSTART: Ver2SUPLTRIGGEREDSTART,
      msSUPLTRIGGEREDRESPONSE: Ver2SUPLTRIGGEREDRESPONSE,
      msSUPLTRIGGEREDSTOP: Ver2SUPLTRIGGEREDSTOP,
      msSUPLNOTIFY: Ver2SUPLNOTIFY,
      msSUPLNOTIFYRESPONSE: Ver2SUPLNOTIFYRESPONSE,
      msSUPLSETINIT: opaque,
      msSUPLREPORT: Ver2SUPLREPORT,
    },
  );
  return record({ length: int(0, 65535), version: Version, sessionID: SessionID, message });
}

export const ULP_HEADER = record({ length: int(0, 65535), version: Version, sessionID: SessionID });
export const ULP_PDU_V1 = pduWith(V1SUPLAUTHREQ, V1SUPLAUTHRESP);
export const ULP_PDU = pduWith(SUPLAUTHREQ, SUPLAUTHRESP);

/** The length is the codec's to work out. */
export type Pdu = Omit<ValueOf<typeof ULP_PDU>, 'length'>;
export type Message = Pdu['message'];
