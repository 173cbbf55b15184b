/** What becomes of a device's record when its box is replaced, its ports vanish, or it is removed. */
import { pruneChanges } from '../../devices/changes';
import { getDevice, requireDevice } from '../../devices/registry';
import { pruneHistory, type NetworkServices } from '../../network/connections';
import type { NetworkContext } from '../../network/inventory';
import type { Feature } from '../../platform/feature';
import { listRemoved, previewRemoval, pruneRemoved, setAside } from './removed';
import { createReplacement, reviewIdentity } from './replacement';

export { findRemoved, takeUp } from './removed';

/** It must be made after the alarms, which are cleared before they are set aside. */
export function createRecords(context: NetworkContext, services: NetworkServices): Feature {
  const { db, retention } = context;
  const replacement = createReplacement(context, services);
  services.devices.beforeRemoval((trx, device) => setAside(context, trx, device));
  retention.keep('circuits', (before) => pruneHistory(db, before));
  retention.keep('changes', (before) => pruneChanges(db, before));
  retention.keep('removed devices', (before) => pruneRemoved(db, before));

  return {
    routes(route) {
      route('GET /devices/{id}/identity', ({ params }) => reviewIdentity(context, params.id));
      route('POST /devices/{id}/confirm-identity', async ({ params, body }) => {
        await replacement.confirmIdentity(params.id, body);
        return getDevice(context, params.id);
      });
      route('POST /devices/{id}/confirm-start', async ({ params }) => {
        await replacement.confirmStart(params.id);
        return getDevice(context, params.id);
      });
      route('POST /devices/{id}/map-ports', async ({ params, body }) => {
        await replacement.mapPorts(params.id, body.portMap);
        return getDevice(context, params.id);
      });
      route('GET /devices/{id}/removal', async ({ params }) =>
        previewRemoval(db, await requireDevice(db, params.id)),
      );
      route('GET /removed-devices', ({ query }) => listRemoved(db, query));
    },
  };
}
