import { type Static, Type } from 'typebox';
import { Enum, Strict } from './schema.js';

/** Every error name, with its Symbian number and the HTTP status that it gets as a refusal. */
const ERRORS = {
  KErrNotFound: [-1, 404],
  KErrGeneral: [-2, 409],
  KErrCancel: [-3, 409],
  KErrNoMemory: [-4, 409],
  KErrNotSupported: [-5, 422],
  KErrArgument: [-6, 400],
  KErrOverflow: [-9, 409],
  KErrUnderflow: [-10, 400],
  KErrAlreadyExists: [-11, 409],
  KErrInUse: [-14, 409],
  KErrServerBusy: [-16, 503],
  KErrCompletion: [-17, 409],
  KErrNotReady: [-18, 409],
  KErrAccessDenied: [-21, 403],
  KErrLocked: [-22, 409],
  KErrDiskFull: [-26, 503],
  KErrTimedOut: [-33, 409],
  KErrDisconnected: [-36, 409],
  KErrTooBig: [-40, 400],
  KErrPermissionDenied: [-46, 403],
  SErrInvalidServiceArgument: [1000, 400],
  SErrBadArgumentType: [1002, 400],
  SErrServiceNotSupported: [1004, 422],
  SErrEntryExists: [1010, 409],
  SErrNotFound: [1012, 404],
  // Panics, numbered within their category.
  ESuplServerBadHandle: [0, 409],
  ESuplDuplicateRequest: [2, 409],
  ESuplRequestsNotCancelled: [3, 409],
} as const;

export type ErrorCode = keyof typeof ERRORS;
export const ErrorCode = Enum(Object.keys(ERRORS) as ErrorCode[], { title: 'ErrorCode' });

const FieldError = Strict({
  pointer: Type.String({ description: 'JSON Pointer to the field, or to the parameter by name.' }),
  detail: Type.String(),
});
export type FieldError = Static<typeof FieldError>;

export const Problem = Strict(
  {
    title: Type.String(),
    status: Type.Integer(),
    code: ErrorCode,
    errno: Type.Integer({ description: 'The Symbian number of `code`.' }),
    detail: Type.String(),
    errors: Type.Optional(Type.Array(FieldError)),
  },
  { title: 'Problem', description: 'An error, as in RFC 9457.' },
);
export type Problem = Static<typeof Problem>;

/** How work that took time ended. A failed outcome is a result, not a refusal. */
export type Result = ErrorCode | 'KErrNone';
export const Result = Enum<Result>(['KErrNone', ...(Object.keys(ERRORS) as ErrorCode[])], {
  title: 'Result',
});

export function errnoOf(code: ErrorCode): number {
  return ERRORS[code][0];
}

/** A refusal that the caller is meant to see. Anything else that is thrown is a bug. */
export class HandsetError extends Error {
  readonly code: ErrorCode;
  readonly status: number;
  readonly errors?: FieldError[];

  constructor(
    code: ErrorCode,
    detail: string,
    options: { status?: number; errors?: FieldError[]; cause?: unknown } = {},
  ) {
    super(detail, { cause: options.cause });
    this.name = 'HandsetError';
    this.code = code;
    this.status = options.status ?? ERRORS[code][1];
    this.errors = options.errors;
  }
}

/** A refusal caused by one field, given as a path such as `repeatRule/interval`. */
export function fieldError(code: ErrorCode, field: string, detail: string): HandsetError {
  return new HandsetError(code, detail, { errors: [{ pointer: `/${field}`, detail }] });
}

/** Refuses one more of something that a phone holds only `limit` of. */
export function checkRoom(count: number, limit: number, things: string): void {
  if (count >= limit) {
    const detail = `A phone holds at most ${limit} ${things}. Remove one first.`;
    throw new HandsetError('KErrOverflow', detail);
  }
}

export function serverBusy(reason: string): HandsetError {
  return new HandsetError('KErrServerBusy', `${reason} Nothing was changed; retry.`);
}

export function shuttingDown(): HandsetError {
  return new HandsetError('KErrServerBusy', 'The server is shutting down. Retry once it is back.');
}

/** Shows a caller's text in a message without letting it flood the message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}

/** A reason not to start that the operator can mend. It is shown as one line, with no stack. */
export class StartError extends Error {}

const TITLES: Record<number, string> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  407: 'Proxy Authentication Required',
  409: 'Conflict',
  410: 'Gone',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Content',
  500: 'Internal Server Error',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
};

/** What a caller is told, over HTTP and on a socket alike. A bug's own message stays in the log. */
export function problemOf(error: unknown): Problem {
  const { status, code, message, errors } =
    error instanceof HandsetError
      ? error
      : new HandsetError('KErrGeneral', 'The server failed. Its log says why.', { status: 500 });
  return {
    title: TITLES[status] ?? 'Error',
    status,
    code,
    errno: errnoOf(code),
    detail: message,
    errors,
  };
}
