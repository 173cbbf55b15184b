import type { Context } from '../../platform/context';
import type { Feature } from '../../platform/feature';
import type { DeviceServices } from '../management';
import { createModules } from './modules';
import { mibRoutes } from './routes';

export function createMibs(context: Context, services: DeviceServices): Feature {
  const modules = createModules(context, services);

  return {
    // Before changes that a crash cut short are undone, since they may be on uploaded tables.
    start: () => modules.load(),
    routes: (route) => mibRoutes(route, context, modules, services.agents),
  };
}
