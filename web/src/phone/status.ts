// What a status bar makes of the world.
import type { Schemas, World } from '../api.js';
import type { IconName } from '../ui/Icon.js';

/** The weakest strength, in dBm without the sign, that lights each bar. */
const BAR_LIMITS = [110, 100, 90, 80];

const WITHOUT_SERVICE: Partial<Record<Schemas['Registration'], string>> = {
  notAvailable: 'No service',
  unknown: 'No service',
  noService: 'No service',
  emergencyOnly: 'SOS only',
  searching: 'Searching',
  denied: 'Denied',
};

function technologyOf({ mode, hspa, edge }: World['cellular']): string {
  if (mode === 'wcdma') {
    return hspa === 'none' ? '3G' : '3.5G';
  }
  if (mode === 'gsm') {
    return edge ? 'EDGE' : 'GPRS';
  }
  return mode === 'nr' ? '5G' : mode.toUpperCase();
}

export function coverageOf({ power, cellular }: World): { bars: number; text: string } {
  const hasMode = cellular.mode !== 'unknown' && cellular.mode !== 'unregistered';
  const lack = hasMode ? WITHOUT_SERVICE[cellular.registration] : 'No service';
  if (power !== 'on' || lack !== undefined) {
    return { bars: 0, text: power === 'on' && lack ? lack : 'Offline' };
  }
  return {
    bars: BAR_LIMITS.filter((limit) => cellular.signalStrength <= limit).length,
    text: technologyOf(cellular) + (cellular.registration === 'roaming' ? ' roaming' : ''),
  };
}

export const ACCESSORY_TYPES = {
  headset: { icon: 'headset', name: 'Headset' },
  carKit: { icon: 'car', name: 'Car kit' },
  office: { icon: 'speaker', name: 'Desk stand' },
  loopset: { icon: 'loop', name: 'Loopset' },
  tty: { icon: 'keyboard', name: 'Text phone' },
  avDevice: { icon: 'screen', name: 'AV device' },
} satisfies Record<Schemas['Accessory']['deviceType'], { icon: IconName; name: string }>;
