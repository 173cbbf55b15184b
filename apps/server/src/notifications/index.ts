import type { Alarms } from '../alarms';
import type { Context } from '../context';
import type { Feature } from '../feature';
import { createCourier } from './courier';
import { GROUP_MS } from './deliveries';
import { sealOldUrls } from './old-urls';
import { enqueue } from './outbox';
import { notificationRoutes } from './routes';
import { createSender } from './send';

export function createNotifications(context: Context, alarms: Alarms): Feature {
  const sender = createSender(context.clock);
  const courier = createCourier(context, sender);

  alarms.onTransition(async (db, transition) => {
    for (const channelId of await enqueue(db, transition, alarms.testTypes()))
      courier.wake(channelId, GROUP_MS);
  });

  return {
    routes: (route) => notificationRoutes(route, context, courier, sender),
    start: () => sealOldUrls(context),
    work: () => courier.start(),
    stop: () => courier.stop(),
  };
}
