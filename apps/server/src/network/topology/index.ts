import type { DeviceServices } from '../../devices/management';
import type { Feature } from '../../platform/feature';
import type { NetworkContext } from '../inventory';
import { moveDrawings } from './drawings';
import { createMerger } from './merger';
import { topologyRoutes } from './routes';
import { distrustOverdue, topologySubscriber } from './subscriber';

export { isBetweenSwitches } from './pnni-values';
export { loadTopology, wiringRevision } from './repository';

export function createTopology(
  context: NetworkContext,
  { recorder, devices }: DeviceServices,
): Feature {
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
