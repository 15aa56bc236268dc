import { useRef, useState } from 'preact/hooks';
import { Button } from './Button.js';

/** A shell command with a button that copies it. */
export function Command({ text }: { text: string }) {
  const code = useRef<HTMLElement>(null);
  const [outcome, setOutcome] = useState<string>();

  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('Copied');
    } catch {
      // Over plain HTTP, only loopback pages may use the clipboard.
      if (code.current) {
        getSelection()?.selectAllChildren(code.current);
      }
      setOutcome('Selected');
    }
  }

  return (
    <div class="command">
      <pre>
        <code ref={code}>{text}</code>
      </pre>
      <Button icon="copy" onPress={copy}>
        {outcome ?? 'Copy'}
      </Button>
    </div>
  );
}
