import type { AddressRegistry } from '../addresses';
import type { AlarmRegistry } from '../alarms';
import type { Context } from '../context';
import type { Feature } from '../feature';
import type { Services } from '../services';
import { PNNI_ADDRESSES } from './addresses';
import { PNNI_CONDITIONS } from './alarms';
import { pnniRoutes } from './routes';

export function createPnni(
  context: Context,
  { engine, recorder }: Services,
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
