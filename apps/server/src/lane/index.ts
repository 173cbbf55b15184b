import type { Context } from '../context';
import type { Feature } from '../feature';
import type { Services } from '../services';

export function createLane(_context: Context, _services: Services): Feature {
  return { routes: () => undefined };
}
