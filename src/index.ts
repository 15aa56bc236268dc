export * from './client/index.js';
export { type Handset, type HandsetOptions, startHandset } from './embed.js';
