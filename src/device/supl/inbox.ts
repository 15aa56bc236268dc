// What arrives for SUPL by SMS or push, and the joining of messages that come in parts.
import { smsPartsStore } from '../../db/supl.js';
import { HandsetError } from '../../domain/common/errors.js';
import { HOUR } from '../../domain/common/time.js';
import { MOST_PART_BYTES, MOST_PARTIAL_MESSAGES } from '../../domain/supl/rows.js';
import type { InitOutcome } from '../../domain/supl/schema.js';
import {
  bytesOf,
  type Delivery,
  isForAnotherPort,
  readDelivery,
  unwrapInit,
} from '../../formats/supl/push.js';
import type { Phone } from '../engine/phone.js';
import { acceptInit, dropped } from './initiation.js';
import { checkFeature } from './session-rows.js';

/** References come round again, so a part that has waited this long is of an earlier message. */
const PART_LIFETIME = HOUR;

const IGNORED: InitOutcome = {
  outcome: 'ignored',
  detail: 'This message is for another application.',
};

export function receiveInit(phone: Phone, content: Uint8Array): InitOutcome {
  checkFeature(phone);
  if (content.length === 0) {
    throw new HandsetError(
      'KErrArgument',
      'The body is empty. Send a SUPL INIT: raw, as SMS user data, or as a WAP push.',
    );
  }
  const bytes = bytesOf(content);
  if (!bytes) {
    return dropped('It is text, but not hex with two digits for each byte.');
  }

  const delivery = readDelivery(bytes);
  if (isForAnotherPort(delivery)) {
    return IGNORED;
  }
  const whole = join(phone, delivery);
  if ('outcome' in whole) {
    return whole;
  }
  const pdu = unwrapInit(whole);
  return pdu ? acceptInit(phone, pdu) : IGNORED;
}

/** Gives the whole message once its last part is here. */
function join(phone: Phone, delivery: Delivery): Delivery | InitOutcome {
  const { part, port, data } = delivery;
  if (!part || part.count === 1) {
    return delivery;
  }
  if (data.length > MOST_PART_BYTES) {
    const detail = `One part of a concatenated message has at most ${MOST_PART_BYTES} bytes.`;
    throw new HandsetError('KErrTooBig', detail);
  }

  const { reference, count, number } = part;
  const waiting = smsPartsStore
    .get(phone)
    .filter(({ at }) => Math.abs(phone.now - at) < PART_LIFETIME);
  const earlier = waiting.find(
    (other) => other.reference === reference && other.parts.length === count,
  );
  const others = waiting.filter((other) => other !== earlier);
  const parts = (earlier?.parts ?? Array<string | null>(count).fill(null)).with(
    number - 1,
    data.toString('hex'),
  );
  const message = { reference, port: port ?? earlier?.port, at: phone.now, parts };

  const missing = parts.flatMap((hex, index) => (hex === null ? [index + 1] : []));
  if (missing.length === 0) {
    smsPartsStore.set(phone, others);
    return { data: Buffer.from(parts.join(''), 'hex'), port: message.port };
  }
  if (others.length >= MOST_PARTIAL_MESSAGES) {
    const detail = `A phone waits for the parts of at most ${MOST_PARTIAL_MESSAGES} messages, for an hour each.`;
    throw new HandsetError('KErrOverflow', detail);
  }
  smsPartsStore.set(phone, [...others, message]);
  const detail = `This is part ${number} of ${count} of a concatenated message. Still to come: ${missing.join(', ')}.`;
  return { outcome: 'incomplete', detail };
}
