import type { Free } from './call';

/** Things that several leaves of a call hold: made for the first, and freed with the last. */
export class Shared<T> {
  private readonly held = new Map<string, { value: T; free: Free; holders: number }>();

  get(key: string): T | undefined {
    return this.held.get(key)?.value;
  }

  hold(key: string, make: () => readonly [T, Free]): [T, Free] {
    let entry = this.held.get(key);
    if (!entry) {
      const [value, free] = make();
      this.held.set(key, (entry = { value, free, holders: 0 }));
    }
    const held = entry;
    held.holders++;
    const letGo = () => {
      if (--held.holders > 0) return;
      this.held.delete(key);
      held.free();
    };
    return [held.value, letGo];
  }
}
