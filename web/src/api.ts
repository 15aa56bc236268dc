// The console knows the server only through the package's own client.
import type { Schemas } from '../../src/client/index.js';

export * from '../../src/client/index.js';

export type Device = Schemas['Device'];
export type World = Schemas['World'];
export type Destination = Schemas['Destination'];
export type ConnectionMethod = Schemas['ConnectionMethod'];
export type MailAccount = Schemas['MailAccount'];
export type SuplSession = Schemas['SuplSession'];
