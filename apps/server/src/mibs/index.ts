import type { Context } from '../context';
import type { Feature } from '../feature';
import type { Services } from '../services';
import { createModules } from './modules';
import { mibRoutes } from './routes';

export function createMibs(context: Context, services: Services): Feature {
  const modules = createModules(context, services);

  return {
    // Before changes that a crash cut short are undone, since they may be on uploaded tables.
    start: () => modules.load(),
    routes: (route) => mibRoutes(route, context, modules, services.agents),
  };
}
