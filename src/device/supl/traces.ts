import { traceAfter } from '../../db/supl.js';
import {
  mapPage,
  numericCursor,
  type Page,
  type PageQuery,
  takePage,
} from '../../domain/common/paging.js';
import { instant } from '../../domain/common/time.js';
import type { TraceItem } from '../../domain/supl/schema.js';
import { writePcap } from '../../formats/supl/pcap.js';
import { decodeRrlp, decodeUlp } from '../../formats/supl/ulp.js';
import type { Phone } from '../engine/phone.js';
import { findOpenSession } from './session-rows.js';

export function listTrace(phone: Phone, id: number, query: PageQuery): Page<TraceItem> {
  const rows = traceAfter(phone, findOpenSession(phone, id).id, numericCursor(query) ?? 0);
  const page = takePage(rows, query, ({ number }) => number);
  return mapPage(page, ({ time, direction, hex }) => withDecoded({ time, direction, hex }));
}

function withDecoded(item: TraceItem): TraceItem {
  try {
    const message = decodeUlp(Buffer.from(item.hex, 'hex'));
    const payload = message.message.msSUPLPOS?.posPayLoad.rrlpPayload;
    item.message = message;
    item.rrlp = payload === undefined ? undefined : decodeRrlp(Buffer.from(payload, 'hex'));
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
