import { Type } from 'typebox';
import { HostRow, MAX_HOSTS, SuplSettings } from '../domain/slp.js';
import { singleton } from './common/store.js';

/** In order of priority. */
export const hostStore = singleton('slp_hosts', Type.Array(HostRow, { maxItems: MAX_HOSTS }), []);

export const suplSettingsStore = singleton('supl_settings', SuplSettings, {
  enabled: true,
  fallback: true,
  usage: 'automatic',
  verHash: 'sha256',
});
