import type { Context } from '../context';
import type { Feature } from '../feature';
import type { Services } from '../services';
import { signallingRoutes } from './routes';
import { WATCHES } from './watches';

export function createSignalling(context: Context, { recorder, engine }: Services): Feature {
  // Its pages are made from the stored rows as they are asked for, so it keeps no view.
  recorder.subscribe({ watches: WATCHES });
  return { routes: (route) => signallingRoutes(route, context, engine) };
}
