import type { Context } from '../context';
import type { Feature } from '../feature';
import type { Services } from '../services';
import { readLive } from './live-read';
import { createModules } from './modules';
import { describeNode, listNodes } from './tree';

export function createMibs(context: Context, services: Services): Feature {
  const { catalogue } = context;
  const modules = createModules(context, services);

  return {
    // Before changes that a crash cut short are undone, since they may be on uploaded tables.
    start: () => modules.load(),
    routes(route) {
      route('GET /mib/modules', ({ query }) => modules.list(query));
      route('POST /mib/modules', ({ body, caller }) => modules.upload(body, caller.name));
      route('DELETE /mib/modules/{name}', async ({ params }) => ({
        removed: await modules.remove(params.name),
      }));
      route('GET /mib/nodes', ({ query }) => listNodes(catalogue, query));
      route('GET /mib/node', ({ query }) => describeNode(catalogue, query.oid));
      route('POST /devices/{id}/mib-reads', ({ params, body }) =>
        readLive(context, services.agents, params.id, body),
      );
    },
  };
}
