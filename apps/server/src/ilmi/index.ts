import type { Context } from '../context';
import type { Feature } from '../feature';
import type { Services } from '../services';
import { AUTO_CONFIG_WATCHES } from './auto-config/offers';
import { CONNECTION_WATCHES } from './connections';
import { PORT_WATCHES } from './ports';
import { ilmiRoutes } from './routes';
import { updateStances } from './stances';

export function createIlmi(context: Context, { recorder }: Services): Feature {
  recorder.subscribe({
    watches: [...PORT_WATCHES, ...CONNECTION_WATCHES, ...AUTO_CONFIG_WATCHES],
    update: updateStances,
  });

  return {
    routes: (route) => ilmiRoutes(route, context),
  };
}
