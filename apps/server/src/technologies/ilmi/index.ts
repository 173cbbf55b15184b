import type { DeviceServices } from '../../devices/management';
import type { TrapRegistry } from '../../monitoring/traps';
import type { NetworkContext } from '../../network/inventory';
import type { Feature } from '../../platform/feature';
import type { AddressRegistry } from '../../tools/addresses';
import { ILMI_ADDRESSES } from './addresses';
import { AUTO_CONFIG_WATCHES } from './auto-config/offers';
import { CONNECTION_WATCHES } from './connections';
import { PORT_WATCHES } from './ports';
import { ilmiRoutes } from './routes';
import { storeSettings } from './settings';
import { ILMI_TRAPS } from './traps';

export function createIlmi(
  context: NetworkContext,
  { recorder }: DeviceServices,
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
