import type { Values } from '@atm-console/mib';
import type { Job, Plan, Workbench } from '../../changes/model';
import type { NetworkContext } from '../../inventory/dialects';
import type { Scope } from '../../polling/model';
import { loadDeviceView, type DeviceView } from '../../signalling/device-view';

/** A change that is planned from the device's view, once these scopes have been read afresh. */
export function jobAfterReading(
  context: NetworkContext,
  deviceId: string,
  scopes: readonly Scope[],
  plan: (view: DeviceView, workbench: Workbench) => Promise<Omit<Plan, 'title'>>,
): Job {
  return {
    deviceIds: [deviceId],
    async plan(workbench) {
      await workbench.read(deviceId, scopes);
      const view = await loadDeviceView(context, deviceId);
      const planned = await plan(view, workbench);
      return {
        ...planned,
        title: `${planned.steps[0]?.summary} on ${view.snapshot.device.name}`,
        sideEffects: scopes.map((scope) => ({ ...scope, deviceId })),
      };
    },
  };
}

/** What a row has now in the columns that are about to be set. */
export function currentValues(live: Values, after: Values): Values {
  return Object.fromEntries(Object.entries(live).filter(([column]) => column in after));
}
