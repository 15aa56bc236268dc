// What a service keeps outside the database: its sockets, its processes and its work in progress.
import type { Server } from 'node:net';
import type { OutboundPolicy } from '../../net/outbound-policy.js';
import type { Engine } from './engine.js';

/** The server's flags. A service declares those that it reads by adding to this interface. */
export interface Settings {
  policy: OutboundPolicy;
  /** The tester's token. */
  token?: string;
}

/** A port that a runtime wants opened, on the server's own address. */
export interface Port {
  server: Server;
  /** 0 picks a free one. */
  number: number;
  /** The flag that chose the number, for errors. */
  flag: string;
  /** What it is called where its address is printed. */
  label: string;
  scheme: string;
  /** Whether phones may connect to it like any other client. */
  isOpenToPhones?: boolean;
}

export interface Runtime {
  /** Takes up stored work, once commands can run and before the server answers. */
  resume?(): Promise<void>;
  ports?(): Promise<Port[]>;
  /** Ends outside traffic at the start of a shutdown, while commands can still run. */
  stop?(): Promise<void>;
  /** Lets go of the rest, once no more commands will run. */
  close?(): Promise<void>;
}

/** Names a service's runtime and carries its type, so that commands need not import its code. */
export class RuntimeKey<R extends Runtime> {
  declare readonly type: R;

  /** What a service registers as its `runtime`. */
  openedBy(open: (engine: Engine) => R): RuntimeType {
    return { key: this, open };
  }
}

export interface RuntimeType {
  key: RuntimeKey<Runtime>;
  open(engine: Engine): Runtime;
}
