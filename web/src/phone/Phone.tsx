import { usePhone } from '../state/hooks.js';
import { HomeScreen } from './HomeScreen.js';
import { Keys } from './Keys.js';
import { Prompts } from './Prompts.js';
import { StatusBar } from './StatusBar.js';

export function Phone() {
  const { power } = usePhone().view.world;
  return (
    <section class="phone" aria-label="Phone">
      {power === 'off' ? (
        <div class="screen off hint">Switched off</div>
      ) : (
        <div class="screen">
          <StatusBar />
          <HomeScreen />
          <Prompts />
        </div>
      )}
      <Keys />
    </section>
  );
}
