import { curlOf } from '../lib/curl.js';
import { goTo } from '../state/address.js';
import { usePhone } from '../state/hooks.js';
import { access, serverUrl } from '../state/server.js';
import { Button } from '../ui/Button.js';
import { Card } from '../ui/Card.js';
import { Command } from '../ui/Command.js';
import { Icon } from '../ui/Icon.js';
import { FileButton } from '../world/FileButton.js';
import { SCENES, type Scene } from './scenes.js';

export function StartPanel() {
  const { live } = usePhone();
  const example = curlOf({
    method: 'POST',
    url: `${serverUrl}/v1/devices/${live.id}/accessories`,
    json: '{"preset": "bt-car-kit"}',
    hasToken: access.value.token !== undefined,
  });

  async function run({ play, panel }: Scene) {
    await live.act(async (phone) => {
      await play(phone);
      if (panel) {
        goTo(live.id, panel);
      }
    });
    // On a narrow page the phone is out of sight by now.
    document.querySelector(panel ? '.panels' : '.phone')?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <>
      <Card
        title="A simulated phone, and the world around it"
        hint="You set its time, coverage and position. It reacts as an S60 phone would, and tells of each change as an event."
      >
        <ul class="tour">
          {SCENES.map((scene) => (
            <li key={scene.title}>
              <Icon name={scene.icon} />
              <div>
                <h3>{scene.title}</h3>
                <p class="hint">{scene.text}</p>
              </div>
              <Button label={`Try it: ${scene.title}`} onPress={() => run(scene)}>
                Try it
              </Button>
            </li>
          ))}
        </ul>
      </Card>
      <Card
        title="Bring your own files"
        hint="Drop a calendar (.ics, .vcs), a track (GPX, KML, NMEA, GeoJSON) or zones (GeoJSON) anywhere on this page."
        actions={<FileButton>Choose files</FileButton>}
      />
      <Card
        title="All of this is the API"
        hint="Run this in a terminal, and watch the top of the phone’s screen."
      >
        <Command text={example} />
      </Card>
    </>
  );
}
