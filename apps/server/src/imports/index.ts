import type { Context } from '../context';
import type { Feature } from '../feature';
import type { Services } from '../services';
import { importRoutes } from './routes';
import { createImportService } from './service';

export function createImports(context: Context, services: Services): Feature {
  const imports = createImportService(context, services);
  return {
    routes: (route) => importRoutes(route, context, imports),
    start: () => imports.recover(),
    stop: () => imports.close(),
  };
}
