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

  /** A box that is not ticked is not in the form's data. */
  isChecked(name: string): boolean {
    return this.has(name);
  }

  has(name: string): boolean {
    return this.data.has(name);
  }

  files(name: string): File[] {
    return this.data.getAll(name).filter((value) => value instanceof File);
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
  type?: 'text' | 'number' | 'password' | 'date' | 'datetime-local' | 'file';
  multiple?: boolean;
  initial?: string | number;
  /** For a form whose other fields depend on this one. */
  onEdit?: (value: string) => void;
};

export function Input({ label, initial, type = 'text', onEdit, ...attributes }: InputProps) {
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
        onInput={(event) => onEdit?.(event.currentTarget.value)}
      />
    </label>
  );
}

export function TextArea(props: { label: string; name: string; initial?: string }) {
  const [defaultValue] = useState(props.initial);
  return (
    <label class="field">
      <span>{props.label}</span>
      <textarea name={props.name} rows={2} defaultValue={defaultValue} />
    </label>
  );
}

interface ChoiceProps<T extends string> {
  label: string;
  name: string;
  options: Record<T, string>;
  initial?: string;
  onEdit?: (value: NoInfer<T>) => void;
}

export function Choice<T extends string>(props: ChoiceProps<T>) {
  const { label, name, options, initial, onEdit } = props;
  const [chosen, setValue] = useState(initial);
  const value = chosen !== undefined && chosen in options ? chosen : Object.keys(options)[0];

  function choose(option: string) {
    setValue(option);
    onEdit?.(option as T);
  }

  return (
    <label class="field">
      <span>{label}</span>
      <select name={name} value={value} onChange={(event) => choose(event.currentTarget.value)}>
        {Object.entries<string>(options).map(([option, text]) => (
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
