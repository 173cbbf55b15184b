import type { Context } from '../../platform/context';
import type { Feature } from '../../platform/feature';
import type { Alarms } from '../alarms';
import { GROUP_MS } from './deliveries';
import { sealOldUrls } from './old-urls';
import { enqueue } from './outbox';
import { notificationRoutes } from './routes';
import { createSender } from './sender';
import { createTransport } from './transport';

export function createNotifications(context: Context, alarms: Alarms): Feature {
  const transport = createTransport(context.clock);
  const sender = createSender(context, transport);

  alarms.onTransition(async (db, transition) => {
    for (const channelId of await enqueue(db, transition, alarms.testTypes()))
      sender.wake(channelId, GROUP_MS);
  });

  return {
    routes: (route) => notificationRoutes(route, context, sender, transport),
    start: () => sealOldUrls(context),
    work: () => sender.start(),
    stop: () => sender.stop(),
  };
}
