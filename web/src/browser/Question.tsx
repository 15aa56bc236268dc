import type { ComponentChildren } from 'preact';
import type { EventOf, Schemas } from '../api.js';
import { usePhone } from '../state/hooks.js';
import { Button } from '../ui/Button.js';
import { Check, Choice, Form, Input, Submit, type Values } from '../ui/form.js';

type Answer = Schemas['BrowserAnswer'];
type QuestionType = Schemas['BrowserQuestion']['type'];

/** A question's data is that of the event of its type. */
type Asked = {
  [Type in QuestionType]: Pick<EventOf<'browser', Type>, 'type' | 'data'>;
}[QuestionType];

interface Wording {
  text: string;
  inputs?: ComponentChildren;
  /** Absent if only a program could say yes. */
  answerOf?: (values: Values) => Answer;
}

const accept = () => ({ accept: true });

function askForText(text: string, field: 'text' | 'path', initial?: string): Wording {
  return {
    text,
    inputs: <Input label="Answer" name="answer" initial={initial} />,
    answerOf: (values) => ({ [field]: values.text('answer') }),
  };
}

function askForOptions({
  title,
  options,
  selectType,
}: EventOf<'browser', 'dialogSelectOption'>['data']) {
  const text = title || 'Choose an option.';
  if (selectType === 'multiple') {
    return {
      text,
      inputs: options.map((option, index) => (
        <Check key={index} name={String(index)} label={option.text} initial={option.selected} />
      )),
      answerOf: (values: Values) => ({
        selected: [...options.keys()].filter((index) => values.isChecked(String(index))),
      }),
    };
  }
  const names = Object.fromEntries(options.map((option, index) => [index, option.text]));
  const initial = String(options.findIndex(({ selected }) => selected));
  return {
    text,
    inputs: <Choice label="Option" name="option" options={names} initial={initial} />,
    answerOf: (values: Values) => ({ selected: [values.number('option')] }),
  };
}

function wordingOf({ type, data }: Asked): Wording {
  switch (type) {
    case 'dialogAlert':
    case 'dialogConfirm':
      return { text: data.message, answerOf: accept };
    case 'dialogPrompt':
      return askForText(data.message, 'text', data.defaultText);
    case 'dialogFind':
      return askForText('What should be found?', 'text');
    case 'dialogFileSelect':
      return askForText('Give the path of one of the phone’s files.', 'path', 'C:\\Data\\');
    case 'dialogSelectOption':
      return askForOptions(data);
    case 'dialogUserAuthentication':
      return {
        text: `Log in to “${data.realm}” at ${data.url}`,
        inputs: (
          <div class="columns">
            <Input label="User" name="user" />
            <Input label="Password" name="password" type="password" />
          </div>
        ),
        answerOf: (values) => ({ user: values.text('user'), password: values.text('password') }),
      };
    case 'dialogDownloadObject':
      return { text: `Download ${data.url}?`, answerOf: accept };
    default:
      return { text: `The browser is waiting for its app to answer ${type}.` };
  }
}

export function Question(props: { browserId: number; question: Schemas['BrowserQuestion'] }) {
  const { live } = usePhone();
  const { text, inputs, answerOf } = wordingOf(props.question as unknown as Asked);
  const params = { id: props.browserId, question: props.question.id };
  const answer = (body: Answer) =>
    live.act((phone) => phone.post('browsers/{id}/questions/{question}/answer', { params, body }));

  return (
    <section class="question" aria-label="Question">
      <Form class="stack" onSubmit={(values) => answerOf && answer(answerOf(values))}>
        <p>{text}</p>
        {inputs}
        <div class="row">
          {answerOf && <Submit kind="primary">OK</Submit>}
          <Button onPress={() => answer({ accept: false })}>Decline</Button>
        </div>
      </Form>
    </section>
  );
}
