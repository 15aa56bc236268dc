import type { ComponentChildren } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../lib/format.js';
import { Button } from './Button.js';
import { Fault } from './Card.js';
import { Form, Submit, type Values } from './form.js';

interface DialogProps {
  title: string;
  wide?: boolean;
  onClose: () => void;
  children: ComponentChildren;
}

/** Open while it is rendered. The browser keeps the focus inside, and gives it back on closing. */
export function Dialog({ title, wide, onClose, children }: DialogProps) {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);

  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    return () => element?.close();
  }, []);

  return (
    <dialog ref={dialog} class={wide ? 'wide' : ''} aria-labelledby={id} onClose={onClose}>
      <h2 id={id}>{title}</h2>
      {children}
    </dialog>
  );
}

interface FormDialogProps extends DialogProps {
  submit: string;
  danger?: boolean;
  /** If it throws, the dialog stays open and shows why. */
  onSubmit: (values: Values) => Promise<unknown>;
}

export function FormDialog({ submit, danger, onSubmit, children, ...dialog }: FormDialogProps) {
  const [fault, setFault] = useState<string>();

  async function send(values: Values) {
    try {
      await onSubmit(values);
      dialog.onClose();
    } catch (error) {
      setFault(messageOf(error));
    }
  }

  return (
    <Dialog {...dialog}>
      <Form class="stack" onSubmit={send}>
        {children}
        {fault && <Fault>{fault}</Fault>}
        <footer>
          <Button onPress={dialog.onClose}>Cancel</Button>
          <Submit kind={danger ? 'danger' : 'primary'}>{submit}</Submit>
        </footer>
      </Form>
    </Dialog>
  );
}
