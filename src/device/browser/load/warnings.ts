// The warnings that come before a request crosses between http and https, or is posted again.
import { loadEvents } from '../../../domain/browser/events.js';
import { isHttp, isSecure } from '../../../domain/browser/http.js';
import { questions } from '../../../domain/browser/questions.js';
import { HandsetError } from '../../../domain/common/errors.js';
import { observes, settingsOf } from '../controls/control.js';
import type { Reporter } from '../fetch/read-reply.js';
import type { Job } from '../jobs/job.js';

const WARNINGS = {
  enteringSecurePage: 'You are opening a secure connection. Continue?',
  exitingSecurePage: 'You are leaving a secure connection. Continue?',
  someItemsNotSecure: 'Some items on this page are not secure. Show them?',
  repostConfirmation: 'This sends the form again. Continue?',
};
type Warning = keyof typeof WARNINGS;

/** With warnings off, or nobody to ask, it passes. */
export async function passes(job: Job, reason: Warning, report: Reporter): Promise<boolean> {
  const asks = job.read(
    (control) => settingsOf(control).securityWarnings && observes(control, questions.confirm),
  );
  if (asks && !(await job.ask(questions.confirm, { reason, message: WARNINGS[reason] }))) {
    return false;
  }
  await report(loadEvents[reason]);
  return true;
}

export async function warn(job: Job, reason: Warning, report: Reporter): Promise<void> {
  if (!(await passes(job, reason, report))) {
    throw new HandsetError('KErrCancel', `The host did not confirm ${reason}.`);
  }
}

/** Gives the check of each hop of one load, which starts from the page that is showing. */
export function crossingGuard(job: Job, pageUrl: string, report: Reporter) {
  let from = pageUrl;
  let hasEntered = false;

  return async (to: string): Promise<void> => {
    if (isSecure(to) && !(isSecure(from) && new URL(from).host === new URL(to).host)) {
      await warn(job, 'enteringSecurePage', report);
    } else if (isSecure(to) && !hasEntered) {
      await report(loadEvents.enteringSecurePage);
    } else if (isSecure(from) && isHttp(to) && !isSecure(to)) {
      await warn(job, 'exitingSecurePage', report);
    }
    from = to;
    hasEntered = isSecure(to);
  };
}
