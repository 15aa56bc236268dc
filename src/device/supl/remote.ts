// Real sockets to other location servers. They live outside commands, and report back as commands.
import type { Socket } from 'node:net';
import { sessionStore } from '../../db/supl.js';
import { TESTER } from '../../domain/apps.js';
import { SECOND } from '../../domain/common/time.js';
import type { Report } from '../../domain/supl/rows.js';
import { CONNECT_TIMEOUT, DialError } from '../../net/dial.js';
import type { Endpoint } from '../../net/dialler.js';
import { REPLY_TIMEOUT, readPdus } from '../../net/slp/framing.js';
import { isSilent, outwaitSilence } from '../connectivity/silence.js';
import type { Engine } from '../engine/engine.js';
import { DeviceHandle } from '../engine/handle.js';
import type { Phone } from '../engine/phone.js';
import { SUPL } from './runtime.js';
import { TIMERS, type Turn, takeTurn } from './turn.js';

/** A server that sends more than this at once is not following any flow. */
const MOST_WAITING_REPORTS = 32;

/** Connects once the command has committed. The socket lasts for as long as the exchange names it. */
export function openLine({ phone, session, exchange }: Turn, address: Endpoint): void {
  const { space, row } = phone;
  const number = phone.nextId('slpLine');
  exchange.line = number;
  phone.afterCommit((engine) => {
    const line = new Line(engine, new DeviceHandle(engine, { deviceId: row.id }), {
      space,
      sessionId: session.id,
      number,
    });
    void line.connect(address);
  });
}

export function writeToLine({ phone, exchange }: Turn, bytes: Buffer, expectsReply: boolean): void {
  const key = `${phone.space}/${exchange.line}`;
  const isHeld = isSilent(phone);
  phone.afterCommit((engine) =>
    engine.runtimeOf(SUPL).lines.get(key)?.write(bytes, expectsReply, isHeld),
  );
}

class Line {
  private readonly life = new AbortController();
  private socket?: Socket;
  private cancelWait?: () => void;
  private waitingReports = 0;

  constructor(
    private readonly engine: Engine,
    private readonly device: DeviceHandle,
    private readonly place: { space: number; sessionId: number; number: number },
  ) {}

  async connect(address: Endpoint): Promise<void> {
    const { dialler, lines } = this.engine.runtimeOf(SUPL);
    const key = `${this.place.space}/${this.place.number}`;
    const { signal } = this.life;
    try {
      const hangUp = () => this.life.abort();
      const stopWatching = this.device.watch({
        caller: TESTER,
        // Later commands of the same commit may still have a last PDU to write.
        changed: () => queueMicrotask(() => this.isWanted() || hangUp()),
        ended: hangUp,
      });
      lines.set(key, this);
      signal.addEventListener('abort', () => {
        stopWatching();
        lines.delete(key);
        this.cancelWait?.();
        this.socket?.destroySoon();
      });

      if (!(await outwaitSilence(this.device, signal, CONNECT_TIMEOUT / SECOND))) {
        throw new DialError('timeout', 'The internet is silent.');
      }
      this.socket = await dialler.connect(address, signal);
      this.listen(this.socket);
      this.report({ kind: 'connected' });
    } catch (error) {
      const reason = error instanceof DialError ? error.reason : 'unreachable';
      this.report({ kind: 'failed', reason, detail: (error as Error).message });
    }
  }

  /** Waits on another server are in real time, so that a jump of the clock cannot break an exchange. */
  write(bytes: Buffer, expectsReply: boolean, isHeld: boolean): void {
    if (isHeld) {
      const passing = outwaitSilence(this.device, this.life.signal);
      void passing.then((mayPass) => mayPass && this.socket?.write(bytes));
    } else {
      this.socket?.write(bytes);
    }
    this.cancelWait?.();
    if (expectsReply) {
      this.cancelWait = this.engine.options.systemClock.after(REPLY_TIMEOUT, () =>
        this.report({ kind: 'timeout' }),
      );
    }
  }

  private listen(socket: Socket): void {
    socket.on('error', () => {}).once('end', () => socket.destroy());
    socket.once('close', () => this.report({ kind: 'closed' }));
    readPdus(socket, this.engine.options.systemClock, (pdu) => {
      this.cancelWait?.();
      if (this.waitingReports < MOST_WAITING_REPORTS) {
        this.report({ kind: 'pdu', hex: pdu.toString('hex') });
      } else {
        socket.destroy();
      }
    });
    if (this.life.signal.aborted) {
      socket.destroy();
    }
  }

  private sessionOn(phone: Phone) {
    const session =
      phone.space === this.place.space ? sessionStore.get(phone, this.place.sessionId) : undefined;
    return session?.exchange?.line === this.place.number ? session : undefined;
  }

  private isWanted(): boolean {
    try {
      return this.device.read((phone) => this.sessionOn(phone) !== undefined);
    } catch {
      return false;
    }
  }

  private report(report: Report): void {
    if (this.life.signal.aborted) {
      return;
    }
    this.waitingReports++;
    const reporting = this.device.interrupt((phone) => {
      takeTurn(phone, this.sessionOn(phone), ({ session, exchange }) => {
        exchange.inbox = [...exchange.inbox, report].slice(0, MOST_WAITING_REPORTS);
        phone.setTimer(TIMERS.inbox, session.id, phone.now);
      });
    });
    // A report that could not be stored is lost, so the exchange must be ended in another way.
    const retry = () => {
      this.cancelWait = this.engine.options.systemClock.after(REPLY_TIMEOUT, () =>
        this.report({ kind: 'closed' }),
      );
    };
    reporting.catch(() => this.life.signal.aborted || retry()).finally(() => this.waitingReports--);
  }
}
