// Acts that begin by asking the host something.
import { notices } from '../../../domain/browser/events.js';
import type { Request } from '../../../domain/browser/http.js';
import { questions } from '../../../domain/browser/questions.js';
import { act } from '../jobs/hand-over.js';
import type { Job } from '../jobs/job.js';
import { loadRequest, revisit } from '../load/record.js';
import { findKeyword } from '../page/keys.js';
import { type Control, changeControl, outlineOf, pageUrlOf, tell } from './control.js';

export async function chooseOption(job: Job, element: number): Promise<void> {
  const { label = '', isMultiple, options = [] } = job.read(outlineOf).elements[element] ?? {};
  const answer = await job.ask(questions.selectOption, {
    title: label,
    selectType: isMultiple ? 'multiple' : 'single',
    options: options.map(({ text, selected }) => ({ text, selected })),
  });
  const selected = answer?.selected;
  await job.conclude((control) => selected && act(control, { kind: 'select', element, selected }));
}

export async function chooseFile(job: Job, element: number): Promise<void> {
  const path = (await job.ask(questions.fileSelect, {}))?.path;
  await job.conclude((control) => path && act(control, { kind: 'attach', element, path }));
}

export async function showHistory(job: Job): Promise<void> {
  const { history, position } = job.read(({ row }) => row);
  const options = history.map(({ title, url }, index) => ({
    text: title ?? url,
    selected: index === position,
  }));
  const answer = await job.ask(questions.selectOption, {
    title: 'History',
    selectType: 'none',
    options,
  });
  const [entry = position] = answer?.selected ?? [];
  await job.conclude((control) => entry !== position && revisit(control, entry));
}

export async function askKeyword(job: Job): Promise<void> {
  const keyword = (await job.ask(questions.find, {}))?.text;
  await job.conclude((control) => keyword !== undefined && findKeyword(control, keyword));
}

export async function openWindow(job: Job, request: Request, target: string, isByUser: boolean) {
  const isFresh = target.toLowerCase() === '_blank';
  const targetName = isFresh ? `_blank${job.id}` : target;
  const found = await job.ask(questions.findWindow, { targetName });
  const question = { url: request.url, targetName, userInitiated: isByUser };
  const browserId = (found ?? (await job.ask(questions.openWindow, question)))?.browserId;

  await job.conclude((control) => {
    const initiator = pageUrlOf(control);
    const load = (window: Control) => loadRequest(window, request, { initiator });
    if (browserId === undefined) {
      return;
    }
    tell(control, notices.windowCommand, {
      targetName,
      command: found ? 'focusWindow' : 'showWindow',
    });
    if (browserId === control.row.id) {
      load(control);
    } else {
      changeControl(control.phone, browserId, load);
    }
  });
}
