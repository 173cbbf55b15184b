import { echo } from '../events';
import type { Feature } from '../feature';
import { after } from '../http/router';
import type { NetworkContext } from '../inventory/dialects';
import type { Watch } from '../polling/model';
import type { Services } from '../services';
import { traceRoutes } from './routes';

export function createTrace(context: NetworkContext, { recorder, connections }: Services): Feature {
  // A call moves when it is rerouted, so its legs are read as often as status is.
  const watches = context.dialects.tablesOf('calls').map((table) => ({ table }) as Watch);
  recorder.subscribe({ watches });
  echo(context.events, ['devices', 'connections', 'topology'], 'trace');
  return { routes: (route) => traceRoutes(after(connections.caughtUp, route), context) };
}
