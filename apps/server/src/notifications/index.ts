import type { Context } from '../context';
import type { Feature } from '../feature';
import type { Services } from '../services';
import type { Alarms } from '../alarms';

export function createNotifications(context: Context, services: Services, alarms: Alarms): Feature {
  return { routes() {} };
}
