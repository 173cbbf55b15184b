import type { DeviceServices } from '../../devices/management';
import type { NetworkContext } from '../../network/inventory';
import type { Feature } from '../../platform/feature';
import type { CounterRegistry } from './registry';
import { counterRoutes } from './routes';
import { createSampler } from './sampler';
import { tallySubscriber } from './tallies';
import { thin } from './thinning';

export { freshnessOfCounters } from './freshness';
export { isHeld } from './readings';
export { createCounterRegistry, type CounterPart, type CounterRegistry } from './registry';
export { cells } from './sources';
export { mostCellsPerSecond, talliesOf, type TalliedTable } from './tallies';

export function createCounters(
  context: NetworkContext,
  services: DeviceServices,
  registry: CounterRegistry,
): Feature {
  services.recorder.subscribe(createSampler(context, registry));
  services.recorder.subscribe(tallySubscriber(context, registry));
  context.retention.keep('counters', (before, round) => thin(context.db, before, round));
  return { routes: (route) => counterRoutes(route, context, registry.combined()) };
}
