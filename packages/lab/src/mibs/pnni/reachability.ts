/** What a node advertises that it can reach, after scope and summaries (PNNI 1.0, 5.9). */
import { longestMatch } from './identity';
import type { Node, Reach, ReachableAddress, TransitNetwork } from './model';

interface Reachability {
  readonly addresses: readonly ReachableAddress[];
  readonly transitNetworks: readonly TransitNetwork[];
  /** The instances of the summaries that cover something. */
  readonly summariesInUse: ReadonlySet<string>;
}

export function reachabilityOf({ router, index, level, child }: Node): Reachability {
  const below = child?.members.map(reachabilityOf) ?? [];
  // A port of a node below means nothing at this level.
  const inScope = <R extends Reach>(own: readonly R[], inherited: readonly R[]) =>
    [...own, ...inherited.map((one) => ({ ...one, portId: 0 }))].filter(
      ({ scope }) => scope <= level,
    );
  const candidates = inScope(
    router.addresses(index),
    below.flatMap((one) => one.addresses),
  );
  const networks = inScope(
    router.transitNetworks(index),
    below.flatMap((one) => one.transitNetworks),
  );

  const summaries = router.summaries(index);
  const summariesInUse = new Set<string>();
  const addresses = candidates.flatMap((address) => {
    const ofItsType = summaries.filter(({ type }) => type === address.type);
    const summary = longestMatch(ofItsType, address);
    if (!summary) return [address];
    summariesInUse.add(summary.instance);
    const { prefix, bits, suppress } = summary;
    return suppress ? [] : [{ ...address, prefix, bits, portId: 0 }];
  });
  return {
    addresses: widest(addresses, addressKey),
    transitNetworks: widest(networks, networkKey),
    summariesInUse,
  };
}

export const addressKey = ({ type, prefix, bits, portId }: ReachableAddress): string =>
  [type, prefix, bits, portId].join();

export const networkKey = ({ type, plan, id, portId }: TransitNetwork): string =>
  [type, plan, id, portId].join();

/** One for each key: that which is heard furthest. */
function widest<R extends Reach>(all: readonly R[], keyOf: (one: R) => string): R[] {
  const kept = new Map<string, R>();
  for (const one of all) {
    if (one.scope < (kept.get(keyOf(one))?.scope ?? Infinity)) kept.set(keyOf(one), one);
  }
  return [...kept.values()];
}
