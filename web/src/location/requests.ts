// The ways in which a SUPL session begins.
import type { Phone } from '../api.js';

export async function locateOnce(phone: Phone) {
  const { id } = await phone.post('supl/sessions');
  return phone.post('supl/sessions/{id}/run', { params: { id } });
}

/** Switches the receiver on, since without one LPP has little to say. */
export async function locateByLpp(phone: Phone) {
  await phone.patch('world', { body: { gps: { receiver: true } } });
  const { id } = await phone.post('supl/sessions', { body: { service: '2.0' } });
  return phone.post('supl/sessions/{id}/run', { params: { id }, body: { protocol: 'lpp' } });
}

export async function trackEachMinute(phone: Phone) {
  const { id } = await phone.post('supl/sessions', { body: { service: '2.0' } });
  return phone.post('supl/sessions/{id}/trigger', {
    params: { id },
    body: { numberOfFixes: 10, interval: 60 },
  });
}

export async function askFromNetwork(phone: Phone) {
  const { outcome, detail } = await phone.post('world/slp/init', {
    body: { notificationType: 'notificationAndVerficationDeniedNA', clientName: 'Friend Finder' },
  });
  if (outcome !== 'accepted') {
    throw new Error(`The phone ${outcome} the request. ${detail ?? ''}`);
  }
}
