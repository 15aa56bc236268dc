// Work that a command hands over to run outside it, and the rows that stand for it meanwhile.
import { questionStore } from '../../../db/browser/stores.js';
import { notices } from '../../../domain/browser/events.js';
import { LIMITS } from '../../../domain/browser/limits.js';
import type { Answer } from '../../../domain/browser/questions.js';
import type { BrowserRow, JobRow, QuestionRow } from '../../../domain/browser/rows.js';
import { HandsetError, type Result } from '../../../domain/common/errors.js';
import type { Action } from '../../../net/browser/view.js';
import { type Control, TIMERS, tell } from '../controls/control.js';
import { BROWSERS, type Task } from '../runtime.js';

function addJob({ phone, row }: Control, links: Omit<JobRow, 'id' | 'waits'> = {}): number {
  const id = phone.nextId('browserJob');
  row.jobs.push({ id, waits: 0, ...links });
  return id;
}

/** Runs the task once the command has committed, for as long as its job is in the row. */
export function startTask(control: Control, task: Task): void {
  const { phone, row } = control;
  const jobId = addJob(control, {
    ...('loadId' in task && { loadId: task.loadId }),
    ...(task.kind === 'offerObjects' && { isOffer: true }),
    ...(task.kind === 'download' && { downloadId: task.downloadId }),
  });
  const place = { deviceId: phone.row.id, space: phone.space, browserId: row.id };
  phone.afterCommit((engine) => engine.runtimeOf(BROWSERS).start(place, jobId, task));
}

export function act(control: Control, action: Action): void {
  startTask(control, { kind: 'act', action });
}

export function checkNotBusy({ row }: Control): void {
  if (row.jobs.length >= LIMITS.jobs) {
    const detail =
      'This browser has too much work waiting. Answer its questions, or cancel its load.';
    throw new HandsetError('KErrOverflow', detail);
  }
}

/** A load or an act. Downloads, and the offers of them, go on beside the page. */
export function isOnPage({ downloadId, isOffer }: JobRow): boolean {
  return downloadId === undefined && !isOffer;
}

export function isAct(job: JobRow): boolean {
  return isOnPage(job) && job.loadId === undefined;
}

/** Whether it is waiting for real I/O. One question holds up all work on the page. */
export function isWorking({ jobs }: BrowserRow): boolean {
  const onPage = jobs.filter(isOnPage);
  return (
    jobs.some((job) => !isOnPage(job) && job.waits === 0) ||
    (onPage.length > 0 && onPage.every(({ waits }) => waits === 0))
  );
}

/** Lets a job go on from one of its waits, which is known by a ticket. */
export function wakeJob({ phone, row }: Control, jobId: number, ticket: number, answer?: Answer) {
  const job = row.jobs.find(({ id }) => id === jobId);
  const { space } = phone;
  if (job && job.waits > 0) {
    job.waits--;
    phone.afterCommit((engine) => engine.runtimeOf(BROWSERS).wake(space, jobId, ticket, answer));
  }
}

export function questionsOf({ phone, row }: Control): QuestionRow[] {
  return questionStore.all(phone).filter(({ browserId }) => browserId === row.id);
}

export function openQuestionsOf(control: Control, jobs = control.row.jobs): QuestionRow[] {
  return questionsOf(control).filter(
    ({ state, jobId }) => state !== 'done' && jobs.some(({ id }) => id === jobId),
  );
}

/** Without an answer, the job takes it for a no. */
export function closeQuestion(
  control: Control,
  question: QuestionRow,
  result: Result,
  answer?: Answer,
): void {
  const { phone } = control;
  questionStore.put(phone, { ...question, state: 'done', result });
  phone.clearTimer(TIMERS.question, question.id);
  wakeJob(control, question.jobId, question.id, answer);
}

export function cancelQuestions(control: Control, jobs: JobRow[]): void {
  const open = openQuestionsOf(control, jobs);
  for (const question of open) {
    closeQuestion(control, question, 'KErrCancel');
  }
  if (open.some(({ type }) => type.startsWith('dialog'))) {
    tell(control, notices.dialogCancelAll, {});
  }
}

/** A job stops as soon as it finds itself gone from the row. */
export function endJobs(control: Control, isEnded: (job: JobRow) => boolean): void {
  const { row } = control;
  const ended = row.jobs.filter(isEnded);
  row.jobs = row.jobs.filter((job) => !ended.includes(job));
  cancelQuestions(
    control,
    ended.filter(({ waits }) => waits > 0),
  );
}
