import type { Context } from '../context';
import { echo } from '../events';
import type { Feature } from '../feature';
import type { Services } from '../services';
import { SWITCHED_WATCHES } from './switched';
import { trace } from './trace';

export function createTrace(context: Context, { recorder }: Services): Feature {
  recorder.subscribe({ watches: SWITCHED_WATCHES, update: () => Promise.resolve() });
  echo(context.events, ['devices', 'connections', 'topology'], 'trace');
  return { routes: (route) => route('GET /trace', ({ query }) => trace(context, query)) };
}
