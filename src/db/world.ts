import { DEFAULT_WORLD, World } from '../domain/world.js';
import { singleton } from './store.js';

export const worldStore = singleton('world', World, DEFAULT_WORLD);
