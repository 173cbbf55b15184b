import type { Context } from '../context';
import type { Feature } from '../feature';
import type { Services } from '../services';
import { addressFinder } from './find';
import { addressRoutes } from './routes';
import type { AddressRegistry } from './sources';
import { addressesSubscriber } from './subscriber';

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
  { recorder }: Services,
  registry: AddressRegistry,
): Feature {
  recorder.subscribe(addressesSubscriber(registry));
  return { routes: (route) => addressRoutes(route, context), find: addressFinder(context) };
}
