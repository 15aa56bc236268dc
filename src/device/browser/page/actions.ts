// Requests that act on a page. Each replies once its engine has done, or has a question.
import type { CommandRequest } from '../../../domain/browser/control.js';
import type { FindResult, KeyPress, Reaction } from '../../../domain/browser/page.js';
import type { DeviceHandle, Wait } from '../../engine/handle.js';
import type { Phone } from '../../engine/phone.js';
import { type Control, changeControl, findControl } from '../controls/control.js';
import { checkNotBusy, isAct, isOnPage, openQuestionsOf, startTask } from '../jobs/hand-over.js';
import { awaitLoad } from '../load/ask.js';
import { focusOf } from './focus.js';
import { findAgain, findKeyword, pressKey, searchOf } from './keys.js';
import { handleCommand, isCancelling } from './menus.js';

/** Real seconds that a reply waits for an engine, which may be waiting for a slow server. */
const LONGEST_ACT = 60;

/** One caller's way to one control. */
export interface Subject {
  device: DeviceHandle;
  id: number;
  /** For a load that the act starts. */
  wait: Wait;
}

function questionOf(control: Control): number | undefined {
  const onPage = control.row.jobs.filter(isOnPage);
  return openQuestionsOf(control, onPage)[0]?.id;
}

export async function react(
  { device, id, wait }: Subject,
  perform: (control: Control) => boolean,
  interrupts = false,
): Promise<Reaction> {
  function command(phone: Phone) {
    const { browserJob = 0, browserTransaction = 0 } = phone.row.counters;
    const consumed = changeControl(phone, id, (control) => {
      if (!interrupts) {
        checkNotBusy(control);
      }
      Object.assign(control.row.page ?? {}, { ticks: 0, hops: 0 });
      return perform(control);
    });
    return { consumed, lastJob: browserJob, lastLoad: browserTransaction };
  }
  const { consumed, lastJob, lastLoad } = await (interrupts
    ? device.interrupt(command)
    : device.run(command));

  const view = (phone: Phone) => findControl(phone, id);
  const hasSettled = (control: Control) =>
    !control.row.jobs.some((job) => isAct(job) && job.id > lastJob) ||
    questionOf(control) !== undefined;
  const { row } = await device.waitFor(view, hasSettled, { ...wait, seconds: LONGEST_ACT });
  const begun = row.loads.find((load) => load.id > lastLoad);
  const load = begun && (await awaitLoad(device, id, begun, wait));
  const { result, detail } = row.failure && row.failure.jobId > lastJob ? row.failure : NO_FAILURE;

  return device.read((phone) => {
    const control = view(phone);
    return {
      consumed,
      focus: focusOf(control),
      load,
      result,
      detail,
      questionId: questionOf(control),
    };
  });
}

const NO_FAILURE = { result: undefined, detail: undefined };

export async function sendKey(subject: Subject, press: KeyPress): Promise<Reaction> {
  // In Chromium, what came of the key is known only once the page's scripts have had it.
  let outcome: boolean | undefined;
  const reaction = await react(subject, (control) =>
    pressKey(control, press, (isConsumed) => {
      outcome = isConsumed;
    }),
  );
  return { ...reaction, consumed: outcome ?? reaction.consumed };
}

export function sendCommand(subject: Subject, request: CommandRequest): Promise<Reaction> {
  const { device, id } = subject;
  const interrupts = device.read((phone) => isCancelling(findControl(phone, id), request));
  return react(subject, (control) => handleCommand(control, request), interrupts);
}

async function search(subject: Subject, step: (control: Control) => void): Promise<FindResult> {
  await react(subject, (control) => {
    step(control);
    return true;
  });
  return subject.device.read((phone) => searchOf(findControl(phone, subject.id)));
}

/** With no keyword, the host is asked for one. */
export function find(subject: Subject, keyword?: string): Promise<FindResult> {
  return search(subject, (control) =>
    keyword === undefined
      ? startTask(control, { kind: 'askKeyword' })
      : findKeyword(control, keyword),
  );
}

export function findNext(subject: Subject, forward = true): Promise<FindResult> {
  return search(subject, (control) => findAgain(control, forward));
}
