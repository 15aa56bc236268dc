import {
  answerQuestion,
  getQuestion,
  listQuestions,
} from '../../device/browser/controls/questions.js';
import { Answer, Question } from '../../domain/browser/questions.js';
import { Page, pageQuery, waitQuery } from '../../domain/common/paging.js';
import { Id } from '../../domain/common/schema.js';
import { BROWSING } from '../emissions.js';
import { ANY_APP, operation } from '../operation.js';
import { interrupt, ONE, ofControl, read, subjectOf } from './common.js';

const QUESTION = `${ONE}/questions/{question}`;
const ofQuestion = { access: ANY_APP, params: { id: Id, question: Id }, reply: Question };
const ASKED = { id: 2, question: 1 };

export const questionOperations = [
  operation({
    id: 'listBrowserQuestions',
    method: 'GET',
    path: `${ONE}/questions`,
    summary: 'List the questions that await an answer',
    description:
      "Lists what the browser is waiting to hear from its host, such as a password or the answer to a script's prompt. Use `wait` to hold the reply until there is a question.",
    ...ofControl,
    query: { ...pageQuery, ...waitQuery },
    reply: Page(Question),
    example: { params: { id: ASKED.id } },
    handle(call) {
      const { device, id, wait } = subjectOf(call);
      return listQuestions(device, id, call.query, wait);
    },
  }),
  operation({
    id: 'getBrowserQuestion',
    method: 'GET',
    path: QUESTION,
    summary: 'Read a question',
    description:
      'Gives one question that the browser has asked its host. To try the example, have a second browser ask one, with the command `showHistory`.',
    ...ofQuestion,
    example: { params: ASKED },
    handle: (call) => read(call, (control) => getQuestion(control, call.params.question)),
  }),
  operation({
    id: 'answerBrowserQuestion',
    method: 'POST',
    path: `${QUESTION}/answer`,
    summary: 'Answer a question',
    description:
      'Answers a question, so that the work that asked it can go on. `"accept": false` declines any question, and so does leaving it for 30 seconds of the phone\'s clock.',
    emits: BROWSING,
    ...ofQuestion,
    body: Answer,
    example: { params: ASKED, body: { accept: false } },
    handle: (call) =>
      interrupt(call, (control) => answerQuestion(control, call.params.question, call.body)),
  }),
];
