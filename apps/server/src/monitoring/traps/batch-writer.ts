import { setTimeout as pause } from 'node:timers/promises';

export const MAX_WAITING = 5000;
const MAX_BATCH = 500;
/** Each commit waits for the disk, so items are gathered for this long, in real time even in tests. */
const GATHER_MS = 50;

type WriteResult = 'stored' | 'shed' | 'failed';

/** Returns a function that queues an item, and resolves once its batch is written or has failed. */
export function createBatchWriter<Item>(
  write: (items: Item[]) => Promise<void>,
): (item: Item) => Promise<WriteResult> {
  const waiting: { item: Item; settle: (result: WriteResult) => void }[] = [];

  async function drain(): Promise<void> {
    while (waiting.length > 0) {
      await pause(waiting.length < MAX_BATCH ? GATHER_MS : 0);
      const batch = waiting.slice(0, MAX_BATCH);
      const result = await write(batch.map(({ item }) => item)).then(
        (): WriteResult => 'stored',
        (): WriteResult => 'failed',
      );
      waiting.splice(0, batch.length).forEach(({ settle }) => settle(result));
    }
  }

  return (item) =>
    new Promise((settle) => {
      if (waiting.length >= MAX_WAITING) settle('shed');
      else if (waiting.push({ item, settle }) === 1) void drain();
    });
}
