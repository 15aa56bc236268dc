import { traceAfter } from '../../db/supl.js';
import {
  mapPage,
  numericCursor,
  type Page,
  type PageQuery,
  takePage,
} from '../../domain/paging.js';
import type { TraceItem } from '../../domain/supl/schema.js';
import { instant } from '../../domain/time.js';
import { writePcap } from '../../formats/pcap.js';
import { decodeRrlp, decodeUlp } from '../../formats/ulp.js';
import type { Phone } from '../phone.js';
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
