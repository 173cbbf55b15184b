import type { Feature } from '../feature';
import type { NetworkContext } from '../inventory/dialects';
import type { Services } from '../services';
import type { CounterRegistry } from './registry';
import { counterRoutes } from './routes';
import { createSampler } from './sampler';
import { tallySubscriber } from './tallies';
import { thin } from './thinning';

export { createCounterRegistry, type CounterPart, type CounterRegistry } from './registry';
export { cells } from './sources';
export { mostCellsPerSecond, talliesOf, type TalliedTable } from './tallies';

export function createCounters(
  context: NetworkContext,
  services: Services,
  registry: CounterRegistry,
): Feature {
  services.recorder.subscribe(createSampler(context, registry));
  services.recorder.subscribe(tallySubscriber(context, registry));
  context.retention.keep('counters', (before, round) => thin(context.db, before, round));
  return { routes: (route) => counterRoutes(route, context, registry.combined()) };
}
