import { browserStore, questionStore } from '../../../db/browser/stores.js';
import { ANSWER_TIME, LIMITS } from '../../../domain/browser/limits.js';
import {
  type Answer,
  checkAnswer,
  type Question,
  type QuestionType,
} from '../../../domain/browser/questions.js';
import type { QuestionRow } from '../../../domain/browser/rows.js';
import { fieldError, HandsetError, quote } from '../../../domain/common/errors.js';
import { mapPage, type Page, type PageQuery, pageOf } from '../../../domain/common/paging.js';
import { bytesOf, typeWithCharset } from '../../../formats/browser/media.js';
import type { DeviceHandle, Wait } from '../../engine/handle.js';
import type { Phone } from '../../engine/phone.js';
import { findFile } from '../../files/service.js';
import { closeQuestion, openQuestionsOf, questionsOf } from '../jobs/hand-over.js';
import { type Control, changeControl, findControl, TIMERS, tell } from './control.js';

/** Gives its id. */
export function putQuestion(control: Control, jobId: number, type: QuestionType, data: object) {
  const { phone, row } = control;
  const done = questionsOf(control).filter(({ state }) => state === 'done');
  for (const old of done.slice(0, -LIMITS.kept)) {
    questionStore.remove(phone, old.id);
  }

  const id = phone.nextId('browserQuestion');
  questionStore.put(phone, {
    id,
    browserId: row.id,
    jobId,
    type: type.type,
    data,
    state: 'pending',
  });
  phone.setTimer(TIMERS.question, id, phone.now + ANSWER_TIME);
  tell(control, type, { questionId: id, ...data });
  return id;
}

function present({ browserId: _browserId, jobId: _jobId, ...question }: QuestionRow): Question {
  return question;
}

export function listQuestions(device: DeviceHandle, id: number, query: PageQuery, wait: Wait) {
  function view(phone: Phone): Page<Question> {
    const open = openQuestionsOf(findControl(phone, id));
    return mapPage(
      pageOf(open, query, (question) => question.id),
      present,
    );
  }
  return device.waitFor(view, ({ items }) => items.some(({ state }) => state === 'pending'), wait);
}

function findQuestion({ phone, row }: Control, id: number): QuestionRow {
  const question = questionStore.get(phone, id);
  if (question?.browserId !== row.id) {
    throw new HandsetError('KErrNotFound', `Browser ${row.id} has no question ${id}.`);
  }
  return question;
}

export function getQuestion(control: Control, id: number): Question {
  return present(findQuestion(control, id));
}

export function answerQuestion(control: Control, id: number, answer: Answer): Question {
  const question = findQuestion(control, id);
  if (question.state === 'done') {
    const detail = `Question ${id} has ended with ${question.result}, and takes no answer.`;
    throw new HandsetError('KErrNotReady', detail);
  }
  checkAnswer(question, answer);
  checkWhatItNames(control, answer);

  if (question.type.startsWith('resolve') && answer.accept && !answer.content && !answer.error) {
    questionStore.put(control.phone, { ...question, state: 'claimed' });
    control.phone.clearTimer(TIMERS.question, id);
  } else {
    closeQuestion(control, question, 'KErrNone', answer.accept === false ? undefined : answer);
  }
  return getQuestion(control, id);
}

function checkWhatItNames({ phone, row }: Control, { path, browserId, content }: Answer): void {
  if (path !== undefined && !findFile(phone, path)) {
    throw fieldError('KErrNotFound', 'path', `There is no file ${quote(path)} on this phone.`);
  }
  if (browserId !== undefined && findControl(phone, browserId).row.appId !== row.appId) {
    throw fieldError('KErrNotFound', 'browserId', `Browser ${browserId} is another app's.`);
  }
  if (content) {
    bytesOf(content);
    typeWithCharset(content.contentType, content.charset);
  }
}

export function timeOutQuestion(phone: Phone, id: number): void {
  const question = questionStore.get(phone, id);
  if (question && browserStore.get(phone, question.browserId)) {
    changeControl(phone, question.browserId, (control) =>
      closeQuestion(control, question, 'KErrTimedOut'),
    );
  }
}
