import type { DeviceServices } from '../../devices/management';
import type { CounterRegistry } from '../../monitoring/counters';
import type { NetworkContext } from '../../network/inventory';
import type { Feature } from '../../platform/feature';
import type { AddressRegistry } from '../../tools/addresses';
import { PARTY_ADDRESSES } from './addresses';
import { signallingRoutes } from './routes';
import { CALL_STATISTICS } from './statistics';
import { WATCHES } from './watches';

export { connectionName, loadDeviceView, type DeviceView } from './device-view';

export function createSignalling(
  context: NetworkContext,
  { recorder, engine }: DeviceServices,
  { counters, addresses }: { counters: CounterRegistry; addresses: AddressRegistry },
): Feature {
  counters.register({ tallied: CALL_STATISTICS });
  addresses.register(PARTY_ADDRESSES);
  // Its pages are made from the stored rows as they are asked for, so it keeps no view.
  recorder.subscribe({ watches: WATCHES });
  return { routes: (route) => signallingRoutes(route, context, engine) };
}
