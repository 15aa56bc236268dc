import { readAuthorities } from '../../net/certificates.js';
import { Dialler } from '../../net/dialler.js';
import type { Engine } from '../engine/engine.js';
import { type Port, type Runtime, RuntimeKey } from '../engine/runtime.js';
import { BuiltInListener } from './ports.js';

declare module '../engine/runtime.js' {
  interface Settings {
    /** A file in PEM. */
    slpCa?: string;
    /** Whether home SLP names are looked up, instead of leading to the built-in SLP. */
    resolveHomeSlp: boolean;
  }
}

/** SUPL's real sockets: those of phones to other servers, and those of other clients to ours. */
export class SuplRuntime implements Runtime {
  readonly dialler: Dialler;
  readonly lines = new Map<
    string,
    { write(bytes: Buffer, expectsReply: boolean, isHeld: boolean): void }
  >();
  readonly listener: BuiltInListener;
  /** The sessions, as `space/id`, on which a request is held waiting for a fix. */
  readonly awaitedFixes = new Set<string>();

  constructor(engine: Engine) {
    const { policy, slpCa } = engine.options.settings;
    this.dialler = new Dialler(policy, readAuthorities(slpCa, '--slp-ca'));
    this.listener = new BuiltInListener(engine);
  }

  ports(): Promise<Port[]> {
    return this.listener.ports();
  }

  stop(): Promise<void> {
    return this.listener.close();
  }
}

export const SUPL = new RuntimeKey<SuplRuntime>();
