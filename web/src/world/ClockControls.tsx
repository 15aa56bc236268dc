import type { Schemas } from '../api.js';
import { Now } from '../phone/Now.js';
import { usePhone } from '../state/hooks.js';
import { Button } from '../ui/Button.js';
import { Select } from '../ui/controls.js';

const STEPS = [
  { seconds: 1, text: '+1 s', label: 'a second' },
  { seconds: 10, text: '+10 s', label: 'ten seconds' },
  { seconds: 60, text: '+1 min', label: 'a minute' },
  { seconds: 3600, text: '+1 h', label: 'an hour' },
  { seconds: 86_400, text: '+1 d', label: 'a day' },
];
const RATES = [1, 10, 60, 600, 3600];

export function ClockControls() {
  const { live, view } = usePhone();
  const { mode, rate } = view.device.clock;
  const isRunning = mode === 'realtime';
  const rates = Object.fromEntries([...RATES, rate].map((each) => [each, `${each}×`]));
  const set = (body: Schemas['ClockSettings']) =>
    live.act((phone) => phone.patch('clock', { body }));

  return (
    <section class="clock" aria-label="Clock">
      <div class="row">
        <Button
          kind={isRunning ? undefined : 'primary'}
          icon={isRunning ? 'pause' : 'play'}
          label={isRunning ? 'Pause the clock' : 'Run the clock'}
          onPress={() => set({ mode: isRunning ? 'manual' : 'realtime' })}
        />
        <Now as="second" />
        <span class="hint grow">{isRunning ? 'Running' : 'Paused'}</span>
        <Select
          label="Speed"
          hideLabel
          options={rates}
          value={String(rate)}
          onChange={(chosen) => set({ rate: Number(chosen) })}
        />
      </div>
      <div class="steps">
        {STEPS.map(({ seconds, text, label }) => (
          <Button
            key={seconds}
            label={`${text}: advance ${label}`}
            onPress={() => live.act((phone) => phone.advance(seconds))}
          >
            {text}
          </Button>
        ))}
      </div>
    </section>
  );
}
