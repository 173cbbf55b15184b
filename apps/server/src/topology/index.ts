import type { Context } from '../context';
import type { Feature } from '../feature';
import type { Services } from '../services';
import { loadTopology } from './repository';

export function createTopology(_context: Context, _services: Services): Feature {
  return { routes: (route) => route('GET /topology', () => loadTopology(_context.db)) };
}
