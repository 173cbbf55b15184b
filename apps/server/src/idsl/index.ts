import type { Context } from '../context';
import type { Feature } from '../feature';
import type { Services } from '../services';

export function createIdsl(context: Context, services: Services): Feature {
  return { routes() {} };
}
