import type { ChannelBody } from '@atm-console/contract';
import { randomUUID } from 'node:crypto';
import type { Context } from '../../platform/context';
import type { Router } from '../../platform/http';
import { Problem } from '../../platform/problem';
import type { Db } from '../../platform/store';
import {
  editedChannel,
  listChannels,
  requestedDestination,
  requireChannel,
  saveChannel,
  toChannel,
} from './channels';
import { abandonAll, listDeliveries, retryNow } from './deliveries';
import type { Sender } from './sender';
import type { Transport } from './transport';

export function notificationRoutes(
  route: Router,
  context: Context,
  sender: Sender,
  transport: Transport,
) {
  const { db, clock, events, secrets } = context;

  async function save(id: string, bodyIn: (trx: Db) => ChannelBody | Promise<ChannelBody>) {
    const row = await db.transaction().execute(async (trx) => {
      const body = await bodyIn(trx);
      await (body.enabled ? retryNow(trx, id, clock.now()) : abandonAll(trx, id));
      return saveChannel(trx, secrets, id, body);
    });
    sender.wake(id);
    events.publish({ topic: 'notifications' });
    return toChannel(db, row);
  }

  route('GET /notifications/channels', ({ query }) => listChannels(db, query));
  route('GET /notifications/deliveries', ({ query }) => listDeliveries(db, query));
  route('POST /notifications/channels', ({ body }) => save(randomUUID(), () => body));

  route('PUT /notifications/channels/{id}', async ({ params, body }) => {
    await requireChannel(db, params.id);
    return save(params.id, () => body);
  });

  route('PATCH /notifications/channels/{id}', ({ params, body }) =>
    save(params.id, async (trx) => editedChannel(await requireChannel(trx, params.id), body)),
  );

  route('DELETE /notifications/channels/{id}', async ({ params }) => {
    const channel = await toChannel(db, await requireChannel(db, params.id));
    await db.deleteFrom('notification_channels').where('id', '=', params.id).execute();
    events.publish({ topic: 'notifications' });
    return channel;
  });

  route('POST /notifications/test', async ({ body }) => {
    const stored = body.channelId ? await requireChannel(db, body.channelId) : undefined;
    const message = { id: randomUUID(), subject: 'A test from ATM Console', events: [] };
    const { result, problem } = await transport.send(
      requestedDestination(secrets, body, stored),
      message,
    );
    if (result !== 'sent') throw new Problem(502, `The test was not delivered. ${problem}`);
    return { problem: problem ?? null };
  });
}
