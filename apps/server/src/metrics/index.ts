import type { Context } from '../context';
import type { Feature } from '../feature';
import type { Services } from '../services';
import type { Traps } from '../traps';

export function createMetrics(context: Context, services: Services, traps: Traps): Feature {
  return { routes() {} };
}
