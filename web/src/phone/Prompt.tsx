import type { ComponentChildren } from 'preact';
import { Icon, type IconName } from '../ui/Icon.js';

interface PromptProps {
  icon: IconName;
  title: string;
  answers: ComponentChildren;
  children: ComponentChildren;
}

/** A question on the phone's screen. */
export function Prompt({ icon, title, answers, children }: PromptProps) {
  return (
    <section class="prompt" aria-label={title}>
      <h3>
        <Icon name={icon} />
        {title}
      </h3>
      <div>{children}</div>
      <div class="row">{answers}</div>
    </section>
  );
}
