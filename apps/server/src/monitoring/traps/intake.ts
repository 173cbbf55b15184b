import type { Notification } from '@atm-console/snmp';
import type { Context } from '../../platform/context';
import { createBatchWriter } from './batch-writer';
import { decode } from './decode';
import type { SenderDirectory } from './directory';
import type { DropCounter } from './drops';
import type { NarrowPolls } from './narrow-polls';
import { needOf } from './needs';
import type { TrapRegistry } from './registry';
import { storeTraps, type ReceivedTrap } from './repository';
import { identify } from './senders';
import { wordsFor } from './wording';

export interface IntakeParts {
  readonly directory: SenderDirectory;
  readonly polls: NarrowPolls;
  readonly drops: DropCounter;
}

/** Returns a function that takes a notification, and resolves to whether it is in the log. */
export function createIntake(
  context: Context,
  registry: TrapRegistry,
  { directory, polls, drops }: IntakeParts,
) {
  const { db, clock, catalogue } = context;
  const store = createBatchWriter((traps: ReceivedTrap[]) =>
    storeTraps(db, traps).catch((error: unknown) => {
      drops.lose('failed', traps.length, error);
      throw error;
    }),
  );

  return async (notification: Notification): Promise<boolean> => {
    const rules = registry.combined();
    const decoded = decode(catalogue, rules, notification);
    const senders = identify(notification, (address) => directory.at(address));
    if (typeof senders === 'string') {
      drops.refuse(notification.source.address, senders, decoded.name ?? notification.trapOid);
      return false;
    }

    // Before it is logged, so that a trap that is shed or cannot be stored still has its poll.
    const need = needOf(rules, decoded);
    if (need) senders.forEach(({ id }) => polls.request(id, need));

    const words = wordsFor(rules, notification.trapOid, decoded);
    const result = await store({ at: clock.now(), notification, senders, decoded, words });
    if (result === 'shed') drops.lose('shed', 1);
    return result === 'stored';
  };
}
