import type { Feature } from '../feature';
import type { NetworkContext } from '../inventory/dialects';
import type { Services } from '../services';
import { moveDrawings } from './drawings';
import { createMerger } from './merger';
import { topologyRoutes } from './routes';
import { distrustOverdue, topologySubscriber } from './subscriber';

export function createTopology(context: NetworkContext, { recorder, devices }: Services): Feature {
  const merger = createMerger(context);
  recorder.subscribe(topologySubscriber(context, merger), 'topology');
  devices.onPortsMapped((db, id, names) => moveDrawings(db, context.clock.now(), id, names));

  const unsubscribe = context.events.on(['devicesEdited'], () => void merger.mergeNow());

  return {
    routes: (route) => topologyRoutes(route, context, merger),
    async start() {
      await distrustOverdue(context);
      await merger.mergeNow();
    },
    async stop() {
      unsubscribe();
      await merger.catchUp();
    },
  };
}
