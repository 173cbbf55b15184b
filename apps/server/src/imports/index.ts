import type { Feature } from '../feature';
import { after } from '../http/router';
import type { NetworkContext } from '../inventory/dialects';
import type { Services } from '../services';
import { importRoutes } from './routes';
import { createImportService } from './service';

export function createImports(context: NetworkContext, services: Services): Feature {
  const imports = createImportService(context, services);
  context.jobs.sweep('imports', () => imports.recover());
  return {
    routes: (route) => importRoutes(after(services.connections.caughtUp, route), context, imports),
    stop: () => imports.close(),
  };
}
