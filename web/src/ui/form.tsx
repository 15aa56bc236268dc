// Fields that are read when their form is sent, so a refresh never disturbs typing.
import type { ComponentChildren, InputHTMLAttributes } from 'preact';
import { useState } from 'preact/hooks';

export class Values {
  constructor(private readonly data: FormData) {}

  text(name: string): string {
    return String(this.data.get(name) ?? '');
  }

  /** Undefined for an empty field, which leaves the choice to the server. */
  optional(name: string): string | undefined {
    return this.text(name).trim() || undefined;
  }

  number(name: string): number {
    return Number(this.text(name));
  }

  isChecked(name: string): boolean {
    return this.data.has(name);
  }

  choice<T extends string>(name: string, options: Record<T, string>): T {
    const chosen = this.text(name);
    if (!(chosen in options)) {
      throw new Error(`The form has no ${name} called ${chosen}.`);
    }
    return chosen as T;
  }
}

interface FormProps {
  class: string;
  onSubmit: (values: Values) => unknown;
  children: ComponentChildren;
}

export function Form({ onSubmit, children, ...attributes }: FormProps) {
  const [isBusy, setBusy] = useState(false);

  async function submit(form: HTMLFormElement) {
    setBusy(true);
    try {
      await onSubmit(new Values(new FormData(form)));
    } finally {
      setBusy(false);
    }
  }

  return (
    <form
      {...attributes}
      aria-busy={isBusy}
      onSubmit={(event) => {
        event.preventDefault();
        if (!isBusy) {
          submit(event.currentTarget);
        }
      }}
    >
      {children}
    </form>
  );
}

type InputProps = Pick<InputHTMLAttributes, 'required' | 'placeholder' | 'min' | 'max' | 'step'> & {
  label: string;
  name: string;
  type?: 'text' | 'number' | 'password';
  initial?: string | number;
};

export function Input({ label, initial, type = 'text', ...attributes }: InputProps) {
  const [defaultValue] = useState(initial);
  return (
    <label class="field">
      <span>{label}</span>
      <input
        {...attributes}
        type={type as 'text'}
        defaultValue={defaultValue}
        autocomplete="off"
        spellcheck={false}
      />
    </label>
  );
}

interface ChoiceProps {
  label: string;
  name: string;
  options: Record<string, string>;
  initial?: string;
}

export function Choice({ label, name, options, initial }: ChoiceProps) {
  const [chosen, setValue] = useState(initial);
  const value = chosen !== undefined && chosen in options ? chosen : Object.keys(options)[0];
  return (
    <label class="field">
      <span>{label}</span>
      <select name={name} value={value} onChange={(event) => setValue(event.currentTarget.value)}>
        {Object.entries(options).map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Check(props: { label: string; name: string; initial?: boolean }) {
  return (
    <label class="check">
      <input type="checkbox" name={props.name} defaultChecked={props.initial} />
      {props.label}
    </label>
  );
}

export function Submit({ kind, children }: { kind?: string; children: ComponentChildren }) {
  return (
    <button type="submit" class={`button ${kind ?? ''}`}>
      {children}
    </button>
  );
}
