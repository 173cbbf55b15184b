import type { Context } from '../context';
import type { Feature } from '../feature';
import type { Services } from '../services';
import { addressFinder } from './find';
import { addressRoutes } from './routes';
import { addressesSubscriber } from './subscriber';

export function createAddresses(context: Context, { recorder }: Services): Feature {
  recorder.subscribe(addressesSubscriber);
  return { routes: (route) => addressRoutes(route, context), find: addressFinder(context) };
}
