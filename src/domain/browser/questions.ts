// Calls from a control that wait for the host's answer.
import { type Static, type TProperties, Type } from 'typebox';
import { ErrorCode, fieldError, Result } from '../common/errors.js';
import { Count, Enum, Id, keysOf, Nullable, optional, Strict, Text } from '../common/schema.js';
import type { Observer } from './control.js';
import { downloadFields, type Notice, notice } from './events.js';
import { bytesFields, Charset, ContentType } from './loads.js';
import { ResourceKind } from './outline.js';
import { MAX_INPUT } from './page.js';

export const Answer = Strict(
  optional({
    accept: Type.Boolean({ description: 'Yes or no. False declines a question of any type.' }),
    text: Text(MAX_INPUT, 'For dialogPrompt and dialogFind.'),
    selected: Type.Array(Count(), { maxItems: 10_000, description: 'Indexes of options.' }),
    path: Text(256, 'For dialogFileSelect: a file of the phone.'),
    user: Text(255),
    password: Text(255),
    browserId: { ...Id, description: 'For findWindow and openWindow: the control to load in.' },
    content: Strict(
      { contentType: ContentType, charset: Type.Optional(Charset), ...bytesFields },
      {
        description:
          'The page or resource that the host supplies, when it is asked to resolve a link.',
      },
    ),
    error: ErrorCode,
  }),
  { title: 'BrowserAnswer' },
);
export type Answer = Static<typeof Answer>;
type AnswerField = Exclude<keyof Answer, 'accept'>;

export interface QuestionType<Fields extends TProperties = TProperties> extends Notice<Fields> {
  /** What a yes must carry. */
  required: AnswerField[];
  allowed: AnswerField[];
}

function question<Fields extends TProperties>(
  observer: Observer,
  type: string,
  summary: string,
  fields: Fields,
  required: AnswerField[] = [],
  allowed = required,
): QuestionType<Fields> {
  const answer = allowed.length > 0 ? allowed.join(', ') : 'accept';
  const text = `${summary} Answer with: ${answer}.`;
  return { ...notice(observer, type, text, fields, { questionId: Id }), required, allowed };
}

const text = Type.String();
const link = { url: text, currentUrl: text };

export const questions = {
  resolveLink: question(
    'linkResolver',
    'resolveLink',
    'Does the host supply this page?',
    link,
    [],
    ['content', 'error'],
  ),
  resolveEmbeddedLink: question(
    'linkResolver',
    'resolveEmbeddedLink',
    'Does the host supply this resource?',
    { ...link, kind: ResourceKind },
    [],
    ['content', 'error'],
  ),
  alert: question('dialogs', 'dialogAlert', "A script's alert.", { message: text }),
  confirm: question('dialogs', 'dialogConfirm', "A security warning, or a script's confirm.", {
    reason: Enum([
      'enteringSecurePage',
      'exitingSecurePage',
      'someItemsNotSecure',
      'repostConfirmation',
      'script',
    ]),
    message: text,
  }),
  prompt: question(
    'dialogs',
    'dialogPrompt',
    "A script's prompt.",
    { message: text, defaultText: text },
    ['text'],
  ),
  selectOption: question(
    'dialogs',
    'dialogSelectOption',
    'A select box, or the history.',
    {
      title: text,
      selectType: Enum(['multiple', 'single', 'none']),
      options: Type.Array(Strict({ text, selected: Type.Boolean() })),
    },
    ['selected'],
  ),
  fileSelect: question('dialogs', 'dialogFileSelect', 'A file box.', {}, ['path']),
  userAuthentication: question(
    'dialogs',
    'dialogUserAuthentication',
    'A server answered 401 or 407.',
    { url: text, realm: text, proxy: Type.Boolean() },
    ['user', 'password'],
  ),
  downloadObject: question('dialogs', 'dialogDownloadObject', 'Download this?', {
    ...downloadFields,
    downloadId: Type.Optional({
      ...Id,
      description: "A page's object has none, as it is not yet fetched.",
    }),
    total: Nullable(Count()),
  }),
  find: question('dialogs', 'dialogFind', 'What should be found?', {}, ['text']),
  findWindow: question(
    'window',
    'findWindow',
    'Which control has this name?',
    { targetName: text },
    ['browserId'],
  ),
  openWindow: question(
    'window',
    'openWindow',
    'Which new control is to show this?',
    { url: text, targetName: text, userInitiated: Type.Boolean() },
    ['browserId'],
  ),
  newDownload: question('download', 'newDownload', 'Is it progressive?', downloadFields),
};

export const QUESTION_TYPES: QuestionType[] = Object.values(questions);

export const Question = Strict(
  {
    id: Id,
    type: Enum(QUESTION_TYPES.map(({ type }) => type)),
    data: Type.Unsafe<object>({ type: 'object', description: 'As in the event of that type.' }),
    state: Enum(['pending', 'claimed', 'done'], {
      description: 'A link is claimed when the host has accepted it, and owes its content.',
    }),
    result: Type.Optional(Result),
  },
  { title: 'BrowserQuestion' },
);
export type Question = Static<typeof Question>;

/** Refuses an answer that does not fit its question. */
export function checkAnswer({ type, data }: Question, answer: Answer): void {
  const { required = [], allowed = [] } = QUESTION_TYPES.find((known) => known.type === type) ?? {};
  const given = keysOf(answer).filter((field) => field !== 'accept');
  const isDeclined = answer.accept === false;

  const stray = given.find((field) => isDeclined || !allowed.includes(field));
  if (stray) {
    const expected = isDeclined ? 'no other field' : ['accept', ...allowed].join(', ');
    throw fieldError('KErrArgument', stray, `This answer to ${type} takes ${expected}.`);
  }
  const missing = required.find((field) => !given.includes(field));
  if (missing && !isDeclined) {
    const detail = `Answer ${type} with "${missing}", or decline with "accept": false.`;
    throw fieldError('KErrArgument', missing, detail);
  }
  if (given.length === 0 && answer.accept === undefined && type !== questions.alert.type) {
    throw fieldError('KErrArgument', 'accept', `Answer ${type} with "accept": true or false.`);
  }
  if (answer.content && answer.error) {
    throw fieldError('KErrArgument', 'error', 'Give "content" or "error", not both.');
  }
  if (answer.selected) {
    checkSelection(answer.selected, data as Static<typeof questions.selectOption.fields>);
  }
}

function checkSelection(
  selected: number[],
  { options, selectType }: Static<typeof questions.selectOption.fields>,
): void {
  if (selected.some((index) => index >= options.length)) {
    const detail = `There are ${options.length} options, counting from 0.`;
    throw fieldError('KErrArgument', 'selected', detail);
  }
  if (selectType !== 'multiple' && selected.length !== 1) {
    throw fieldError('KErrArgument', 'selected', 'Select exactly one option.');
  }
}
