import { useEffect, useState } from 'preact/hooks';
import { usePhone } from '../state/hooks.js';
import { openFiles } from './files.js';

/** Makes the whole page take dropped files. */
export function DropTarget() {
  const { live } = usePhone();
  // Each element that a drag crosses is entered before the last one is left.
  const [depth, setDepth] = useState(0);

  useEffect(() => {
    const listening = new AbortController();

    function on(
      type: `drag${'enter' | 'over' | 'leave'}` | 'drop',
      handle?: (files: File[]) => void,
    ) {
      const listener = (event: DragEvent) => {
        if (event.dataTransfer?.types.includes('Files')) {
          event.preventDefault();
          handle?.([...event.dataTransfer.files]);
        }
      };
      addEventListener(type, listener, { signal: listening.signal });
    }

    on('dragenter', () => setDepth((count) => count + 1));
    on('dragleave', () => setDepth((count) => Math.max(0, count - 1)));
    on('dragover');
    on('drop', (files) => {
      setDepth(0);
      openFiles(live, files);
    });
    return () => listening.abort();
  }, [live]);

  return depth > 0 ? <div class="drop-cover">Drop a track, zones or a calendar file</div> : null;
}
