import type { Context } from '../context';
import type { Feature } from '../feature';
import type { Services } from '../services';
import { counterRoutes } from './routes';
import { createSampler } from './sampler';
import { createTallier } from './tallies';
import { thin } from './thinning';

export function createCounters(context: Context, services: Services): Feature {
  services.recorder.subscribe(createSampler(context));
  services.recorder.subscribe(createTallier(context));
  context.retention.keep('counters', (before, round) => thin(context.db, before, round));
  return { routes: (route) => counterRoutes(route, context) };
}
