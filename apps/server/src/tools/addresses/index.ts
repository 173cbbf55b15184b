import type { DeviceServices } from '../../devices/management';
import type { Context } from '../../platform/context';
import type { Feature } from '../../platform/feature';
import { addressFinder } from './find';
import { addressRoutes } from './routes';
import type { AddressRegistry } from './sources';
import { addressesSubscriber } from './subscriber';

export type { IlmiSettings } from './schema';
export {
  addressesIn,
  createAddressRegistry,
  interfaceAt,
  joinedAddressesIn,
  ownPort,
  type AddressRegistry,
} from './sources';

export function createAddresses(
  context: Context,
  { recorder }: DeviceServices,
  registry: AddressRegistry,
): Feature {
  recorder.subscribe(addressesSubscriber(registry));
  return { routes: (route) => addressRoutes(route, context), find: addressFinder(context) };
}
