import { HandsetError } from '../../domain/common/errors.js';

type Reason = 'dataMissing' | 'unexpectedDataValue' | 'protocolError';
type Step = string | number;

/** A value that cannot be written, or bytes that cannot be read. `reason` is ULP's name for it. */
export class CodecError extends HandsetError {
  constructor(
    readonly reason: Reason,
    path: readonly Step[],
    predicate: string,
  ) {
    const detail = `${path.join('.') || 'The PDU'} ${predicate}.`;
    const pointer = path.map((step) => `/${step}`).join('');
    super('KErrArgument', detail, { errors: [{ pointer, detail }] });
  }
}

/** A CodecError in the making. It gathers its path on the way out, so success tracks no path. */
export class Refusal extends Error {
  readonly path: Step[] = [];

  constructor(
    predicate: string,
    readonly reason: Reason = 'unexpectedDataValue',
  ) {
    super(predicate);
  }
}

export function refuse(predicate: string): never {
  throw new Refusal(predicate);
}

/** Gives an error back to be thrown again, having noted the field or item that it came from. */
export function within(step: Step, error: unknown): unknown {
  if (error instanceof Refusal) {
    error.path.unshift(step);
  }
  return error;
}

export function asCodecError(error: unknown): unknown {
  return error instanceof Refusal ? new CodecError(error.reason, error.path, error.message) : error;
}
