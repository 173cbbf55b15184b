import type { Context } from '../../platform/context';
import type { Router } from '../../platform/http';
import type { Agents } from '../registry';
import { readLive } from './live-read';
import type { Modules } from './modules';
import { describeNode, listNodes } from './tree';

export function mibRoutes(route: Router, context: Context, modules: Modules, agents: Agents): void {
  const { catalogue } = context;

  route('GET /mib/modules', ({ query }) => modules.list(query));
  route('POST /mib/modules', ({ body, caller }) => modules.upload(body, caller.name));
  route('DELETE /mib/modules/{name}', async ({ params }) => ({
    removed: await modules.remove(params.name),
  }));
  route('GET /mib/nodes', ({ query }) => listNodes(catalogue, query));
  route('GET /mib/node', ({ query }) => describeNode(catalogue, query.oid));
  route('POST /devices/{id}/mib-reads', ({ params, body }) =>
    readLive(context, agents, params.id, body),
  );
}
