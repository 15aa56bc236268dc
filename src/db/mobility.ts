import { AccountRow } from '../domain/mobility.js';
import { collection } from './common/store.js';
import { mailAccounts } from './tables.js';

export const accountStore = collection(mailAccounts, AccountRow);
