import type { Context } from '../context';
import type { Feature } from '../feature';
import type { Services } from '../services';

export type Alarms = Feature;

export function createAlarms(context: Context, services: Services): Alarms {
  return { routes() {} };
}
