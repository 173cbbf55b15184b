import type { AddressRegistry } from '../addresses';
import type { Feature } from '../feature';
import type { NetworkContext } from '../inventory/dialects';
import type { Services } from '../services';
import type { TrapRegistry } from '../traps';
import { ILMI_ADDRESSES } from './addresses';
import { AUTO_CONFIG_WATCHES } from './auto-config/offers';
import { CONNECTION_WATCHES } from './connections';
import { PORT_WATCHES } from './ports';
import { ilmiRoutes } from './routes';
import { storeSettings } from './settings';
import { ILMI_TRAPS } from './traps';

export function createIlmi(
  context: NetworkContext,
  { recorder }: Services,
  { traps, addresses }: { traps: TrapRegistry; addresses: AddressRegistry },
): Feature {
  traps.register(ILMI_TRAPS);
  addresses.register(ILMI_ADDRESSES);
  recorder.subscribe({
    watches: [...PORT_WATCHES, ...CONNECTION_WATCHES, ...AUTO_CONFIG_WATCHES],
    update: (update) => storeSettings(context.dialects, update),
  });

  return {
    routes: (route) => ilmiRoutes(route, context),
  };
}
