import type { DeviceServices } from '../../devices/management';
import type { AlarmRegistry } from '../../monitoring/alarms';
import type { Context } from '../../platform/context';
import type { Feature } from '../../platform/feature';
import type { AddressRegistry } from '../../tools/addresses';
import { PNNI_ADDRESSES } from './addresses';
import { PNNI_CONDITIONS } from './alarms';
import { pnniRoutes } from './routes';

export function createPnni(
  context: Context,
  { engine, recorder }: DeviceServices,
  { alarms, addresses }: { alarms: AlarmRegistry; addresses: AddressRegistry },
): Feature {
  alarms.register({ conditions: PNNI_CONDITIONS });
  addresses.register(PNNI_ADDRESSES);
  recorder.subscribe({
    watches: [
      { table: 'pnniNodePglTable', columns: ['pnniNodePglState', 'pnniNodePeerGroupLeader'] },
    ],
    update(update) {
      if (update.changed.has('pnniNodeTable')) update.publish('pnni');
    },
  });

  return {
    routes: (route) => pnniRoutes(route, context, engine),
  };
}
