import { usePhone } from '../state/hooks.js';
import { Agenda } from './Agenda.js';
import { Now } from './Now.js';
import { Widget } from './Widget.js';

export function HomeScreen() {
  const { inFront, widgets } = usePhone().view.homeScreen;
  if (!inFront) {
    return <p class="covered hint">Another application is in front, so widgets are suspended.</p>;
  }

  return (
    <div class="home">
      <header>
        <Now as="minute" />
        <p class="hint">
          <Now as="date" />
        </p>
      </header>
      <Agenda />
      {widgets.map((widget) => (
        <Widget key={widget.id} widget={widget} />
      ))}
    </div>
  );
}
