import { labPresenceRoute } from '../cli/demo-faults';
import type { Feature } from '../feature';
import type { Context } from '../context';
import type { Services } from '../services';

export function createCounters(context: Context, services: Services): Feature {
  return { routes: labPresenceRoute };
}
