import type { ComponentChildren } from 'preact';
import { useId } from 'preact/hooks';

interface TabsProps<T extends string> {
  label: string;
  tabs: Record<T, string>;
  current: T;
  onChange: (tab: T) => void;
  /** Shown at the far end of the row of tabs. */
  aside?: ComponentChildren;
  children: ComponentChildren;
}

export function Tabs<T extends string>(props: TabsProps<T>) {
  const { label, tabs, current, onChange, aside, children } = props;
  const id = useId();
  const names = Object.keys(tabs) as T[];

  function move(event: KeyboardEvent) {
    const at = names.indexOf(current);
    const targets: Record<string, T | undefined> = {
      ArrowLeft: names.at(at - 1),
      ArrowRight: names[(at + 1) % names.length],
      Home: names[0],
      End: names.at(-1),
    };
    const target = targets[event.key];
    if (target) {
      event.preventDefault();
      onChange(target);
      document.getElementById(`${id}-${target}`)?.focus();
    }
  }

  return (
    <>
      <div class="tab-bar">
        <div role="tablist" aria-label={label} onKeyDown={move}>
          {names.map((name) => (
            <button
              key={name}
              id={`${id}-${name}`}
              type="button"
              role="tab"
              aria-selected={name === current}
              aria-controls={id}
              tabIndex={name === current ? 0 : -1}
              onClick={() => onChange(name)}
            >
              {tabs[name]}
            </button>
          ))}
        </div>
        {aside}
      </div>
      <div key={current} id={id} role="tabpanel" aria-labelledby={`${id}-${current}`}>
        {children}
      </div>
    </>
  );
}
