import { Fault } from '../domain/faults.js';
import { collection } from './common/store.js';
import { faults } from './tables.js';

export const faultStore = collection(faults, Fault);
