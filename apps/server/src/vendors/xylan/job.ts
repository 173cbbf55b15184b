import type { Values } from '@atm-console/mib';
import type { ChangeJob, Plan, PlanningContext } from '../../devices/changes';
import type { Scope } from '../../devices/polling';
import type { NetworkContext } from '../../network/inventory';
import { loadDeviceView, type DeviceView } from '../../technologies/signalling';

/** A change that is planned from the device's view, once these scopes have been read afresh. */
export function jobAfterReading(
  context: NetworkContext,
  deviceId: string,
  scopes: readonly Scope[],
  plan: (view: DeviceView, planning: PlanningContext) => Promise<Omit<Plan, 'title'>>,
): ChangeJob {
  return {
    deviceIds: [deviceId],
    async plan(planning) {
      await planning.read(deviceId, scopes);
      const view = await loadDeviceView(context, deviceId);
      const planned = await plan(view, planning);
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
