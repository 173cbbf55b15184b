interface Waiter {
  readonly alone: boolean;
  readonly admit: () => void;
}

/** Bounds the work in progress towards one agent. First come, first served. */
export interface Gate {
  /** Runs beside other shared work. `crowded` tells whether there has been any so far. */
  shared<T>(work: (crowded: () => boolean) => Promise<T>): Promise<T>;
  /** Runs with nothing else in progress, ahead of shared work that is still waiting. */
  alone<T>(work: () => Promise<T>): Promise<T>;
}

export function createGate(width: () => number): Gate {
  const waiting: Waiter[] = [];
  let running = 0;
  let exclusive = false;
  let overlaps = 0;

  function admitNext(): void {
    for (let next = waiting[0]; next; next = waiting[0]) {
      if (exclusive || running >= (next.alone ? 1 : width())) return;
      waiting.shift();
      running++;
      exclusive = next.alone;
      next.admit();
    }
  }

  async function run<T>(alone: boolean, work: (crowded: () => boolean) => Promise<T>): Promise<T> {
    await new Promise<void>((admit) => {
      const place = alone ? waiting.findLastIndex((other) => other.alone) + 1 : waiting.length;
      waiting.splice(place, 0, { alone, admit });
      admitNext();
    });
    const overlapsBefore = overlaps;
    if (running > 1) overlaps++;
    try {
      return await work(() => overlaps > overlapsBefore);
    } finally {
      running--;
      exclusive = false;
      // A turn later, so that a request that timed out can queue its retry before others start.
      if (waiting.length > 0) setImmediate(admitNext);
    }
  }

  return { shared: (work) => run(false, work), alone: (work) => run(true, work) };
}
