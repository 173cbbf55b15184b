import type { Context } from '../context';
import type { Feature } from '../feature';
import type { Services } from '../services';
import type { Alarms } from '../alarms';

export interface Traps extends Feature {
  readonly port: number;
}

export function createTraps(context: Context, services: Services, alarms: Alarms): Traps {
  return { port: context.settings.trapPort, routes() {} };
}
