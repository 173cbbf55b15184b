import type { Context } from '../context';
import { echo } from '../events';
import type { Feature } from '../feature';
import { impactRoutes } from './routes';

export function createImpact(context: Context): Feature {
  echo(context.events, ['connections', 'topology'], 'impact');
  return { routes: (route) => impactRoutes(route, context) };
}
