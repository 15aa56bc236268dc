import { Nullable } from '../domain/common/schema.js';
import { Tracker } from '../domain/tracker.js';
import { singleton } from './common/store.js';

export const trackerStore = singleton('tracker', Nullable(Tracker), null);
