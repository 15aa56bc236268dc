import { useRef } from 'preact/hooks';
import { usePhone } from '../state/hooks.js';
import { Button } from '../ui/Button.js';
import { openFiles } from './files.js';

/** Does what dropping a file does, for those who cannot drag. */
export function FileButton({ calendar, children }: { calendar?: string; children: string }) {
  const { live } = usePhone();
  const input = useRef<HTMLInputElement>(null);

  function open(element: HTMLInputElement) {
    const files = [...(element.files ?? [])];
    // Otherwise choosing the same file again would not count as a change.
    element.value = '';
    if (files.length > 0) {
      openFiles(live, files, calendar);
    }
  }

  return (
    <>
      <Button icon="upload" onPress={() => input.current?.click()}>
        {children}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        multiple
        onChange={(event) => open(event.currentTarget)}
      />
    </>
  );
}
