import type { AddressRegistry } from '../addresses';
import type { CounterRegistry } from '../counters';
import type { Feature } from '../feature';
import type { NetworkContext } from '../inventory/dialects';
import type { Services } from '../services';
import { PARTY_ADDRESSES } from './addresses';
import { signallingRoutes } from './routes';
import { CALL_STATISTICS } from './statistics';
import { WATCHES } from './watches';

export function createSignalling(
  context: NetworkContext,
  { recorder, engine }: Services,
  { counters, addresses }: { counters: CounterRegistry; addresses: AddressRegistry },
): Feature {
  counters.register({ tallied: CALL_STATISTICS });
  addresses.register(PARTY_ADDRESSES);
  // Its pages are made from the stored rows as they are asked for, so it keeps no view.
  recorder.subscribe({ watches: WATCHES });
  return { routes: (route) => signallingRoutes(route, context, engine) };
}
