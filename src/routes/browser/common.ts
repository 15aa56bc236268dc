import { type Control, changeControl, findControl } from '../../device/browser/controls/control.js';
import type { Subject } from '../../device/browser/page/actions.js';
import type { DeviceHandle } from '../../device/engine/handle.js';
import { Id } from '../../domain/common/schema.js';
import { ANY_APP, D } from '../operation.js';

export const ONE = `${D}/browsers/{id}`;
export const FIRST = { id: 1 };
export const BYTES = 'application/octet-stream';

/** What every route of one control has. Which control is whose is decided by the device. */
export const ofControl = { access: ANY_APP, params: { id: Id }, example: { params: FIRST } };

export interface ControlCall {
  device: DeviceHandle;
  params: { id: number };
  query: object;
  hangUp(): AbortSignal;
}

export function subjectOf({ device, params, query, hangUp }: ControlCall): Subject {
  const seconds = 'wait' in query ? Number(query.wait) : undefined;
  return { device, id: params.id, wait: { seconds, signal: hangUp() } };
}

export function read<T>({ device, params }: ControlCall, view: (control: Control) => T): T {
  return device.read((phone) => view(findControl(phone, params.id)));
}

export function change<T>({ device, params }: ControlCall, command: (control: Control) => T) {
  return device.run((phone) => changeControl(phone, params.id, command));
}

/** For answers and cancels, which an advance may be waiting for. */
export function interrupt<T>({ device, params }: ControlCall, command: (control: Control) => T) {
  return device.interrupt((phone) => changeControl(phone, params.id, command));
}
