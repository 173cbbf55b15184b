import type { Watch } from '../../devices/polling';
import { echo } from '../../platform/events';
import type { Feature } from '../../platform/feature';
import { after } from '../../platform/http';
import type { NetworkServices } from '../connections';
import type { NetworkContext } from '../inventory';
import { traceRoutes } from './routes';

export { callRoute, unmanagedTarget } from './calls';
export { follow } from './follow';
export { isCrossing, passagesOf, deviceLinkOf, type Crossing, type Route } from './model';
export { openTraceContext, type TraceContext } from './context';
export { tunnelsOf, withTunnels, type Tunnels } from './tunnels';

export function createTrace(
  context: NetworkContext,
  { recorder, connections }: NetworkServices,
): Feature {
  // A call moves when it is rerouted, so its legs are read as often as status is.
  const watches = context.dialects.tablesOf('calls').map((table) => ({ table }) as Watch);
  recorder.subscribe({ watches });
  echo(context.events, ['devices', 'connections', 'topology'], 'trace');
  return { routes: (route) => traceRoutes(after(connections.caughtUp, route), context) };
}
