import { useLayoutEffect, useState } from 'preact/hooks';
import { recall, remember } from '../lib/memory.js';
import { Store, useStore } from '../lib/store.js';
import { Button } from './Button.js';

const darkSystem = matchMedia('(prefers-color-scheme: dark)');
const isSystemDark = new Store(darkSystem.matches);
darkSystem.addEventListener('change', () => isSystemDark.set(darkSystem.matches));

/** The system's theme applies until this is pressed. */
export function ThemeButton() {
  const [chosen, setChosen] = useState(() => recall('localStorage', 'theme'));
  const system = useStore(isSystemDark) ? 'dark' : 'light';
  const isDark = (chosen ?? system) === 'dark';
  const other = isDark ? 'light' : 'dark';

  useLayoutEffect(() => {
    if (chosen) {
      document.documentElement.dataset.theme = chosen;
      remember('localStorage', 'theme', chosen);
    }
  }, [chosen]);

  return (
    <Button
      kind="quiet"
      icon={isDark ? 'sun' : 'moon'}
      label={`Use the ${other} theme`}
      onPress={() => setChosen(other)}
    />
  );
}
