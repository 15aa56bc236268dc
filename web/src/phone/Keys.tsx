import { usePhone } from '../state/hooks.js';
import { Button } from '../ui/Button.js';
import { DialogButton } from '../ui/DialogButton.js';
import { CatalogDialog } from './CatalogDialog.js';

export function Keys() {
  const { live, view } = usePhone();
  const isOff = view.world.power === 'off';
  const { inFront } = view.homeScreen;

  const toggleFront = () =>
    live.act((phone) => phone.patch('home-screen', { body: { inFront: !inFront } }));
  const reboot = () => live.act((phone) => phone.post('reboot'));
  const togglePower = () =>
    live.act((phone) =>
      live.betweenReads(() => phone.patch('world', { body: { power: isOff ? 'on' : 'off' } })),
    );

  return (
    <div class="phone-keys">
      <DialogButton
        kind="quiet"
        icon="widget"
        disabled={isOff}
        dialog={(close) => <CatalogDialog onClose={close} />}
      >
        Widgets
      </DialogButton>
      <Button kind="quiet" icon="home" disabled={isOff} onPress={toggleFront}>
        {inFront ? 'Leave' : 'Home'}
      </Button>
      <Button kind="quiet" icon="reset" disabled={isOff} onPress={reboot}>
        Reboot
      </Button>
      <Button kind="quiet" icon="power" onPress={togglePower}>
        {isOff ? 'Turn on' : 'Turn off'}
      </Button>
    </div>
  );
}
