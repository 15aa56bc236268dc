// Failures that a tester plans, to see how the code under test copes.
import type { Static } from 'typebox';
import { ErrorCode, fieldError } from './common/errors.js';
import { Count, Enum, Id, Int, optional, Strict, Text } from './common/schema.js';
import { defineEvent } from './events.js';
import { namesOf } from './supl/asn1/types.js';
import { StatusCode } from './supl/asn1/ulp-common.js';

export const MAX_FAULTS = 100;

export const faultFields = optional({
  operation: Text(100, 'The `operationId` whose calls fail.'),
  code: ErrorCode,
  slp: Enum(['refuse', 'silent', 'end'], {
    description: 'What the built-in SLP does: refuse a connection, or not answer, or answer END.',
  }),
  statusCode: Enum(namesOf(StatusCode), {
    description: 'The status that the server gives for the fault `end`. Default: `systemFailure`.',
  }),
  traffic: Enum(['reset'], {
    description: 'What happens to streams of the proxy and of forwards.',
  }),
  afterBytes: Count("How many of the origin's bytes arrive before that. Default: 0."),
  count: Int(1, 1_000_000, 'How many more times it strikes. Default: until it is cleared.'),
});

export const Fault = Strict({ id: Id, ...faultFields }, { title: 'Fault' });
export type Fault = Static<typeof Fault>;
export type NewFault = Omit<Fault, 'id'>;

export const faultEvents = {
  faultStruck: defineEvent('device', 'faultStruck', 'A planned fault took effect.', Fault),
};

/** Checks that the fields make one fault, and fills in its defaults. */
export function completeFault(fault: NewFault): NewFault {
  const { operation, code, slp, statusCode, traffic, afterBytes } = fault;
  if ([operation, slp, traffic].filter((kind) => kind !== undefined).length !== 1) {
    const detail = 'A fault has either an "operation" or an "slp", or else a "traffic".';
    throw fieldError('KErrArgument', 'operation', detail);
  }
  if (afterBytes !== undefined && traffic === undefined) {
    throw fieldError('KErrArgument', 'afterBytes', '"afterBytes" goes only with "traffic".');
  }
  if (code !== undefined && operation === undefined) {
    throw fieldError('KErrArgument', 'code', 'A "code" goes only with an "operation".');
  }
  if (statusCode !== undefined && slp !== 'end') {
    throw fieldError('KErrArgument', 'statusCode', 'A "statusCode" goes only with "slp": "end".');
  }

  if (operation !== undefined) {
    return { ...fault, code: code ?? 'KErrGeneral' };
  }
  if (traffic !== undefined) {
    return { ...fault, afterBytes: afterBytes ?? 0 };
  }
  return slp === 'end' ? { ...fault, statusCode: statusCode ?? 'systemFailure' } : fault;
}
