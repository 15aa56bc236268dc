import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { Icon, type IconName } from './Icon.js';

interface ButtonProps {
  icon?: IconName;
  /** The accessible name, where the content is only an icon or says too little. */
  label?: string;
  kind?: 'primary' | 'quiet' | 'danger';
  disabled?: boolean;
  pressed?: boolean;
  /** Until a returned promise settles, further presses are ignored. */
  onPress: () => unknown;
  children?: ComponentChildren;
}

export function Button({ icon, label, kind, disabled, pressed, onPress, children }: ButtonProps) {
  const [isBusy, setBusy] = useState(false);

  async function press() {
    if (disabled || isBusy) {
      return;
    }
    setBusy(true);
    try {
      await onPress();
    } finally {
      setBusy(false);
    }
  }

  // A button that is really disabled would drop the keyboard's focus.
  return (
    <button
      type="button"
      class={`button ${kind ?? ''} ${children === undefined ? 'square' : ''}`}
      aria-label={label}
      title={children === undefined ? label : undefined}
      aria-pressed={pressed}
      aria-disabled={disabled || isBusy}
      onClick={press}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
