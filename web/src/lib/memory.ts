// A browser may forbid storage. The console then works as well, but forgets on a reload.

type Area = 'localStorage' | 'sessionStorage';

export function recall(area: Area, name: string): string | undefined {
  try {
    return window[area].getItem(`handset.${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(area: Area, name: string, value: string | undefined): void {
  try {
    if (value === undefined) {
      window[area].removeItem(`handset.${name}`);
    } else {
      window[area].setItem(`handset.${name}`, value);
    }
  } catch {
    // Nothing depends on it.
  }
}
