import { useState } from 'preact/hooks';
import { useLoaded, usePhone } from '../state/hooks.js';
import { Fault } from '../ui/Card.js';
import { FormDialog } from '../ui/Dialog.js';
import { Choice, Input, type Values } from '../ui/form.js';
import { type Choices, faultChoices } from './choices.js';

const KINDS = {
  operation: 'An API operation gives an error',
  refuse: 'The location server refuses to connect',
  silent: 'The location server does not answer',
  end: 'The location server ends the session',
  traffic: 'A stream through the proxy is reset',
};
type Kind = keyof typeof KINDS;

function faultOf(kind: Kind, values: Values) {
  switch (kind) {
    case 'operation':
      return { operation: values.text('operation'), code: values.text('code') };
    case 'traffic':
      return { traffic: 'reset', afterBytes: values.number('afterBytes') };
    default:
      return { slp: kind, statusCode: values.optional('statusCode') };
  }
}

export function FaultDialog({ onClose }: { onClose: () => void }) {
  const { live } = usePhone();
  const [kind, setKind] = useState<Kind>('operation');
  const { value: choices, fault } = useLoaded(faultChoices, []);

  function add(values: Values) {
    const count = values.optional('count') === undefined ? undefined : values.number('count');
    // The names were read from the server's contract, so the client's types cannot know them.
    const body = { ...faultOf(kind, values), count };
    return live.submit((phone) => phone.request('post', 'faults', { body }));
  }

  return (
    <FormDialog title="New fault" submit="Add" onSubmit={add} onClose={onClose}>
      <Choice label="What goes wrong" name="kind" options={KINDS} onEdit={setKind} />
      {fault && <Fault>{fault}</Fault>}
      {choices && <Details key={kind} kind={kind} choices={choices} />}
      <Input
        label="How many times"
        name="count"
        type="number"
        min={1}
        placeholder="Until it is cleared"
      />
    </FormDialog>
  );
}

function Details({ kind, choices }: { kind: Kind; choices: Choices }) {
  switch (kind) {
    case 'operation':
      return (
        <>
          <Choice
            label="Operation"
            name="operation"
            options={choices.operations}
            initial="createEntry"
          />
          <Choice label="Error" name="code" options={choices.codes} initial="KErrGeneral" />
        </>
      );
    case 'end':
      return (
        <Choice
          label="Status"
          name="statusCode"
          options={choices.statusCodes}
          initial="systemFailure"
        />
      );
    case 'traffic':
      return (
        <Input label="After how many bytes" name="afterBytes" type="number" min={0} initial={0} />
      );
    default:
      return null;
  }
}
