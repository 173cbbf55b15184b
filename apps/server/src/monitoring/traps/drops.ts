import type { RefusedSender, TrapReceiver } from '@atm-console/contract';
import { LRUCache } from 'lru-cache';
import { isoTime } from '../../platform/clock';
import type { Context } from '../../platform/context';

const MAX_REFUSED_SENDERS = 50;
const WARN_EVERY_MS = 60_000;

const LOSSES = {
  shed: 'Traps come faster than they can be stored, so some are not logged',
  overflowed: 'The system dropped traps before they were read. Raise net.core.rmem_max',
  failed: 'Traps cannot be stored',
};

/** Counts the traps that were not logged. It is kept in memory, and its size is bounded. */
export function createDropCounter({ clock, log }: Context) {
  const counts = { shed: 0, overflowed: 0, failed: 0, unknownSender: 0, wrongCredentials: 0 };
  const refused = new LRUCache<string, RefusedSender>({ max: MAX_REFUSED_SENDERS });
  const warnedAt = new Map<string, number>();
  let lastLossAt: number | undefined;

  function warn(details: object, message: string): void {
    if (clock.monotonic() - (warnedAt.get(message) ?? -Infinity) < WARN_EVERY_MS) return;
    warnedAt.set(message, clock.monotonic());
    log.warn(details, message);
  }

  return {
    counts,

    lose(cause: keyof typeof LOSSES, count: number, err?: unknown): void {
      counts[cause] += count;
      lastLossAt = clock.now();
      warn({ err, total: counts[cause] }, LOSSES[cause]);
    },

    refuse(address: string, reason: RefusedSender['reason'], lastTrap: string): void {
      counts[reason === 'unknown-sender' ? 'unknownSender' : 'wrongCredentials']++;
      const key = `${address} ${reason}`;
      const count = (refused.get(key)?.count ?? 0) + 1;
      refused.set(key, { address, reason, count, lastAt: isoTime(clock.now()), lastTrap });
      warn({ address, reason }, 'A trap was refused');
    },

    report: (): Pick<TrapReceiver, 'lastLossAt' | 'refused'> => ({
      lastLossAt: lastLossAt === undefined ? null : isoTime(lastLossAt),
      refused: [...refused.values()],
    }),
  };
}

export type DropCounter = ReturnType<typeof createDropCounter>;
