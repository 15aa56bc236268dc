import {
  answerQuestion,
  getQuestion,
  listQuestions,
} from '../../device/browser/controls/questions.js';
import { Answer, Question } from '../../domain/browser/questions.js';
import { Page, pageQuery, waitQuery } from '../../domain/common/paging.js';
import { Id } from '../../domain/common/schema.js';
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
    description: '`wait` holds the reply until one is pending.',
    ...ofControl,
    query: { ...pageQuery, ...waitQuery },
    reply: Page(Question),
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
    description: 'For the example, have a second control ask one.',
    ...ofQuestion,
    example: { params: ASKED },
    handle: (call) => read(call, (control) => getQuestion(control, call.params.question)),
  }),
  operation({
    id: 'answerBrowserQuestion',
    method: 'POST',
    path: `${QUESTION}/answer`,
    summary: 'Answer a question',
    description: 'After 30 seconds of the phone\'s clock, no answer counts as "accept": false.',
    ...ofQuestion,
    body: Answer,
    example: { params: ASKED, body: { accept: false } },
    handle: (call) =>
      interrupt(call, (control) => answerQuestion(control, call.params.question, call.body)),
  }),
];
