import {
  type Static,
  type TProperties,
  type TSchema,
  type TSchemaOptions,
  type TUnsafe,
  Type,
} from 'typebox';

// A schema with a `title` becomes a named component of the contracts.

/** An object that refuses unknown fields. */
export function Strict<P extends TProperties>(properties: P, options: TSchemaOptions = {}) {
  return Type.Object(properties, { ...options, additionalProperties: false });
}

/** The same properties, each optional. */
export function optional<P extends TProperties>(properties: P) {
  return Type.Partial(Type.Object(properties)).properties;
}

export function Enum<const T extends string>(names: readonly T[], options: TSchemaOptions = {}) {
  return Type.Unsafe<T>({ type: 'string', enum: names, ...options });
}

/** The schema or null. It widens `type`, because a union would blur the validation errors. */
export function Nullable<T extends TSchema>(schema: T): TUnsafe<Static<T> | null> {
  const { title, ...plain } = schema as Record<string, unknown>;
  const named = title && plain.type === 'object' ? { title: `${title}OrNull` } : {};
  const names = Array.isArray(plain.enum) ? { enum: [...plain.enum, null] } : {};
  return Type.Unsafe({ ...plain, ...named, ...names, type: [plain.type, 'null'].flat() });
}

/** An object with any keys. */
export function Dictionary<T extends TSchema>(value: T, options: TSchemaOptions = {}) {
  return Type.Unsafe<Record<string, Static<T>>>({
    type: 'object',
    additionalProperties: value,
    ...options,
  });
}

export function Int(minimum: number, maximum: number, description?: string) {
  return Type.Integer({ minimum, maximum, ...(description && { description }) });
}

export function Count(description?: string) {
  return Int(0, Number.MAX_SAFE_INTEGER, description);
}

export function Text(maxLength: number, description?: string) {
  return Type.String({ maxLength, ...(description && { description }) });
}

export function Time(description?: string) {
  return Type.String({ format: 'date-time', ...(description && { description }) });
}

export const MAX_ID = 2 ** 31 - 1;

/** An id that a phone hands out. */
export const Id = Int(1, MAX_ID);

export function keysOf<T extends object>(table: T): (keyof T & string)[] {
  return Object.keys(table) as (keyof T & string)[];
}

/** The key under which a table holds a value. */
export function keyOf<T extends object>(table: T, value: unknown): (keyof T & string) | undefined {
  return keysOf(table).find((key) => table[key] === value);
}
