// The part of ASN.1 that ULP and RRLP use, as values that the codec walks and TypeScript reads.
//
// As JSON, a record is an object, a choice an object with one key, and an enumeration its name.
// Octet and bit strings are lower-case hex, bits left-aligned.

export interface Bounds {
  min: number;
  max: number;
}

export interface Member {
  name: string;
  type: Asn;
  isOptional: boolean;
}

/** `additions` is absent on a type that cannot be extended. */
export type Shape =
  | { kind: 'bool' | 'null' | 'time' | 'opaque' }
  | ({ kind: 'int' } & Bounds)
  | { kind: 'bits' | 'octets' | 'text' | 'host'; size: Bounds }
  | { kind: 'list'; size: Bounds; item: Asn }
  | { kind: 'record' | 'choice'; members: Member[]; additions?: Member[] }
  | { kind: 'enum'; names: string[]; additions?: string[] };

/** `value` is never set: it only carries the type of the decoded value. */
export type Asn<T = unknown> = Shape & { value?: { decoded: T } };
export type ValueOf<A> = A extends { value?: { decoded: infer T } } ? T : never;

/** An addition from a later version of a standard, kept so that it can be written back. */
export interface UnknownChoice {
  unknown: { position: number; hex: string };
}
export type UnknownName = `unknown-${number}`;

type Fields = Record<string, Asn>;
type Flatten<T> = { [K in keyof T]: T[K] };

/** A name that ends in `?` is optional. */
type RecordOf<F> = {
  [K in keyof F as K extends `${string}?` ? never : K]: ValueOf<F[K]>;
} & {
  [K in keyof F as K extends `${infer Name}?` ? Name : never]?: ValueOf<F[K]>;
};
type AllOptional<F> = { [K in keyof F]?: ValueOf<F[K]> };

export const bool: Asn<boolean> = { kind: 'bool' };
export const nothing: Asn<null> = { kind: 'null' };
/** UTCTime, such as `270104090000Z`. */
export const time: Asn<string> = { kind: 'time' };
/** Octets that are carried but not interpreted. */
export const opaque: Asn<string> = { kind: 'opaque' };

export function int(min: number, max: number): Asn<number> {
  return { kind: 'int', min, max };
}

export function bits(size: number): Asn<string> {
  return { kind: 'bits', size: { min: size, max: size } };
}

export function variableBits(min: number, max: number): Asn<{ hex: string; bits: number }> {
  return { kind: 'bits', size: { min, max } };
}

export function octets(min: number, max = min): Asn<string> {
  return { kind: 'octets', size: { min, max } };
}

export function text(min: number, max: number): Asn<string> {
  return { kind: 'text', size: { min, max } };
}

/** Text in the 64 characters of host names. */
export function host(min: number, max: number): Asn<string> {
  return { kind: 'host', size: { min, max } };
}

export function list<A extends Asn>(min: number, max: number, item: A): Asn<ValueOf<A>[]> {
  return { kind: 'list', size: { min, max }, item };
}

function membersOf(fields: Fields): Member[] {
  return Object.entries(fields).map(([key, type]) => ({
    name: key.replace(/\?$/, ''),
    type,
    isOptional: key.endsWith('?'),
  }));
}

export function record<F extends Fields>(fields: F): Asn<Flatten<RecordOf<F>>> {
  return { kind: 'record', members: membersOf(fields) };
}

export function extensibleRecord<F extends Fields, Added extends Fields = Record<never, Asn>>(
  fields: F,
  additions?: Added,
): Asn<Flatten<RecordOf<F> & AllOptional<Added>>> {
  return { kind: 'record', members: membersOf(fields), additions: membersOf(additions ?? {}) };
}

export function choice<F extends Fields>(fields: F): Asn<AllOptional<F>> {
  return { kind: 'choice', members: membersOf(fields) };
}

export function extensibleChoice<F extends Fields, Added extends Fields = Record<never, Asn>>(
  fields: F,
  additions?: Added,
): Asn<Flatten<AllOptional<F & Added> & Partial<UnknownChoice>>> {
  return { kind: 'choice', members: membersOf(fields), additions: membersOf(additions ?? {}) };
}

export function enumeration<const Name extends string>(names: Name[]): Asn<Name> {
  return { kind: 'enum', names };
}

export function extensibleEnumeration<
  const Name extends string,
  const Added extends string = never,
>(names: Name[], additions: Added[] = []): Asn<Name | Added | UnknownName> {
  return { kind: 'enum', names, additions };
}

export function namesOf<Name extends string>(type: Asn<Name>): Name[] {
  return type.kind === 'enum' ? ([...type.names, ...(type.additions ?? [])] as Name[]) : [];
}
