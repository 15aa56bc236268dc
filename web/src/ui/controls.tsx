// Controls that apply a change at once. Each shows the user's choice until the server has answered.
import { useState } from 'preact/hooks';

interface ControlProps<T> {
  label: string;
  value: T;
  onChange: (value: T) => unknown;
}

function useDraft<T>({ value, onChange }: ControlProps<T>) {
  const [draft, setDraft] = useState<{ value: T }>();

  async function commit(chosen: T) {
    const mine = { value: chosen };
    setDraft(mine);
    await onChange(chosen);
    setDraft((latest) => (latest === mine ? undefined : latest));
  }

  return {
    shown: draft ? draft.value : value,
    preview: (chosen: T) => setDraft({ value: chosen }),
    commit,
  };
}

interface SelectProps<T> extends ControlProps<T> {
  options: Partial<Record<T & string, string>>;
  hideLabel?: boolean;
}

export function Select<T extends string>(props: SelectProps<T>) {
  const { shown, commit } = useDraft(props);
  // Another client may have set a value that is not offered here.
  const options = shown in props.options ? props.options : { ...props.options, [shown]: shown };

  return (
    <label class="field">
      <span class={props.hideLabel ? 'unseen' : ''}>{props.label}</span>
      <select value={shown} onChange={(event) => commit(event.currentTarget.value as T)}>
        {Object.entries<string | undefined>(options).map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Switch(props: ControlProps<boolean> & { hideLabel?: boolean }) {
  const { shown, commit } = useDraft(props);
  return (
    <label class="switch">
      <input
        type="checkbox"
        role="switch"
        checked={shown}
        aria-checked={shown}
        onChange={(event) => commit(event.currentTarget.checked)}
      />
      <span class={props.hideLabel ? 'unseen' : ''}>{props.label}</span>
    </label>
  );
}

/** The API's strengths are dBm without the sign. With the sign, right is stronger. */
export function SignalSlider(props: ControlProps<number> & { hideLabel?: boolean }) {
  const { shown, preview, commit } = useDraft(props);
  return (
    <div class="signal">
      <label class="field">
        <span class={props.hideLabel ? 'unseen' : ''}>{props.label}</span>
        <input
          type="range"
          min={-120}
          max={-30}
          value={-shown}
          aria-valuetext={`${-shown} dBm`}
          onInput={(event) => preview(-event.currentTarget.valueAsNumber)}
          onChange={(event) => commit(-event.currentTarget.valueAsNumber)}
        />
      </label>
      <span class="hint" aria-hidden="true">
        −{shown} dBm
      </span>
    </div>
  );
}
