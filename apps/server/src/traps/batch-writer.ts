import { setTimeout as pause } from 'node:timers/promises';

export const MAX_WAITING = 5000;
const MAX_BATCH = 500;
/** Each commit waits for the disk. This paces it, and so keeps real time whatever the clock says. */
const GATHER_MS = 50;

type Fate = 'stored' | 'shed' | 'failed';

/** Returns a function that queues an item, and resolves once its batch is written or has failed. */
export function createBatchWriter<Item>(
  write: (items: Item[]) => Promise<void>,
): (item: Item) => Promise<Fate> {
  const waiting: { item: Item; settle: (fate: Fate) => void }[] = [];

  async function drain(): Promise<void> {
    while (waiting.length > 0) {
      await pause(waiting.length < MAX_BATCH ? GATHER_MS : 0);
      const batch = waiting.slice(0, MAX_BATCH);
      const fate = await write(batch.map(({ item }) => item)).then(
        (): Fate => 'stored',
        (): Fate => 'failed',
      );
      waiting.splice(0, batch.length).forEach(({ settle }) => settle(fate));
    }
  }

  return (item) =>
    new Promise((settle) => {
      if (waiting.length >= MAX_WAITING) settle('shed');
      else if (waiting.push({ item, settle }) === 1) void drain();
    });
}
