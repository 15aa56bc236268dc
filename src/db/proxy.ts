import { ProxySettings } from '../domain/proxy.js';
import { singleton } from './common/store.js';

export const proxyStore = singleton('proxy', ProxySettings, { whenOffline: 'reply' });
