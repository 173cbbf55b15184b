import type { Context } from '../context';
import type { Feature } from '../feature';
import type { Services } from '../services';
import { pnniRoutes } from './routes';

export function createPnni(context: Context, { engine, recorder }: Services): Feature {
  recorder.subscribe({
    watches: [
      { table: 'pnniNodePglTable', columns: ['pnniNodePglState', 'pnniNodePeerGroupLeader'] },
    ],
    update(update) {
      if (update.changed.has('pnniNodeTable')) update.publish('pnni');
    },
  });

  return {
    routes: (route) => pnniRoutes(route, context, engine),
  };
}
