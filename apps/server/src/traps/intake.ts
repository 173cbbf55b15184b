import type { Notification } from '@atm-console/snmp';
import type { Context } from '../context';
import { createBatchWriter } from './batch-writer';
import { decode } from './decode';
import type { Directory } from './directory';
import type { NarrowPolls } from './narrow-polls';
import { needOf } from './needs';
import type { TrapRegistry } from './registry';
import { storeArrivals, type Arrival } from './repository';
import { identify } from './senders';
import type { Tally } from './tally';
import { wordsFor } from './wording';

export interface IntakeParts {
  readonly directory: Directory;
  readonly polls: NarrowPolls;
  readonly tally: Tally;
}

/** Returns a function that takes a notification, and resolves to whether it is in the log. */
export function createIntake(
  context: Context,
  registry: TrapRegistry,
  { directory, polls, tally }: IntakeParts,
) {
  const { db, clock, catalogue } = context;
  const store = createBatchWriter((arrivals: Arrival[]) =>
    storeArrivals(db, arrivals).catch((error: unknown) => {
      tally.lose('failed', arrivals.length, error);
      throw error;
    }),
  );

  return async (notification: Notification): Promise<boolean> => {
    const rules = registry.combined();
    const decoded = decode(catalogue, rules, notification);
    const senders = identify(notification, (address) => directory.at(address));
    if (typeof senders === 'string') {
      tally.refuse(notification.source.address, senders, decoded.name ?? notification.trapOid);
      return false;
    }

    // Before it is logged, so that a trap that is shed or cannot be stored still has its poll.
    const need = needOf(rules, decoded);
    if (need) senders.forEach(({ id }) => polls.request(id, need));

    const words = wordsFor(rules, notification.trapOid, decoded);
    const fate = await store({ at: clock.now(), notification, senders, decoded, words });
    if (fate === 'shed') tally.lose('shed', 1);
    return fate === 'stored';
  };
}
