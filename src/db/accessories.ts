import { Type } from 'typebox';
import { Accessory, MAX_CONNECTED } from '../domain/accessories.js';
import { singleton } from './common/store.js';

/** What is connected, the latest first. */
export const accessoryStore = singleton(
  'accessories',
  Type.Array(Accessory, { maxItems: MAX_CONNECTED }),
  [],
);
