import type { Schemas } from '../api.js';
import { usePhone } from '../state/hooks.js';

export function useWorld() {
  const { live, view } = usePhone();
  const change = (body: Schemas['WorldPatch']) =>
    live.act((phone) => phone.patch('world', { body }));
  return { world: view.world, change };
}
