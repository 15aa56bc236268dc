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
    description: 'Failures that you plan, to see how your program copes with them.',
    operations: [
      operation({
        id: 'addFault',
        method: 'POST',
        path: `${D}/faults`,
        summary: 'Make an operation, the location server or a stream fail',
        description:
          'Plans a failure on this phone. With a `count`, it strikes that many times and is then gone. Without one, it lasts until you clear it. An event is raised each time that it strikes, and not when you add it.',
        emits: ['device.faultStruck'],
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
        summary: 'List the planned faults',
        description:
          'Lists the faults that are still in force, each with the number of strikes that it has left if it was given a `count`.',
        access: 'tester',
        query: pageQuery,
        reply: Page(Fault),
        handle: ({ device, query }) => device.read((phone) => listFaults(phone, query)),
      }),
      operation({
        id: 'getFault',
        method: 'GET',
        path: `${D}/faults/{id}`,
        summary: 'Read a planned fault',
        description:
          'Gives one fault, with the `count` that it has left. A fault that is used up is no longer found. To try the example, add a second fault first.',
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
        description: 'Removes every planned fault, so that the phone works normally again.',
        emits: [],
        access: 'tester',
        handle: ({ device }) => device.interrupt(clearFaults),
      }),
      operation({
        id: 'clearFault',
        method: 'DELETE',
        path: `${D}/faults/{id}`,
        summary: 'Clear one fault',
        description: 'Removes one planned fault, and leaves the others in force.',
        emits: [],
        access: 'tester',
        params: { id: Id },
        example: { params: { id: 2 } },
        handle: ({ device, params }) => device.interrupt((phone) => clearFault(phone, params.id)),
      }),
      operation({
        id: 'raiseObserverError',
        method: 'POST',
        path: `${D}/faults/observer-error`,
        summary: 'Send an error to everyone who listens for accessories',
        description:
          'Simulates a failure in the delivery of accessory events. Every subscriber to that channel is sent the error at once, and its subscription then goes on.',
        emits: ['accessories.observerError'],
        access: 'tester',
        body: Strict({ code: Type.Optional(ErrorCode) }),
        example: { body: { code: 'KErrNoMemory' } },
        handle: ({ device, body }) =>
          device.run((phone) => raiseObserverError(phone, body.code ?? 'KErrGeneral')),
      }),
    ],
  };
}
