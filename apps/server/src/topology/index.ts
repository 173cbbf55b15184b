import type { Context } from '../context';
import type { Feature } from '../feature';
import type { Services } from '../services';
import { rebuild } from './rebuild';
import { topologyRoutes } from './routes';
import { distrustOverdue, topologySubscriber } from './subscriber';

export function createTopology(context: Context, { recorder }: Services): Feature {
  const { db, clock, events, log } = context;
  recorder.subscribe(topologySubscriber(context));
  let refreshed = Promise.resolve();

  async function refresh(): Promise<void> {
    const changed = await db.transaction().execute(async (trx) => {
      await distrustOverdue(context, trx);
      return rebuild(trx, clock.now());
    });
    if (changed) events.publish({ topic: 'topology' });
  }

  // An event about devices that names none follows an edit or a removal, which no poll reports.
  const unsubscribe = events.subscribe(({ topic, deviceId }) => {
    if (topic !== 'devices' || deviceId) return;
    refreshed = refresh().catch((error: unknown) => log.error(error, 'Could not merge the graph'));
  });

  return {
    routes: (route) => topologyRoutes(route, context),
    start: refresh,
    async stop() {
      unsubscribe();
      await refreshed;
    },
  };
}
