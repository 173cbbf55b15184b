/** Runs work one piece at a time for each key, in the order asked. It is not re-entrant. */
export interface KeyedLock {
  hold<T>(keys: readonly string[], work: () => Promise<T>): Promise<T>;
  /** Runs the work unless someone holds the key or waits for it, and says whether it did. */
  holdIfFree(key: string, work: () => Promise<void>): Promise<boolean>;
  /** Resolves once nothing is held or waiting. */
  idle(): Promise<void>;
}

export function createKeyedLock(): KeyedLock {
  const tails = new Map<string, Promise<unknown>>();

  return {
    // Work joins all of its queues at one instant, so two holders can never wait for each other.
    hold(keys, work) {
      const result = Promise.all(keys.flatMap((key) => tails.get(key) ?? [])).then(work);
      const release = () => keys.forEach((key) => tails.get(key) === tail && tails.delete(key));
      const tail = result.then(release, release);
      keys.forEach((key) => tails.set(key, tail));
      return result;
    },
    async holdIfFree(key, work) {
      if (tails.has(key)) return false;
      await this.hold([key], work);
      return true;
    },
    async idle() {
      while (tails.size > 0) await Promise.all(tails.values());
    },
  };
}
