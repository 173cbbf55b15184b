import type { Context } from '../../platform/context';
import { createSchedule } from '../../platform/jobs';
import type { IntakeParts } from './intake';
import { countOverflow } from './overflow';

const RESOLVE_EVERY_MS = 300_000;
const CHECK_OVERFLOW_EVERY_MS = 5000;
const STATUS_AFTER_OVERFLOW_MS = 5000;

/** Starts the receiver's recurring work, and returns the way to stop it. */
export function startUpkeep(context: Context, parts: IntakeParts, port: number): () => void {
  const { clock, events, log } = context;
  const { directory, polls, drops } = parts;
  const complain = (err: unknown) => log.error({ err }, 'The trap receiver’s upkeep failed');

  function every(intervalMs: number, task: () => Promise<void>): () => void {
    const schedule = createSchedule(clock, intervalMs, async () => {
      await task().catch(complain);
      return 'again';
    });
    schedule.within('', intervalMs);
    return () => schedule.stop();
  }

  /** The senders of the dropped datagrams are unknown, so every device gets a status poll. */
  async function checkOverflow(): Promise<void> {
    const dropped = (await countOverflow(port)) - drops.counts.overflowed;
    if (dropped <= 0) return;
    drops.lose('overflowed', dropped);
    events.publish({ topic: 'traps' });
    for (const id of directory.ids())
      polls.request(id, { statusWithinMs: STATUS_AFTER_OVERFLOW_MS });
  }

  const stops = [
    every(RESOLVE_EVERY_MS, () => directory.load()),
    every(CHECK_OVERFLOW_EVERY_MS, checkOverflow),
    events.on(['deviceStored', 'devicesEdited'], ({ deviceId }) => {
      if (deviceId && directory.has(deviceId)) return;
      directory.load(deviceId).catch(complain);
    }),
  ];
  return () => stops.forEach((stop) => stop());
}
