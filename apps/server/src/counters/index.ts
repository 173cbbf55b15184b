import type { Context } from '../context';
import type { Feature } from '../feature';
import type { Services } from '../services';
import { counterRoutes } from './routes';
import { createSampler } from './sampler';
import { createTallier } from './tallies';
import { startThinning } from './thinning';

export function createCounters(context: Context, services: Services): Feature {
  services.recorder.subscribe(createSampler(context));
  services.recorder.subscribe(createTallier(context));
  let stopThinning: (() => Promise<void>) | undefined;

  return {
    routes: (route) => counterRoutes(route, context),
    work() {
      stopThinning = startThinning(context);
      return Promise.resolve();
    },
    stop: () => stopThinning?.(),
  };
}
