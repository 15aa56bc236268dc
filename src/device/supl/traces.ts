import { traceAfter } from '../../db/supl.js';
import {
  limitOf,
  mapPage,
  numericCursor,
  type Page,
  type PageQuery,
  takePage,
} from '../../domain/common/paging.js';
import { KILOBYTE } from '../../domain/common/sizes.js';
import { instant } from '../../domain/common/time.js';
import type { TraceItem } from '../../domain/supl/schema.js';
import { decodeLpp, lppPayloadsOf } from '../../formats/supl/lpp.js';
import { writePcap } from '../../formats/supl/pcap.js';
import { decodeRrlp, decodeUlp } from '../../formats/supl/ulp.js';
import type { Phone } from '../engine/phone.js';
import { findOpenSession } from './session-rows.js';

/** Decoded, a PDU is many times its size, so a page ends early once it has this much. */
const PAGE_BYTES = 256 * KILOBYTE;

export function listTrace(phone: Phone, id: number, query: PageQuery): Page<TraceItem> {
  const rows = traceAfter(phone, findOpenSession(phone, id).id, numericCursor(query) ?? 0);
  let bytes = 0;
  const fitting = rows.filter(({ hex }) => {
    bytes += hex.length / 2;
    return bytes <= PAGE_BYTES;
  });
  const limit = Math.min(limitOf(query), Math.max(1, fitting.length));
  const page = takePage(rows, { limit }, ({ number }) => number);
  return mapPage(page, ({ time, direction, hex }) => withDecoded({ time, direction, hex }));
}

function withDecoded(item: TraceItem): TraceItem {
  try {
    const message = decodeUlp(Buffer.from(item.hex, 'hex'));
    const payload = message.message.msSUPLPOS?.posPayLoad.rrlpPayload;
    item.message = message;
    item.rrlp = payload === undefined ? undefined : decodeRrlp(Buffer.from(payload, 'hex'));
    item.lpp = lppPayloadsOf(message.message)?.map((hex) => decodeLpp(Buffer.from(hex, 'hex')));
  } catch (error) {
    item.error = (error as Error).message;
  }
  return item;
}

export function traceAsPcap(phone: Phone, id: number): Buffer {
  const rows = traceAfter(phone, findOpenSession(phone, id).id, 0);
  return writePcap(
    rows.map(({ time, direction, hex }) => ({
      time: instant(time),
      isFromClient: direction === 'sent',
      bytes: Buffer.from(hex, 'hex'),
    })),
  );
}
