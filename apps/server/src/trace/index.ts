import type { Context } from '../context';
import { echo } from '../events';
import type { Feature } from '../feature';
import { after } from '../http/router';
import type { Services } from '../services';
import { traceRoutes } from './routes';
import { SWITCHED_WATCHES } from './switched';

export function createTrace(context: Context, { recorder, connections }: Services): Feature {
  recorder.subscribe({ watches: SWITCHED_WATCHES });
  echo(context.events, ['devices', 'connections', 'topology'], 'trace');
  return { routes: (route) => traceRoutes(after(connections.caughtUp, route), context) };
}
