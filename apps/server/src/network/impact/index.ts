import type { Feature } from '../../platform/feature';
import { after } from '../../platform/http';
import type { NetworkServices } from '../connections';
import type { NetworkContext } from '../inventory';
import { createAssessments } from './assessments';
import { impactRoutes } from './routes';

/** An assessment follows every call in the network, so open pages ask for one no more often. */
const ANNOUNCE_AFTER_MS = 3000;

export function createImpact(context: NetworkContext, { connections }: NetworkServices): Feature {
  const { clock, events } = context;
  const assessments = createAssessments(context);
  let cancel: (() => void) | undefined;

  const unsubscribe = events.on(['connectionsChanged', 'topologyChanged', 'devicesEdited'], () => {
    assessments.forget();
    cancel ??= clock.after(ANNOUNCE_AFTER_MS, () => {
      cancel = undefined;
      events.publishHere({ topic: 'impact' });
    });
  });

  return {
    routes: (route) => impactRoutes(after(connections.caughtUp, route), context, assessments),
    stop() {
      unsubscribe();
      cancel?.();
    },
  };
}
