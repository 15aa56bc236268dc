import { Fault } from '../domain/faults.js';
import { heldCollection } from './common/held-collection.js';
import { faults } from './tables.js';

export const faultStore = heldCollection(faults, Fault);
