// What several LPP messages say in the same way.
import { type Ephemeris, SYSTEMS, type System } from '../../sky/ephemeris.js';
import { flagsOf, hasBit } from '../bit-strings.js';

/** The type of a field that is present, or of an item if it is a list. */
export type Part<Parent, Name extends keyof NonNullable<Parent>> = ItemOf<
  NonNullable<NonNullable<Parent>[Name]>
>;
type ItemOf<T> = T extends (infer Item)[] ? Item : T;

/** GPS L1 C/A, GLONASS G1 and Galileo E1 are each their system's first signal. */
export const FIRST_SIGNAL = { 'gnss-SignalID': 0 };
export const ONLY_FIRST_SIGNAL = { 'gnss-SignalIDs': '80' };

const SYSTEM_BITS = { gps: 0, galileo: 3, glonass: 4 };

export function gnssIdOf(system: System) {
  return { 'gnss-id': system };
}

/** Nothing for a system that is not modelled, such as BeiDou. */
export function systemOf(id: { 'gnss-id': string }): System | undefined {
  return SYSTEMS.find((system) => system === id['gnss-id']);
}

export function bitmapOf(systems: readonly System[]) {
  return { 'gnss-ids': flagsOf(systems.map((system) => SYSTEM_BITS[system])) };
}

export function systemsIn(bitmap: { 'gnss-ids': { hex: string } }): System[] {
  return SYSTEMS.filter((system) => hasBit(bitmap['gnss-ids'].hex, SYSTEM_BITS[system]));
}

export function svIdOf({ number }: Ephemeris) {
  return { 'satellite-id': number - 1 };
}

/** Many clients ask for the same records, so what is made of one is kept for as long as it lives. */
export function perRecord<E extends Ephemeris, T>(make: (record: E) => T): (record: E) => T {
  const made = new WeakMap<E, T>();
  return (record) => {
    if (!made.has(record)) {
      made.set(record, make(record));
    }
    return made.get(record) as T;
  };
}
