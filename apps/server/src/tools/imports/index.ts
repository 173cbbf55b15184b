import type { NetworkServices } from '../../network/connections';
import type { NetworkContext } from '../../network/inventory';
import type { Feature } from '../../platform/feature';
import { after } from '../../platform/http';
import { importRoutes } from './routes';
import { createImportService } from './service';

export function createImports(context: NetworkContext, services: NetworkServices): Feature {
  const imports = createImportService(context, services);
  context.jobs.sweep('imports', () => imports.recover());
  return {
    routes: (route) => importRoutes(after(services.connections.caughtUp, route), context, imports),
    stop: () => imports.close(),
  };
}
