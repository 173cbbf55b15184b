import type { Context } from '../context';
import type { Feature } from '../feature';
import { submitAddition } from '../routing/adding';
import type { Services } from '../services';
import { planStaticRoute, planSummary } from './plans';
import { managedNodes } from './repository';

export function createPnni({ db }: Context, { engine, recorder }: Services): Feature {
  recorder.subscribe({
    watches: [
      { table: 'pnniNodePglTable', columns: ['pnniNodePglState', 'pnniNodePeerGroupLeader'] },
    ],
    update(update) {
      if (update.changed.has('pnniNodeTable')) update.publish('pnni');
      return Promise.resolve();
    },
  });

  return {
    routes(route) {
      route('GET /pnni/nodes', async () => {
        const items = await managedNodes(db);
        return { items, total: items.length };
      });
      route('POST /devices/{id}/pnni/summaries', ({ params, body, change }) =>
        submitAddition(engine, change, params.id, (site) => planSummary(site, body)),
      );
      route('POST /devices/{id}/pnni/routes', ({ params, body, change }) =>
        submitAddition(engine, change, params.id, (site) => planStaticRoute(site, body)),
      );
    },
  };
}
