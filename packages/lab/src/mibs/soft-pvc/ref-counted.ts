import type { Dispose } from './call';

/** Things that several leaves of a call hold: made for the first, and freed with the last. */
export class RefCounted<T> {
  private readonly held = new Map<string, { value: T; free: Dispose; holders: number }>();

  get(key: string): T | undefined {
    return this.held.get(key)?.value;
  }

  hold(key: string, make: () => readonly [T, Dispose]): [T, Dispose] {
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
