import { Type } from 'typebox';
import { HandleRow, MAX_HANDLES } from '../domain/connection-handles.js';
import { AccountRow } from '../domain/mobility.js';
import { collection, singleton } from './common/store.js';
import { mailAccounts } from './tables.js';

export const accountStore = collection(mailAccounts, AccountRow);

/** One small list, since every change of coverage reads it. */
export const handleStore = singleton(
  'connection_handles',
  Type.Array(HandleRow, { maxItems: MAX_HANDLES }),
  [],
);
