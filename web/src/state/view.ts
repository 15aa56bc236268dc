// Everything that the page shows of one phone, read in one go.
import type { Device, Phone, Schemas } from '../api.js';

const AGENDA_LENGTH = 3;

function startOf(instance: Schemas['Instance']): number {
  return Date.parse(instance.instanceStartTime ?? instance.instanceEndTime ?? '');
}

/** The next entries of all its calendars. */
async function readAgenda(phone: Phone, { clock }: Device, signal: AbortSignal) {
  const calendars = await phone.all('calendars', { signal });
  const pages = await Promise.all(
    calendars.map(({ name }) =>
      phone.get('calendars/{name}/instances', {
        params: { name },
        query: { startRange: clock.now, limit: AGENDA_LENGTH },
        signal,
      }),
    ),
  );
  return pages
    .flatMap((page) => page.items)
    .sort((a, b) => startOf(a) - startOf(b))
    .slice(0, AGENDA_LENGTH);
}

/** Like Promise.all, for promises that have names. */
async function allOf<T extends object>(promises: T) {
  const entries = Object.entries(promises).map(async ([name, value]) => [name, await value]);
  return Object.fromEntries(await Promise.all(entries)) as { [Name in keyof T]: Awaited<T[Name]> };
}

export async function readView(phone: Phone, signal: AbortSignal) {
  const device = await phone.get('', { signal });
  const readAt = performance.now();
  const world = await phone.get('world', { signal });

  return allOf({
    device,
    readAt,
    world,
    // A phone that is off refuses to list them.
    accessories: world.power === 'off' ? [] : phone.all('accessories', { signal }),
    agenda: readAgenda(phone, device, signal),
    connections: phone.all('connections', { signal }),
    destinations: phone.all('destinations', { signal }),
    homeScreen: phone.get('home-screen', { signal }),
    mailAccounts: phone.all('mail-accounts', { signal }),
    methods: phone.all('connection-methods', { signal }),
    slpHosts: phone.all('slp-hosts', { signal }),
    suplSessions: phone.all('supl/sessions', { signal }),
  });
}

export type View = Awaited<ReturnType<typeof readView>>;

export function methodName(view: View, id: number | undefined): string {
  return view.methods.find((method) => method.id === id)?.name ?? `Method ${id}`;
}
