import { Type } from 'typebox';
import { raiseObserverError } from '../device/accessories/service.js';
import {
  addFault,
  clearFault,
  clearFaults,
  getFault,
  listFaults,
} from '../device/faults/service.js';
import { ErrorCode } from '../domain/common/errors.js';
import { Page, pageQuery } from '../domain/common/paging.js';
import { Enum, Id, Strict } from '../domain/common/schema.js';
import { Fault, faultFields } from '../domain/faults.js';
import { D, operation, type RouteGroup } from './operation.js';

/** Any operation of `others` on a device can be made to fail. These cannot, so there is a way back. */
export function faultRoutes(others: RouteGroup[]): RouteGroup {
  const operationIds = others
    .flatMap((group) => group.operations)
    .filter(({ path, unlisted }) => path.startsWith(D) && !unlisted)
    .map(({ id }) => id);
  const DeviceOperation = Enum(operationIds, {
    description: 'The `operationId` whose calls fail with `code`, which is KErrGeneral by default.',
  });

  return {
    name: 'Faults',
    description: 'Planned failures of operations, the built-in SLP, streams and observers.',
    operations: [
      operation({
        id: 'addFault',
        method: 'POST',
        path: `${D}/faults`,
        summary: 'Make an operation, the built-in SLP or a stream fail',
        description: 'Each time that it takes effect, the phone emits `faultStruck`.',
        access: 'tester',
        body: Strict({ ...faultFields, operation: Type.Optional(DeviceOperation) }),
        status: 201,
        reply: Fault,
        example: { body: { operation: 'connectAccessory', code: 'KErrNoMemory', count: 1 } },
        handle: ({ device, body }) => device.run((phone) => addFault(phone, body)),
      }),
      operation({
        id: 'listFaults',
        method: 'GET',
        path: `${D}/faults`,
        summary: 'List the faults that have yet to be used up',
        access: 'tester',
        query: pageQuery,
        reply: Page(Fault),
        handle: ({ device, query }) => device.read((phone) => listFaults(phone, query)),
      }),
      operation({
        id: 'getFault',
        method: 'GET',
        path: `${D}/faults/{id}`,
        summary: 'Read a fault, with the count that is left',
        description: 'Add a fault first.',
        access: 'tester',
        params: { id: Id },
        reply: Fault,
        example: { params: { id: 2 } },
        handle: ({ device, params }) => device.read((phone) => getFault(phone, params.id)),
      }),
      operation({
        id: 'clearFaults',
        method: 'DELETE',
        path: `${D}/faults`,
        summary: 'Clear all faults',
        access: 'tester',
        handle: ({ device }) => device.interrupt(clearFaults),
      }),
      operation({
        id: 'clearFault',
        method: 'DELETE',
        path: `${D}/faults/{id}`,
        summary: 'Clear one fault',
        access: 'tester',
        params: { id: Id },
        example: { params: { id: 2 } },
        handle: ({ device, params }) => device.interrupt((phone) => clearFault(phone, params.id)),
      }),
      operation({
        id: 'raiseObserverError',
        method: 'POST',
        path: `${D}/faults/observer-error`,
        summary: 'Report a delivery fault to every accessory observer',
        access: 'tester',
        body: Strict({ code: Type.Optional(ErrorCode) }),
        example: { body: { code: 'KErrNoMemory' } },
        handle: ({ device, body }) =>
          device.run((phone) => raiseObserverError(phone, body.code ?? 'KErrGeneral')),
      }),
    ],
  };
}
