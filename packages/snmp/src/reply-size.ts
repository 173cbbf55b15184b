/**
 * How much to ask of an agent at once. The unit is a varbind of ordinary size, and a longer one
 * counts for several, so that what one table teaches holds for the others.
 */
import type { Oid } from './oid';
import type { ReceivedBinding } from './varbinds';

const ORDINARY_OCTETS = 24;
/** The headers of a varbind and a small integer. */
const OVERHEAD_OCTETS = 9;
/** Fits one Ethernet frame. */
const FIRST_LOAD = 56;
/** Larger replies save next to nothing, and one lost fragment loses them whole. */
const MAX_LOAD = 320;
/** Half of the 484 octets that every agent must handle. Trouble below this is one value's fault. */
const MIN_LOAD = 8;
/** An agent that trims its replies is asked for a little more than fits, so that it fills them. */
const SLACK = 1.25;
/** Loads are fractions. A request planned to the budget must not miss it by a rounding error. */
const ROUNDING = 1e-9;

export function loadOf({ octets }: Pick<ReceivedBinding, 'octets'>): number {
  return Math.max(1, octets / ORDINARY_OCTETS);
}

export function guessLoad(oid: Oid): number {
  return loadOf({ octets: oid.length + OVERHEAD_OCTETS });
}

/** The longest run from the start whose loads stay within the budget, and at least one item. */
export function takeWithin<T extends { readonly load: number }>(
  items: readonly T[],
  budget: number,
): T[] {
  let total = 0;
  const excess = items.findIndex(({ load }) => (total += load) > budget);
  return items.slice(0, excess < 0 ? items.length : Math.max(1, excess));
}

export function totalLoad(items: readonly { readonly load: number }[]): number {
  return items.reduce((sum, { load }) => sum + load, 0);
}

export class ReplySize {
  /** The largest reply that has arrived. No failure can lower the limit below it. */
  #proven = 0;
  #trims = false;
  #limit?: number;

  constructor(limit?: number) {
    this.#limit = limit;
  }

  get proven(): number {
    return this.#proven;
  }

  /** Only an agent that fails on large replies has one. */
  get limit(): number | undefined {
    return this.#limit;
  }

  get budget(): number {
    const hoped = Math.max(FIRST_LOAD, this.#proven * (this.#trims ? SLACK : 2));
    return Math.min(hoped, this.#limit ?? MAX_LOAD);
  }

  arrived(bindings: readonly ReceivedBinding[], asked: number): void {
    const load = bindings.reduce((sum, binding) => sum + loadOf(binding), 0);
    this.#proven = Math.min(Math.max(this.#proven, Math.floor(load)), MAX_LOAD);
    this.#trims ||= bindings.length < asked && bindings.at(-1)?.endOfView === false;
    if (this.#limit && this.#proven > this.#limit) this.#limit = this.#proven;
  }

  failed(load: number): void {
    const limit = Math.max(MIN_LOAD, this.#proven, Math.floor(load / 2));
    if (limit < load) this.#limit = Math.min(limit, this.#limit ?? limit);
  }
}

/**
 * The budget of one GET or walk. A request may fail for one of its objects and not for its size,
 * so what shrinks the budget is held against the agent only if the smaller requests all succeed.
 */
export class Allowance {
  readonly #size: ReplySize;
  readonly #failedLoads: number[] = [];
  #ceiling = Infinity;

  constructor(size: ReplySize) {
    this.#size = size;
  }

  get budget(): number {
    return Math.min(this.#ceiling, this.#size.budget);
  }

  rulesOut(load: number): boolean {
    return load - ROUNDING > Math.min(this.#ceiling, this.#size.limit ?? Infinity);
  }

  reduce(failedLoad: number): void {
    const { proven } = this.#size;
    const lower = Math.max(failedLoad / 2, proven < failedLoad - ROUNDING ? proven : 0);
    this.#ceiling = Math.min(this.#ceiling, lower);
    this.#failedLoads.push(failedLoad);
  }

  confirm(): void {
    for (const load of this.#failedLoads) this.#size.failed(load);
  }
}
