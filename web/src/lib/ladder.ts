// What a SUPL trace says, in the few words that fit on an arrow.
import { isRecord } from './json.js';

interface Pdu {
  hex: string;
  message?: unknown;
  rrlp?: unknown;
  lpp?: unknown[];
}

/** The name and value of an ASN.1 choice under this field. */
function choiceIn(parent: unknown, field: string): [string, unknown] | undefined {
  const choice = isRecord(parent) ? parent[field] : undefined;
  return isRecord(choice) ? Object.entries(choice)[0] : undefined;
}

/** A message without a body only acknowledges another. */
function lppKindOf(message: unknown): string {
  const body = isRecord(message) ? message['lpp-MessageBody'] : undefined;
  return choiceIn(body, 'c1')?.[0] ?? 'acknowledgement';
}

const TWO_WORDS = /^(POS|AUTH|TRIGGERED|NOTIFY|SET)(?=[A-Z])/;

export function rungOf({ hex, message, rrlp, lpp = [] }: Pdu): { title: string; note: string } {
  const size = `${hex.length / 2} bytes`;
  const [name, body] = choiceIn(message, 'message') ?? [];
  if (name === undefined) {
    return { title: 'Not decodable', note: size };
  }

  const fields = isRecord(body) ? body : {};
  const notes = [
    fields.posMethod,
    fields.statusCode,
    choiceIn(rrlp, 'component')?.[0],
    ...lpp.map(lppKindOf),
    fields.position ? 'position' : undefined,
    size,
  ];
  return {
    title: `SUPL ${name.replace(/^msSUPL/, '').replace(TWO_WORDS, '$1 ')}`,
    note: notes.filter((note) => typeof note === 'string').join(' · '),
  };
}
