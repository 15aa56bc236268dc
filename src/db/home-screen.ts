import { ScreenState, WidgetRow } from '../domain/home-screen/schema.js';
import { collection, singleton } from './common/store.js';
import { widgets } from './tables.js';

export const FRESH_SCREEN: ScreenState = { inFront: true, placed: [], running: [] };

export const widgetStore = collection(widgets, WidgetRow);
export const screenStore = singleton('home_screen', ScreenState, FRESH_SCREEN);
