import type { Context } from '../../platform/context';
import { Problem } from '../../platform/problem';
import { fromJson } from '../../platform/store';
import { destinationOf, findChannel } from './channels';
import { deleteEndedBefore, nextDelivery, recordAttempt } from './deliveries';
import type { SendOutcome } from './outcome';
import type { ChannelRow, DeliveryRow } from './schema';
import type { Transport } from './transport';

const IDLE_ROUND_MS = 3_600_000;
const AFTER_ERROR_MS = 10_000;
const KEEP_ENDED_MS = 30 * 86_400_000;

/** Sends each channel's messages in order. A channel that is slow or dead holds up no other. */
export interface Sender {
  wake(channelId: string, withinMs?: number): void;
  start(): Promise<void>;
  stop(): Promise<void>;
}

export function createSender(context: Context, transport: Transport): Sender {
  const { db, clock, events, log, secrets } = context;
  const rounds = new Set<Promise<unknown>>();
  let stopped = false;
  context.retention.keep('deliveries', (_, { horizon }) =>
    deleteEndedBefore(db, horizon(KEEP_ENDED_MS)),
  );

  const keys = async () =>
    (await db.selectFrom('notification_channels').select('id').execute()).map(({ id }) => id);
  const routine = { name: 'notify', intervalMs: IDLE_ROUND_MS, sharedIntervalMs: 60_000, keys };
  const schedule = context.jobs.schedule(routine, (channelId) => {
    const round = makeRound(channelId).finally(() => rounds.delete(round));
    rounds.add(round);
    return round;
  });

  async function makeRound(channelId: string): Promise<'again' | 'done'> {
    try {
      while (!stopped) {
        const channel = await findChannel(db, channelId);
        if (!channel) return 'done';
        const [now, askedAt] = [clock.now(), clock.monotonic()];
        const next = await db.transaction().execute((trx) => nextDelivery(trx, channelId, now));
        if (typeof next === 'number')
          schedule.within(channelId, askedAt + next - clock.monotonic());
        if (typeof next !== 'object') break;
        await deliver(channel, next);
      }
    } catch (error) {
      log.error({ err: error, channelId }, 'The outbox could not be worked through');
      schedule.within(channelId, AFTER_ERROR_MS);
    }
    return 'again';
  }

  async function deliver(channel: ChannelRow, delivery: DeliveryRow): Promise<void> {
    if (stopped) return;
    const outcome = await attempt(channel, delivery);
    // An attempt aborted by shutdown is not the channel's failure. It is repeated at the next
    // start.
    if (stopped && outcome.result === 'failed') return;
    await db
      .transaction()
      .execute((trx) => recordAttempt({ ...context, db: trx }, delivery, outcome));
    events.publish({ topic: 'notifications' });
    if (outcome.problem) {
      log.warn(
        { channel: channel.name, problem: outcome.problem },
        'A notification did not arrive',
      );
    }
  }

  async function attempt(channel: ChannelRow, delivery: DeliveryRow): Promise<SendOutcome> {
    const message = {
      id: delivery.id,
      subject: delivery.subject,
      events: fromJson(delivery.events),
    };
    try {
      return await transport.send(destinationOf(secrets, channel), message);
    } catch (error) {
      // The secret cannot be decrypted.
      if (error instanceof Problem) return { result: 'failed', problem: error.message };
      throw error;
    }
  }

  return {
    wake: (channelId, withinMs = 0) => schedule.within(channelId, withinMs),
    async start() {
      for (const id of await keys()) schedule.within(id, 0);
    },
    async stop() {
      stopped = true;
      schedule.stop();
      transport.abort();
      await Promise.all(rounds);
    },
  };
}
